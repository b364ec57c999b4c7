import { describe, expect, test } from "vitest";
import { evaluate, headLoss } from "../../../../src/index.js";
import { sampleOf } from "../../../support/effort.js";
import { column } from "../../../support/fixtures.js";
import {
  leastByHighs,
  programmeOf,
  randomTree,
  settingsToSize,
  tablesToSize,
} from "../../../support/highs.js";
import { main, sizeMain } from "../../../support/jobs.js";
import { seeded, times } from "../../../support/random.js";

const sized = (tree) => sizeMain(tablesToSize(tree), settingsToSize(tree));

/** The design, checked as a user's own table of bores would be. */
function checked(tree, { pipes }) {
  const links = tree.links.map((link, at) => ({
    ...link,
    Diameter: 1000 * pipes[at].diameter || undefined,
  }));
  return main(tablesToSize({ ...tree, links }).toSpliced(2, 1), settingsToSize(tree));
}

/** A small shift may run the pump far from its curve's one point, whatever the sizes. */
const faultsOfSizes = ({ faults }) => faults.filter(({ check }) => check !== "one-point-pump");

describe("against HiGHS", () => {
  test.each(times(sampleOf(24), (index) => [index + 1, [1, 1, 3, 6][index % 4]]))(
    "seed %d with %d shifts is the optimum, or within its stated gap and its goal",
    (seed, shifts) => {
      const random = seeded(seed);
      const tree = randomTree(random, {
        count: random.integer(5, 45),
        shifts,
        reach: random.pick([1, 4, 12]),
        isPumped: seed % 3 === 0,
      });
      const [json, least] = [sized(tree), leastByHighs(programmeOf(tree))];
      if (least === undefined) return expect([json.result, json.gap]).toEqual(["fail", null]);
      const excess = json.cost / least - 1;
      expect(excess).toBeGreaterThan(-1e-7);
      expect(excess).toBeLessThan(Math.min(json.gap + 1e-7, shifts === 1 ? 1e-4 : 1e-2));
      expect([json, checked(tree, json)].flatMap(faultsOfSizes)).toEqual([]);
    },
  );

  test("a small main whose bound is weak is split until it is proven within 1 percent", () => {
    const random = seeded(1293);
    const shifts = random.pick([1, 1, 2, 3, 5, 8]);
    const shape = { count: random.integer(2, 35), shifts, reach: random.pick([1, 3, 10]) };
    const tree = { ...randomTree(random, shape), velocity: random.pick([1.5, 3, 10]), minimum: 30 };
    const { cost, gap } = sized(tree);
    expect(gap).toBeLessThan(0.01);
    expect(cost / leastByHighs(programmeOf(tree)) - 1).toBeLessThan(gap + 1e-7);
  });

  const HARD = [
    [{ count: 50, shifts: 20, reach: 3 }, 57],
    [{ count: 80, shifts: 6, reach: 4, isPumped: true }, 94],
  ];
  test.each(HARD.slice(0, sampleOf(HARD.length)))(
    "%j, with head to use in every pipe, is not proven but is within 1 percent",
    (shape, seed) => {
      const tree = { ...randomTree(seeded(seed), shape), velocity: 10 };
      for (const node of tree.nodes)
        Object.assign(node, { Demand: 2 * (node.Demand ?? 0), Elevation: 10 + node.Elevation / 2 });
      const [json, least] = [sized(tree), leastByHighs(programmeOf(tree))];
      expect(json.gap).toBeGreaterThan(0);
      expect(json.cost / least - 1).toBeLessThan(Math.min(json.gap, 0.01));
      expect(faultsOfSizes(checked(tree, json))).toEqual([]);
    },
  );
});

const PIPES = "Pipe ID,From,To,Length (m),Diameter (mm),Status\nM1,T,A,400\nM2,B,A,300";
const NODES = "Node,Elevation (m),Demand (L/s),Head (m)\nT,50,,50\nA,14,5,\nB,18,6,";
const SIZES =
  "Name,Diameter (mm),Price,Rating (m)\nSmall,60,3,60\nMiddle,100,5,60\nStrong,100,7,120\nLarge,150,9,60";
