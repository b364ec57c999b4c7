import { describe, expect, test } from "vitest";
import { evaluate } from "../../../lib/index.js";
import { column } from "../../support/fixtures.js";
import { block, check, size } from "../../support/jobs.js";
import { schemeJson } from "../../support/whole-schemes.js";

const HOUR = 3600;
const AT_30 = { inletPressure: "30m" };
const NEED = { ...AT_30, waterNeed: "6 mm/day" };
/** 2 L/s on 0.36 ha is 2 mm an hour. */
const ZONE = "Length (m),Diameter (mm),Outflow (L/s),Area (ha)\n20,60,1,0.18\n20,60,1,0.18";
const summaryOf = ({ zones: [{ summary }] }) => summary;

describe("a zone", () => {
  test("has a rate from its Area, and a run time from the Water need", () => {
    expect(summaryOf(check(ZONE))).toMatchObject({
      applicationRate: expect.closeTo(0.002 / HOUR, 15),
    });
    expect(summaryOf(check(ZONE))).not.toHaveProperty("runTime");
    const { area, runTime, dailyVolume, result } = summaryOf(check(ZONE, NEED));
    expect([area, runTime, dailyVolume]).toEqual(
      [3600, 3 * HOUR, 21.6].map((each) => expect.closeTo(each, 6)),
    );
    expect(result).toBe("pass");
  });

  test("is given the greatest Water need on its rows", () => {
    const zone = ZONE.split("\n").map((line, at) => `${line},${["Water need (mm/day)", 4, 6][at]}`);
    expect(summaryOf(check(zone.join("\n"))).runTime).toBeWithin(3 * HOUR, 1e-6);
  });

  test.each([
    ["", { hoursAvailable: "4" }, "check"],
    ["-", { hoursAvailable: "4" }, "pass"],
    ["", { hoursAvailable: "4", waterNeed: "6 mm" }, "pass"],
    ["", {}, "pass"],
  ])("whose Water need is %j beside another's, with %j, is a %s", (need, settings, result) => {
    const table = `Zone,Length (m),Diameter (mm),Outflow (L/s),Area (ha),Water need (mm/day)
A,20,60,2,0.36,6
B,20,60,2,0.36,${need}`;
    const { zones } = check(table, { ...AT_30, ...settings });
    expect(zones.map(({ summary }) => summary.result)).toEqual(["pass", result]);
  });

  test("is timed alike in US units", () => {
    // An acre-inch is 27,154.3 gallons.
    const zone = "Length (ft),Diameter (in),Outflow (gpm),Area (acres)\n50,4,100,2";
    const { runTime } = summaryOf(check(zone, { ...AT_30, waterNeed: "1.75 in/week" }));
    expect(runTime / 60).toBeWithin((27154.3 * 2 * 0.25) / 100, 1e-3);
  });

  test.each([
    [{ hoursAvailable: "3" }, "pass"],
    [{ hoursAvailable: "2.99 h" }, "fail"],
    [{ waterNeed: "48 mm" }, "pass"],
    [{ waterNeed: "49 mm" }, "fail"],
  ])("with %j is a %s", (settings, result) => {
    expect(summaryOf(check(ZONE, { ...NEED, ...settings })).result).toBe(result);
  });

  test("that overruns its hours is still sized, and its pipes are not blamed", () => {
    const [short, enough] = ["2", "4"].map((hoursAvailable) =>
      size(ZONE, "PVC-U PN10", { ...NEED, hoursAvailable }),
    );
    expect(summaryOf(short).cost).toBe(summaryOf(enough).cost);
    expect(short.faults).toMatchObject([{ check: "hours", limit: 2 * HOUR }]);
    expect(short.zones[0].notes.join()).not.toMatch(/fits/);
  });

  const LATERALS =
    "Diameter (mm),Length (m),Spacing (m),Emitter flow (L/h),Compensates from (m),Barb K\n20,100,0.5,2,10,0";
  const blockWith = (areas, settings = NEED, outflow = "") =>
    block(
      [
        "Length (m),Diameter (mm),Outflow (L/s),Area (m2)",
        ...areas.map((area) => `4,60,${outflow},${area}`),
      ].join("\n"),
      LATERALS,
      settings,
    );

  test("waters its crop with its laterals, and not with a trough", () => {
    // 400 L/h on 400 m² is 1 mm an hour.
    expect(summaryOf(blockWith([400, 400], NEED, 0.5)).runTime).toBeWithin(6 * HOUR, 1e-3);
  });

  test.each([
    ["one for the whole zone", [2000, "", "", "", ""], "pass"],
    ["one row's, not filled down", [400, "", "", "", ""], "check"],
    ["the whole zone's on every row", [2000, 2000, 2000, 2000, 2000], "fail"],
    ["a gap", [400, 400, "", 400, 400], "check"],
  ])("with an Area that is %s is a %s", (_, areas, result) => {
    const checked = blockWith(areas);
    expect([summaryOf(checked).result, checked.doubts.length]).toEqual([
      result,
      result === "pass" ? 0 : 1,
    ]);
    expect(blockWith(areas, AT_30).doubts).toEqual([]);
  });

  test("takes no pipe's cross-section for its ground, and says that its time was not checked", () => {
    const zone = ZONE.replace("(ha)", "(m2)").replaceAll("0.18", "0.00283");
    const checked = check(zone, NEED);
    expect(summaryOf(checked)).not.toHaveProperty("applicationRate");
    expect([checked.notChecked, checked.doubts]).toEqual([expect.arrayContaining(["hours"]), []]);
    expect(check(zone, { ...NEED, hoursAvailable: "20" }).doubts).toEqual([
      expect.stringContaining("has no Area"),
    ]);
  });

  test("widens its spill only for a Water need", () => {
    const cells = ZONE.split("\n").map((line) => line.split(","));
    const headings = (table, ...more) =>
      evaluate("SUBMAIN_SUMMARY", table, [["Inlet pressure (m)", 30], ...more])[0];
    const plain = headings(cells.map((row) => row.slice(0, 3)));
    expect(headings(cells)).toEqual(plain);
    expect(
      headings(cells, ["Water need (mm/day)", 6]).filter((each) => !plain.includes(each)),
    ).toEqual(["Area (ha)", "Application rate (mm/h)", "Run time (h)", "Daily volume (m³)"]);
  });
});

