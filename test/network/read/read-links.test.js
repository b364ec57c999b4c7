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
  [["Status", "Open", "CLOSED"], /No pipes connect "Orchard".*open a closed one/],
  [["Status", "Open", "CV"], /"CV" is a valve or a pump/],
  [["Type", "Pump", "Pipe"], /"Pump" cannot be solved/],
  [["f", 140, 140], /Hazen-Williams/],
])("%j is refused", (added, message) => {
  expect(() => network(withColumn(...added), NODES)).toThrow(message);
});

test.each([
  [["Roughness (mm)", 45, 45], /looks like a Hazen-Williams coefficient/],
  [["Type", "Steel", "PVC"], /head it "Material"/],
  [["In service", "yes", "yes"], /"yes" was read as open/],
  [["Manning n", 0.011, 0.011], /"Manning n" was not read/],
  [["Coeff", 100, 110], /head it "C"/],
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
  expect(() => network(caseText("pipes"), NODES.replace("Head", "Source"))).toThrow(
    /no column is headed "Head".*"Source \(m\)"/,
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
