import { expect, test } from "vitest";
import { caseText, network } from "../../support/jobs.js";

const NODES = caseText("nodes");
const withColumn = (heading, first, second) =>
  caseText("pipes")
    .trim()
    .split(/\r?\n/)
    .map((line, index) => `${line},${[heading, first, second][index]}`)
    .join("\n");

test("a closed pipe carries nothing, and says so", () => {
  const { pipes } = network(caseText("closed-pipes"), NODES, { units: "L/s" });
  expect(pipes[2]).toMatchObject({ flow: 0, loss: 0, notes: ["closed"] });
});

test.each([
  [["Status", "Open", "FCV"], /"FCV" is a valve or a pump/],
  [["Type", "Pump", "Pipe"], /row 2.*pump "M1" needs a Curve or a Power/],
  [["Type", "Pipe", "PRV"], /row 3.*valve "M2" needs a Setting/],
  [["Type", "Flow control valve", ""], /valve "M1" needs a Flow limit/],
  [["Type", "Relief valve", ""], /"Relief valve" cannot be solved/],
  [["C", 1.5, 1.5], /looks like a roughness/],
  [["f", 140, 140], /Hazen-Williams/],
])("%j is refused", (added, message) => {
  expect(() => network(withColumn(...added), NODES)).toThrow(message);
});

test.each([
  [["Roughness (mm)", 45, 45], /looks like a Hazen-Williams coefficient/],
  [["Type", "Steel", "PVC"], /= Material" to the Columns/],
  [["In service", "yes", "yes"], /"yes" was read as open/],
  [["Manning n", 0.011, 0.011], /"Manning n" was not used/],
  [["Coeff", 100, 110], /= C" to the Columns/],
  [["Type", "Filter", ""], /"Filter" was read as a plain pipe/],
  [["Type", "Pump main", ""], /"Pump main" was read as a plain pipe/],
  [["Curve", "K", ""], /this Curve was not used/],
  [["Setting (m)", 30, ""], /this Setting was not used/],
  [["Worst filter loss (m)", 5, ""], /"Worst filter loss \(m\)" was not used.*Fixed loss/],
  [["Pump head (m)", 40, ""], /"Pump head \(m\)" was not used/],
  [["Check valve", "yes", ""], /Status CV/],
  [["Speed (%)", 80, ""], /the curve that it has as it runs/],
  [["Max velocity (m/s)", 1, 1], /the setting Max velocity/],
  [["Working pressure (bar)", 6, 6], /= Rating" to the Columns/],
])("%j is a doubt", (added, doubt) => {
  expect(network(withColumn(...added), NODES).doubts).toEqual([expect.stringMatching(doubt)]);
});

test("junctions and reservoirs may be stacked, as in EPANET, and a node may be named like a result", () => {
  const nodes =
    "ID,Elev (m),Demand (L/s)\nShed,14,9\nOrchard,18,13\n\nPressure tank,18,\n\nID,Head (m)\nTank,50";
  const solved = network(`${caseText("pipes")}M3,Orchard,Pressure tank,10,50`, nodes);
  expect([solved.doubts, solved.nodes[2].pressure]).toEqual([[], expect.closeTo(16.065, 3)]);
});

test("a table of nodes with no Head is refused, naming what was not read", () => {
  expect(() => network(caseText("pipes"), NODES.replace("Head (m)", "Source"))).toThrow(
    /no column is headed "Head".*"Source"/,
  );
});

test('"Pipe" may head the names, and one sheet may hold both tables', () => {
  const sheet = `${caseText("pipes").replace("Pipe ID", "Pipe")}\n${NODES}`;
  const { pipes, nodes, doubts } = network(sheet, sheet);
  expect([pipes.map(({ id }) => id), nodes[2].pressure, doubts]).toEqual([
    ["M1", "M2"],
    expect.closeTo(16.065, 3),
    [],
  ]);
});
