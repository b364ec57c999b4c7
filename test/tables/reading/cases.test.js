// Ordinary tables that were once misread or refused.

import { expect, test } from "vitest";
import { remediesIn } from "../../../src/tables/settings/remedies.js";
import { AT_30, block, caseText, check, network, resultsOf } from "../../support/jobs.js";

const text = (name) => caseText(`reading/${name}`);
const lowest = ({ zones }) => zones[0].summary.minPressure;
const SIX_ROWS = caseText("checks/six-rows");

test("levels under Natural surface leave 25.4 m, and a main 25.2 m short", () => {
  const line = check(text("natural-surface"), {
    inletPressure: "400kPa",
    minimumPressure: "300kPa",
  });
  expect([resultsOf(line), lowest(line)]).toEqual([["fail"], expect.closeTo(25.4, 1)]);
  const main = network(text("surface-pipes"), text("surface-nodes"), { minimumPressure: "30m" });
  expect([main.result, main.shifts[0].sparePressure]).toEqual(["fail", expect.closeTo(-25.2, 1)]);
});

test("a typed loss that is far from the pipe's own is a doubt, whose remedy counts it", () => {
  const solve = (columns) =>
    network(text("typed-loss-pipes"), text("typed-loss-nodes"), {
      minimumPressure: "28m",
      ...columns,
    });
  const [doubted, counted] = [solve(), solve({ columns: "Head loss (m) = Fixed loss" })];
  expect([doubted.result, doubted.doubts]).toEqual([
    "check",
    [
      expect.stringMatching(
        /G2.*is 8 m, where Pipeloss finds 0.11.*"Head loss \(m\) = Fixed loss"/,
      ),
    ],
  ]);
  expect([counted.result, counted.doubts]).toEqual(["fail", []]);
  expect(doubted.nodes[2].pressure - counted.nodes[2].pressure).toBeCloseTo(8, 6);
});

test("a target pressure fails, and an allowable loss is a doubt", () => {
  const target = check(text("target-pressure"));
  expect([resultsOf(target), lowest(target)]).toEqual([["fail"], expect.closeTo(28.2, 1)]);
  expect(check(text("allowable-loss")).doubts).toEqual([
    expect.stringMatching(/"Allowable head loss \(m\)" was not used. No setting limits the loss/),
  ]);
});

test("a Diameter that looks nominal is a doubt, and its wall gives the bore", () => {
  const doubt = [expect.stringContaining("looks like the outside diameter")];
  expect(check(text("nominal-diameter")).doubts).toEqual(doubt);
  const solve = (kinds, more) => block(SIX_ROWS, kinds, { inletPressure: "12m", ...more });
  const { doubts } = solve(text("nominal-dripline"));
  expect(doubts).toEqual(doubt);
  const byWall = solve(text("nominal-dripline"), { columns: remediesIn(doubts[0])[1].entry });
  const byBore = solve(text("nominal-dripline").replace(",16,", ",13.6,"));
  expect([byWall.doubts, byBore.doubts]).toEqual([[], []]);
  expect(lowest(byWall)).toBeCloseTo(lowest(byBore), 9);
});

test.each([
  ["ID (mm),Material", "63,PE"],
  ["Diameter (mm),Material", "55.4,PE"],
  ["Diameter (mm),Material", "63,Steel"],
  ["Diameter (mm),Remarks", "63,by the shed"],
  ["Diameter (mm),Material", "101.6,PVC"],
])("%s of %s is a bore", (headings, cells) =>
  expect(check(`Length (m),Outflow (L/s),${headings}\n50,2,${cells}`).doubts).toEqual([]),
);

test("a dripline's data sheet passes as it is printed", () => {
  const answer = block(SIX_ROWS, text("data-sheet"), { inletPressure: "1.2bar" });
  expect([resultsOf(answer), lowest(answer)]).toEqual([["pass"], expect.closeTo(11.6, 1)]);
});

test.each(["Max", "Sum 1", "Total Farms", "Total", "Average"])(
  "a node called %s is a node",
  (name) => {
    const [pipes, nodes] = ["max-pipes", "max-nodes"].map((table) =>
      text(table).replace("Max", name),
    );
    const answer = network(pipes, nodes);
    expect([answer.doubts, answer.nodes[2].id, answer.pipes[0].flow]).toEqual([
      [],
      name,
      expect.closeTo(0.004, 9),
    ]);
  },
);

test.each(["end-headings-unknown", "ends-in-the-name"])("the ends of %s are told", (name) => {
  const answer = network(text(name), text(name));
  expect([answer.doubts, answer.nodes[1].pressure]).toEqual([[], expect.closeTo(29.02, 2)]);
});

test("levels of the sections' starts are read, with a doubt about the last end", () => {
  const answer = check(text("start-elevations"), AT_30);
  const [first] = answer.zones[0].sections;
  expect(first.pressure).toBeCloseTo(30 + 2 - first.loss, 9);
  expect(answer.doubts).toEqual([expect.stringContaining("the last one's end is not known")]);
  const [head, a, b] = text("start-elevations").trim().split(/\r?\n/);
  const whole = check(`${head},Cota final (m)\n${a},50\n${b},53`);
  const [, last] = whole.zones[0].sections;
  expect([whole.doubts, last.pressure]).toEqual([
    [],
    expect.closeTo(first.pressure - 3 - last.loss, 9),
  ]);
});