/** A pump and three zones. At 6 mm a day they run for 3, 6 and 2 hours. */
function farm(shifts, { supply = "", areas = [0.36, 0.72, 0.48], flows = [2, 2, 4] } = {}) {
  const names = ["A", "B", "C"];
  return {
    pipes: [
      "Pipe ID,From,To,Length (m),Diameter (mm),Type",
      "P,Dam,Shed,,,Pump",
      ...names.map((name) => `M${name},Shed,${name},10,100,`),
    ].join("\n"),
    nodes: [
      "Node,Elevation (m),Head (m),Max supply (L/s),Zone,Shift",
      `Dam,0,0,${supply},,`,
      "Shed,0,,,,",
      ...names.map((name, at) => `${name},${10 * at},,,${name},${shifts[at]}`),
    ].join("\n"),
    zones: [
      "Zone,Length (m),Diameter (mm),Outflow (L/s),Area (ha)",
      ...names.map((name, at) => `${name},5,100,${flows[at]},${areas[at]}`),
    ].join("\n"),
  };
}
const TIMED = { minimumPressure: "20m", waterNeed: "6mm" };
const hoursOf = ({ shifts }) => shifts.map(({ runTime }) => Number((runTime / HOUR).toFixed(6)));

describe("a scheme", () => {
  test("runs each shift as long as its slowest zone", () => {
    const scheme = schemeJson(farm([1, 1, 2]), { ...TIMED, hoursAvailable: "8" });
    expect([scheme.result, hoursOf(scheme)]).toEqual(["pass", [6, 2]]);
    expect([scheme.area, scheme.dailyVolume]).toEqual(
      [15600, 93.6].map((each) => expect.closeTo(each, 6)),
    );
  });

  test("fails in every shift if they overrun the day together, though each zone fits", () => {
    const scheme = schemeJson(farm([1, 2, 3]), { ...TIMED, hoursAvailable: "10" });
    expect(scheme.faults).toMatchObject([
      { check: "hours", value: expect.closeTo(11 * HOUR, 3), limit: 10 * HOUR },
    ]);
    expect([scheme, ...scheme.shifts].map(({ result }) => result)).toEqual(Array(4).fill("fail"));
    expect(scheme.zones.map(({ result }) => result)).toEqual(Array(3).fill("pass"));
    expect(scheme.notes[0]).toBe(
      "Fails on time: the shifts need 11 h a day, and there are only 10 h.",
    );
  });

  test("has 24 hours unless it is told, with a Water need for each zone", () => {
    const tables = farm([1, 2, 3]);
    const zones = tables.zones
      .split("\n")
      .map((line, at) => `${line},${["Water need (mm/day)", 18, 12, 12][at]}`);
    const scheme = schemeJson({ ...tables, zones: zones.join("\n") }, { minimumPressure: "20m" });
    expect([scheme.result, hoursOf(scheme)]).toEqual(["fail", [9, 12, 4]]);
  });

  test("shares the water of a zone that is in two shifts between them", () => {
    expect(hoursOf(schemeJson(farm([1, "", 2]), TIMED))).toEqual([3, 3]);
  });

  test("says so if a zone could not be timed, and fails if the rest overrun anyway", () => {
    const tables = farm([1, 2, 3], { areas: [0.36, 0.72, ""] });
    expect(schemeJson(tables, TIMED).notes.join()).toMatch(/Not checked: .*run time in .*"C"/);
    expect(schemeJson(tables, { ...TIMED, hoursAvailable: "10" }).result).toBe("check");
    expect(schemeJson(tables, { ...TIMED, hoursAvailable: "8" }).result).toBe("fail");
  });

  test("shares its Pumping hours by the shifts' run times", () => {
    const energy = { energyPrice: "0.3", pumpingHours: "1100", years: "1" };
    const { shifts, energyCost } = schemeJson(farm([1, 2, 3]), { ...TIMED, ...energy });
    const kWh = shifts.reduce(
      (sum, { flow, pumpHead }, at) =>
        sum + ((998.207 * 9.80665 * flow * pumpHead) / 700) * [300, 600, 200][at],
      0,
    );
    expect(energyCost).toBeWithin(0.3 * kWh, 0.01);
  });

  test("has its run times in its spills", () => {
    const cellsOf = (text) =>
      text.split("\n").map((line) => line.split(",").map((cell) => cell || null));
    const tables = Object.values(farm([1, 1, 2])).map(cellsOf);
    const settings = [
      ["Minimum pressure (m)", 20],
      ["Water need (mm/day)", 6],
    ];
    expect(column(evaluate("SCHEME", ...tables, settings), "Run time")).toEqual(
      [3, 6, 2].map((hours) => expect.closeTo(hours, 9)),
    );
    // 4 L/s for 6 hours.
    expect(column(evaluate("SCHEME_SUMMARY", ...tables, settings), "Daily volume")[0]).toBeWithin(
      86.4,
      1e-6,
    );
  });
});