const AT_20 = { minimumPressure: "20 m" };
const chosen = ({ pipes }) => pipes.map(({ pipe }) => pipe);

test("a pipe that has a size keeps it and is not costed, and 1.5 m/s is the usual limit", () => {
  const json = sizeMain([PIPES.replace("400", "400,130"), NODES, SIZES], AT_20);
  expect([chosen(json), json.pipes[0].diameter, json.cost, json.gap]).toEqual([
    [null, "Middle"],
    0.13,
    1500,
    0,
  ]);
  const freer = sizeMain([PIPES.replace("400", "400,130"), NODES, SIZES], { maxVelocity: "3 m/s" });
  expect(chosen(freer)).toEqual([null, "Small"]);
});

test("a class is chosen for the pressure at rest", () => {
  const nodes = NODES.replace("B,18", "B,-11");
  expect(chosen(sizeMain([PIPES, nodes, SIZES], AT_20))).toEqual(["Middle", "Strong"]);
  const { result, notes } = sizeMain([PIPES, NODES.replace("B,18", "B,-80"), SIZES], AT_20);
  expect([result, notes.join()]).toEqual([
    "fail",
    expect.stringMatching(/no size is rated for the 130 m that pipe "M2"/),
  ]);
});

test("if nothing fits, it names the node and the head that it lacks", () => {
  const lost = (flow, length) => headLoss(flow, { diameter: 0.15, length, roughness: 7e-6 });
  const lacking = (40 - (32 - lost(0.011, 400) - lost(0.006, 300))).toPrecision(4);
  const { result, gap, notes } = sizeMain([PIPES, NODES, SIZES], { minimumPressure: "40 m" });
  expect([result, gap]).toEqual(["fail", null]);
  expect(notes.join(" ")).toContain(
    `Nothing fits: even with the widest sizes, node "B" lacks ${lacking} m`,
  );
});

test.each([
  [`${PIPES}\nM3,T,B,100`, NODES, /"M1", "M2" and "M3" form a loop/],
  [`${PIPES}\nM3,T,A,100`, NODES, /"M3" and "M1" form a loop/],
  [`${PIPES}\nM3,U,B,100`, `${NODES}\nU,40,,45`, /fixed heads "T" and "U" are joined/],
  [`${PIPES}\nM3,T,B,100,,Closed`, NODES, /"M3" is closed or cut off/],
  [`${PIPES},,CV`, NODES, /"M2" faces its source/],
  [PIPES, NODES.replace("A,14,5", "A,14,-5"), /node "A" is an inflow/],
  [
    PIPES,
    `${NODES.replace("\n", ",Emitter flow (L/s),Rated pressure (m)\n")},2,20`,
    /flow at node "B" depends on its pressure/,
  ],
  [
    "Pipe ID,From,To,Length (m),Type,Power (kW)\nM1,T,A,,Pump,3\nM2,A,B,300",
    NODES,
    /no known head at rest/,
  ],
])("what cannot be sized soundly is refused by name (%#)", (pipes, nodes, message) => {
  expect(() => sizeMain([pipes, nodes, SIZES], AT_20)).toThrow(message);
});

test("a closed pipe that has a size makes no loop, and a nominal size is a doubt", () => {
  expect(sizeMain([`${PIPES}\nM3,T,B,100,80,Closed`, NODES, SIZES], AT_20).result).toBe("pass");
  const { doubts } = sizeMain([
    PIPES.replace("Diameter (mm)", "DN").replace("400", "400,63"),
    NODES,
    SIZES,
  ]);
  expect(doubts).toEqual([expect.stringMatching(/"DN" was not used. To keep a pipe's size/)]);
});

test("the function spills the sizes, the gap and a bill", () => {
  const cells = [PIPES, NODES, SIZES].map((text) =>
    text.split("\n").map((line) => line.split(",")),
  );
  const spill = evaluate("NETWORK_SIZE", ...cells, [["Minimum pressure (m)", 20]]);
  expect(column(spill, "Notes")[0]).toContain("cost 3,500.00, which is proven to be the least");
  expect([column(spill, "Bill of materials"), spill[2].at(-1)]).toEqual([
    ["Middle", "Total"],
    3500,
  ]);
});
