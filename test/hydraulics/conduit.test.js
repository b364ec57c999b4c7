import { expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { column } from "../support/fixtures.js";
import { check, network, size } from "../support/jobs.js";

/** The equation as it is printed, in metres, from L/s and millimetres. */
const hazenWilliams = (flow, bore, length, c) =>
  (10.67 * length * (flow / 1000) ** 1.852) / (c ** 1.852 * (bore / 1000) ** 4.87);
const velocityHead = (flow, bore) =>
  (flow / 1000 / ((Math.PI / 4) * (bore / 1000) ** 2)) ** 2 / 19.6133;

test("a submain takes C from a column, or else from the setting, and adds minor losses", () => {
  const table =
    "Length (m),Diameter (mm),Outflow (L/s),Hazen-Williams C,Minor K,Roughness (mm)\n80,250,0,100,2,\n60,240,0,,,\n25,225,62,,,0.007";
  const [{ sections }] = check(table, { hazenC: 140 }).zones;
  expect(sections[0].loss).toBeNear(
    hazenWilliams(62, 250, 80, 100) + 2 * velocityHead(62, 250),
    1e-12,
  );
  expect(sections[1].loss).toBeNear(hazenWilliams(62, 240, 60, 140), 1e-12);
  expect(sections[1].frictionFactor * (60 / 0.24) * velocityHead(62, 240)).toBeNear(
    sections[1].loss,
    1e-12,
  );
  expect(sections[2].loss).toBeWithin(0.19841, 1e-5);
});

test("outlets that follow the pressure, and sizing, use C too", () => {
  const settings = { inletPressure: "30 m", hazenC: 110 };
  const [section] = check("Length (m),Diameter (mm),Outflow (L/s)\n400,50,2", {
    ...settings,
    ratedPressure: "20 m",
  }).zones[0].sections;
  expect(section.pressure).toBeWithin(
    30 - hazenWilliams(2 * Math.sqrt(section.pressure / 20), 50, 400, 110),
    1e-8,
  );

  // 50 mm leaves 20 m only if it is as smooth as plastic.
  const sized = size("Length (m),Outflow (L/s)\n400,2", "Name,Diameter (mm)\nSmall,50\nLarge,60", {
    ...settings,
    minimumPressure: "20 m",
  });
  expect(sized.zones[0].sections).toMatchObject([
    { pipe: "Large", loss: expect.closeTo(hazenWilliams(2, 60, 400, 110), 9) },
  ]);
});

test("two pipes side by side, beside a dead end, share a flow in the ratio of their Cs", () => {
  const pipes =
    "ID,From,To,Length (m),Diameter (mm),C\nP1,R,N,300,100,150\nP2,R,N,300,100,100\nP3,N,End,50,80,120";
  const solved = network(pipes, "Node,Demand (L/s),Head (m)\nR,,40\nN,20,\nEnd,,");
  expect(solved.pipes.map(({ flow }) => flow)).toEqual(
    [0.012, 0.008, 0].map((flow) => expect.closeTo(flow, 10)),
  );
  expect(solved.nodes[2].head).toBeWithin(40 - hazenWilliams(12, 100, 300, 150), 1e-7);

  const loops = [
    ["Loop", "Pipe ID", "Flow (L/s)"],
    ["I", "P1", 19],
    ["I", "P2", -1],
  ];
  const working = evaluate(
    "HARDY_CROSS",
    pipes.split("\n").map((line) => line.split(",")),
    loops,
  );
  expect(column(working, "Corrected flow").at(-1)).toBeWithin(-8, 1e-5);
});

test("a C setting is refused where every pipe has a Roughness", () => {
  expect(() =>
    check("Length (m),Diameter (mm),Outflow (L/s),Roughness (mm)\n25,225,62,0.1", { hazenC: 140 }),
  ).toThrow(/a pipe has only one/);
});
