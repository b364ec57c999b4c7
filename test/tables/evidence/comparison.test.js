import { expect, test } from "vitest";
import { NETWORK_JOB } from "../../../src/jobs/network.js";
import { SUBMAIN_JOB } from "../../../src/jobs/submain.js";
import { toHtml } from "../../../src/reports/html.js";
import { reportOf } from "../../../src/reports/run-job.js";
import { AT_30, check, network, run, size } from "../../support/jobs.js";

// By Colebrook-White at 0.007 mm, 4 L/s in 200 m of 80 mm runs at 0.796 m/s and loses 1.63 m.
const line = (heading, cell) =>
  `Section,Length (m),ID (mm),Outflow (L/s),${heading}\nS1,200,80,4,${cell}`;

test.each([
  ["Velocity (m/s)", 0.98, 1.01],
  ["V (ft/s)", 2.0, 1.9],
  ["Head loss (m)", 2.1, 2.2],
  ["Friction loss (kPa)", 11.5, 10.5],
  ["Pérdida de carga (mca)", 1.2, 1.1],
  ["Pressure (m)", 30.3, 30.5],
  ["Residual pressure (kPa)", 215, 200],
  ["HGL (m)", 30.3, 30.5],
  ["Head loss (m/100m)", 1.3, 1.4],
])("a %s of %d is a note, and of %d a doubt", (heading, near, far) => {
  const { doubts, notes } = check(line(heading, near));
  expect([doubts, notes.join()]).toEqual([
    [],
    expect.stringMatching(/was compared.*cell E2.*where Pipeloss finds/),
  ]);
  expect(check(line(heading, far)).doubts).toEqual([
    expect.stringMatching(/cell E2.*where Pipeloss finds/),
  ]);
});

test("a labelled result is compared too", () => {
  const below = (figure) => check(`${line("Notes", "")}\n\nTotal head loss (m),${figure}`);
  expect([below(1.7).doubts, below(1.7).notes.join()]).toEqual([
    [],
    expect.stringContaining("is 1.7 m, where Pipeloss finds 1.63 m"),
  ]);
  expect(below(6).doubts).toEqual([expect.stringContaining("is 6 m, where")]);
});

test("small extra losses on many rows are a doubt together", () => {
  const table = (count) =>
    `Length (m),ID (mm),Outflow (L/s),Loss (m)${"\n3,80,0.1,0.4".repeat(count)}`;
  expect([check(table(4)).doubts.length, check(table(8)).doubts.length]).toEqual([0, 1]);
});

test("pressures that are needed do not pass for those at rest", () => {
  const table = (heading) =>
    `Length (m),ID (mm),Outflow (L/s),${heading}\n400,80,2,30\n400,80,2,30`;
  expect(check(table("Static pressure (m)")).doubts).toEqual([]);
  for (const heading of ["Pressure (m)", "Wunsch (m)"])
    expect(check(table(heading)).doubts).toHaveLength(1);
});

test("in sizing, a table's results are those of the pipes that it had", () => {
  const table = "Length (m),ID (mm),Outflow (L/s),Velocity (m/s)\n200,200,4,0.13";
  expect(size(table).doubts).toEqual([]);
  expect(size(table.replace("0.13", "0.9")).doubts).toHaveLength(1);
});

const PIPES = "From,To,Length (m),ID (mm),Flow (L/s)\nS,A,200,80,4\nS,B,200,80,4";
const NODES = "Node,Demand (L/s),Head (m),Shift,Pressure (m)\nS,,30,,\nA,4,,1,28.4\nB,4,,2,28.4";

test("a main's own results may each be from any shift", () => {
  expect(network(PIPES, NODES).doubts).toEqual([]);
  expect(network(PIPES.replace(/4$/, "7"), NODES).doubts).toEqual([
    expect.stringContaining("is 7 L/s"),
  ]);
});

test("the report shows the two side by side", () => {
  const report = reportOf(SUBMAIN_JOB, run(SUBMAIN_JOB, [line("hf (m)", 1.7)], AT_30));
  const { columns, rows } = report.tables.at(-1);
  expect([columns.map(({ heading }) => heading), rows]).toEqual([
    ["Section", "Yours: hf (m)", "Pipeloss: Head loss (m)"],
    [["S1", 1.7, expect.closeTo(1.63, 2)]],
  ]);
  expect(toHtml(report)).toContain("Yours: hf (m)");
  const titles = reportOf(NETWORK_JOB, run(NETWORK_JOB, [PIPES, NODES])).tables.map(
    ({ title }) => title,
  );
  expect(titles.slice(-2)).toEqual([
    "Your pipes' results, checked",
    "Your nodes' results, checked",
  ]);
});

test("a loss at one place is no result, however near it is to the pipe's own", () => {
  expect(check(line("Inlet loss (m)", 1.9)).doubts).toEqual([
    expect.stringContaining("= Fixed loss"),
  ]);
});

test("what an outlet needs is not cleared by being the same figure as the length", () => {
  expect(check("len m,id mm,outlet l/s,need m\n30,57,1,30\n30,57,1,30").doubts).toEqual([
    expect.stringContaining("= Minimum pressure"),
  ]);
});