describe("where the source has a Max supply", () => {
  const offered = (tables) =>
    schemeJson(tables, TIMED).suggestedShifts?.map(({ zones }) => zones.join(""));

  test("the zones are grouped into the fewest shifts within it", () => {
    expect(offered(farm(["", "", ""], { supply: 5 }))).toEqual(["AB", "C"]);
    expect(offered(farm([1, 2, 3], { supply: 7 }))).toEqual(["AB", "C"]);
    expect(offered(farm([1, 2, 3], { supply: 8 }))).toEqual(["ABC"]);
  });

  test("shifts that are within it, and no more than are needed, are left alone", () => {
    expect(offered(farm([1, 2, 2], { supply: 7 }))).toBeUndefined();
    expect(offered(farm([1, 2, 3]))).toBeUndefined();
  });

  test("a Demand with no Shift takes its share in each", () => {
    const tables = farm(["", "", ""], { supply: 5, flows: [2, 2, 3] });
    const nodes = tables.nodes
      .split("\n")
      .map((line, at) => `${line},${["Demand (L/s)", "", 1.5][at] ?? ""}`);
    expect(offered({ ...tables, nodes: nodes.join("\n") })).toEqual(["A", "B", "C"]);
  });

  test("a zone that is too much by itself is named", () => {
    const { notes, suggestedShifts } = schemeJson(farm([1, 2, 3], { supply: 3 }), TIMED);
    expect([suggestedShifts, notes]).toEqual([
      null,
      expect.arrayContaining([expect.stringContaining('"C" is too much by itself')]),
    ]);
  });

  test("zones that draw more beside fewer others are grouped by what they would then draw", () => {
    const names = ["A", "B", "C", "D"];
    const schemeIn = (shiftOf) => ({
      pipes: [
        "From,To,Length (m),Diameter (mm)",
        "Tank,Tee,400,55",
        ...names.map((name) => `Tee,${name},5,80`),
      ].join("\n"),
      nodes: [
        "Node,Head (m),Max supply (L/s),Zone,Shift",
        "Tank,40,4.6,,",
        "Tee,,,,",
        ...names.map((name) => `${name},,,${name},${shiftOf(name)}`),
      ].join("\n"),
      zones: [
        "Zone,Length (m),Diameter (mm),Outflow (L/s)",
        ...names.map((name) => `${name},5,80,2`),
      ].join("\n"),
    });
    const settings = { ratedPressure: "10m", minimumPressure: "5m" };
    const together = schemeJson(
      schemeIn(() => ""),
      settings,
    );
    expect(2 * together.zones[0].inletFlow).toBeLessThan(0.0046);
    const shiftOf = (name) =>
      together.suggestedShifts.find(({ zones }) => zones.includes(name)).name;
    expect(together.suggestedShifts).toHaveLength(4);
    expect(schemeJson(schemeIn(shiftOf), settings).result).toBe("pass");
  });
});
