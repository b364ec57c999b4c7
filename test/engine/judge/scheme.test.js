import { describe, expect, test } from "vitest";
import { rememberingSearches } from "../../../src/engine/model/search.js";
import { SCHEME_JOB } from "../../../src/jobs/scheme.js";
import { jsonOf } from "../../../src/reports/run-job.js";
import { check, network } from "../../support/jobs.js";
import { runScheme, schemeJson } from "../../support/whole-schemes.js";

const PIPES = `Pipe ID,From,To,Length (m),Diameter (mm)
M1,Tank,A,200,150
M2,A,B,200,150`;
const nodesWith = (
  regulator = "",
  head = 52,
) => `Node,Elevation (m),Head (m),Zone,Shift,Valve loss (m),Regulator (m)
Tank,0,${head},,,,
A,0,-,East,1,2,${regulator}
B,3,-,West,2,2,${regulator}`;
const ZONES = `Zone,Length (m),Diameter (mm),Elevation (m),Outflow (L/s)
East,50,150,0,8
East,50,110,0,8
West,50,150,3,8
West,50,110,3,8`;
const PODS = { ratedPressure: "28m", minimumPressure: "28m", maxPressure: "40m" };
const solved = (regulator, head, settings = PODS) =>
  schemeJson({ pipes: PIPES, nodes: nodesWith(regulator, head), zones: ZONES }, settings);

describe("zones that pass at their minimum, on a main that passes at their rated flow", () => {
  const [{ summary }] = check(ZONES, { ...PODS, inletElevation: "0m" }).zones;

  test("fail together, since they get all that the main has, and draw more", () => {
    const linked = `Node,Head (m),Demand (L/s),Minimum pressure (m)\nTank,52,,\nA,-,${1000 * summary.inletFlow},${summary.inletPressure}\nB,-,,`;
    const alone = network(PIPES, linked);
    expect([summary.result, alone.result]).toEqual(["pass", "pass"]);
    expect(alone.notes.join(" ")).toMatch(/zones .*not checked/i);

    const { result, zones, faults, notes } = solved();
    expect([result, ...zones.map((zone) => zone.result)]).toEqual(["fail", "fail", "fail"]);
    expect(zones[0].inletFlow).toBeGreaterThan(0.02);
    expect(faults[0]).toMatchObject({ check: "maximum-pressure", zone: "East", condition: "1" });
    expect(notes.join(" ")).toContain('give its node a Regulator, such as "auto"');
    expect(notes.join(" ")).not.toContain("spare");
  });

  test('pass behind "auto" regulators, which hold what each zone needs by itself', () => {
    const { result, zones } = solved("auto");
    const needs = expect.closeTo(summary.inletPressure, 6);
    expect(result).toBe("pass");
    expect(zones[0]).toMatchObject({
      inletPressure: needs,
      neededPressure: needs,
      regulator: needs,
    });
    expect(zones[0].inletFlow).toBeNear(summary.inletFlow, 1e-7);
  });

  test("pass when their regulators are set as they are told", () => {
    const [, setting] = /Set its regulator to ([\d.]+) m/.exec(solved("auto").zones[0].notes);
    expect(solved(setting).result).toBe("pass");
  });

  test("fail behind a regulator that is set too low, or on a main that cannot reach its setting", () => {
    expect(solved(27).notes.join(" ")).toContain("Its Regulator holds 27 m, and it needs 28.6 m.");
    const { shifts, zones } = solved("auto", 35);
    expect([...shifts, ...zones].map(({ result }) => result)).toEqual([
      "pass",
      "fail",
      "pass",
      "fail",
    ]);
  });
});

test("at rest the zones' valves are shut, so the main's pressure is not theirs", () => {
  const rated = (table, rating) =>
    table.replace(/^.+$/gm, (row, at) => `${row},${at ? rating : "Rating (m)"}`);
  const faultsAt = (inMain) =>
    schemeJson(
      { pipes: rated(PIPES, inMain), nodes: nodesWith("auto"), zones: rated(ZONES, 35) },
      PODS,
    ).faults;
  expect(faultsAt(60)).toEqual([]);
  expect(faultsAt(51).map(({ check, zone }) => [check, zone])).toContainEqual([
    "rating",
    undefined,
  ]);
});

test("the limits on variation and on sizes are for each zone, and not for the main", () => {
  const nodes =
    "Node,Elevation (m),Head (m),Zone,Demand (L/s)\nTank,0,90,,\nA,0,-,East,\nB,50,-,,1";
  const tables = {
    pipes: PIPES.replace(/150$/, "60"),
    nodes,
    zones: "Zone,Length (m),Diameter (mm),Outflow (L/s)\nEast,50,150,8",
  };
  expect(
    schemeJson(tables, { maxVariation: "20%", maxFlowVariation: "10%", maxSizes: 1 }).faults,
  ).toEqual([]);
});

test("a zone that is cut off fails, and draws nothing", () => {
  const pipes = `${PIPES.replace("(mm)", "(mm),Status")},Closed`;
  const { result, zones } = schemeJson({ pipes, nodes: nodesWith("auto"), zones: ZONES }, PODS);
  expect([result, zones[1].result, zones[1].inletFlow]).toEqual(["fail", "fail", null]);
});

test("after an edit only the shifts that it touches are solved again, and the answer is a fresh run's", () => {
  const newSearch = rememberingSearches();
  function rerun(tables, settings = PODS) {
    let count = 0;
    const search = newSearch();
    const counting = (find, question) => search((...given) => (count++, find(...given)), question);
    expect(jsonOf(SCHEME_JOB, runScheme(tables, settings, counting))).toEqual(
      schemeJson(tables, settings),
    );
    return count;
  }
  const tables = { pipes: PIPES, nodes: nodesWith("auto"), zones: ZONES };
  const edited = { ...tables, zones: ZONES.replace("West,50,110", "West,50,60") };
  expect([rerun(tables), rerun(tables), rerun(edited)]).toEqual([2, 0, 1]);
  expect(rerun({ ...edited, pipes: PIPES.replace("200,150", "200,120") })).toBe(2);
  expect([rerun(edited), rerun(edited, { ...PODS, temperature: "5C" })]).toEqual([2, 2]);
});
