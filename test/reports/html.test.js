import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { auditReport } from "../../src/audit/report/report.js";
import { COMPARE_JOB } from "../../src/compare/job.js";
import { NETWORK_JOB } from "../../src/jobs/network.js";
import { toHtml } from "../../src/reports/html.js";
import { runJob } from "../../src/reports/run-job.js";
import { SUBMAIN_JOB, SUBMAIN_SIZE_JOB } from "../../src/jobs/submain.js";
import { scanOf } from "../support/audit.js";
import { column } from "../support/fixtures.js";
import { run } from "../support/jobs.js";
import { htmlOf, printedPages, tableIn, textsOf } from "../support/pages.js";
import { scheme } from "../support/schemes.js";

const PROJECT = '</style><script>"Hill" & \\ co';

const pageOf = async (job, ...inputs) =>
  parseHTML(await htmlOf(job, run(job, ...inputs), true)).document;

describe("a scheme's report", async () => {
  const settings = { inletPressure: "30m", project: PROJECT, designer: "A & B" };
  const html = await htmlOf(SUBMAIN_JOB, run(SUBMAIN_JOB, [scheme(21, [7, 14])], settings));
  const { document } = parseHTML(html);

  test("opens with who and when, the verdict, each zone and the pipe to buy", () => {
    expect(textsOf(document, ".facts dd").slice(0, 3)).toEqual([PROJECT, "A & B", "4 March 2026"]);
    expect(document.querySelectorAll("script")).toHaveLength(0);
    expect(document.querySelector(".verdict.fail").textContent).toMatch(/^FAIL19 of 21 zones pass/);
    expect(column(tableIn(document, "Zones"), "Result")).toEqual([
      "FAIL",
      "FAIL",
      ...Array(19).fill("PASS"),
    ]);
    expect(tableIn(document, "Bill of materials").slice(1)).toEqual([
      ["PVC-U PN10 DN125", "1680", "m"],
      ["PVC-U PN10 DN110", "3200", "m"],
      ["PVC-U PN10 DN50", "160", "m"],
      ["Reducer, PVC-U PN10 DN125 to DN110", "21", "each"],
      ["Reducer, PVC-U PN10 DN110 to DN50", "2", "each"],
      ["Take-offs", "252", "each"],
    ]);
  });

  test("has failing zones first, each with its runs, its charts and its faults in words", () => {
    const [first] = document.querySelectorAll("section");
    expect(textsOf(document, "section h2").slice(0, 3)).toEqual([
      'Zone "B7"',
      'Zone "B14"',
      'Zone "B1"',
    ]);
    expect(
      tableIn(first, "Schedule")
        .slice(1)
        .map((row) => row.slice(0, 5)),
    ).toEqual([
      ["PVC-U PN10 DN125", "S1 to S4", "0.0", "80.0", "80.0"],
      ["PVC-U PN10 DN110", "S5 to S8", "80.0", "160.0", "80.0"],
      ["PVC-U PN10 DN50", "S9 to S12", "160.0", "240.0", "80.0"],
    ]);
    expect(first.querySelectorAll("figure > svg")).toHaveLength(2);
    expect(column(tableIn(first, "Schedule"), "Notes")[2]).toMatch(/^FAIL: over velocity/);
    expect(textsOf(document, "h3")).not.toContain("Sections");
  });

  test("prints on one page and one for each zone, with no table wider than the paper", async () => {
    expect(await printedPages(html)).toBe(22);
  });
});

test("a checker gets a sized zone's pressures from what is printed", async () => {
  const table = [
    ["Length (m)", "Outflow (L/s)", "Minor K", "Elevation (m)"],
    [120.25, 3.125, 0.35, 10.005],
    [80, 2, 1.5, 11.5],
  ];
  const settings = { inletPressure: "31.234m", inletElevation: "9m", temperature: "10C" };
  const page = await pageOf(SUBMAIN_SIZE_JOB, [table, "PVC-U PN10"], settings);
  const printed = tableIn(page, "Sections");
  const at = (name, row) => Number(column(printed, name)[row]);
  const viscosity = Number(/Viscosity: (\S+)/.exec(page.querySelector(".method").textContent)[1]);

  let head = at("Elevation", 0) + at("Pressure", 0);
  for (const row of [1, 2]) {
    const bore = at("Bore", row) / 1000;
    const flow = (at("Outflow", 2) + (row === 1 ? at("Outflow", 1) : 0)) / 1000;
    const velocity = flow / ((Math.PI * bore ** 2) / 4);
    let x = 8;
    for (let pass = 0; pass < 50; pass++)
      x =
        -2 *
        Math.log10(
          at("Roughness", row) / 1000 / (3.7 * bore) + (2.51 * x * viscosity) / (velocity * bore),
        );
    head -=
      ((at("Length", row) / bore / x ** 2 + at("Minor K", row)) * velocity ** 2) / (2 * 9.80665);
    expect(head - at("Elevation", row)).toBeWithin(at("Pressure", row), 6e-4);
  }
});

test("a zone that is in doubt, or has no pressure, never shows a plain PASS", async () => {
  const doubted = scheme(2).map((row, index) =>
    [...row, index ? 100 - index : "Ground RL2"].toSpliced(6, 1),
  );
  const page = await pageOf(SUBMAIN_JOB, [doubted], { inletPressure: "30m" });
  expect(textsOf(page, ".verdict strong")).toEqual(["CHECK", "CHECK", "CHECK"]);
  expect(page.querySelector(".verdict").textContent).toContain("Doubt: ");

  const unchecked = await htmlOf(SUBMAIN_JOB, run(SUBMAIN_JOB, [scheme(2)], {}));
  expect(unchecked).toContain("PASS on velocity alone");
  expect(unchecked).not.toMatch(/PASS(?! on velocity)/);
});

test("a network's report has each pipe's length, bore and wall, and each node's level", async () => {
  const pipes = "Pipe ID,From,To,Length (m),Diameter (mm),C\nM1,Tank,Hill,420.5,125,140";
  const nodes = "Node,Elevation (m),Demand (L/s),Head (m)\nTank,48,,50\nHill,49.5,9,";
  const page = await pageOf(NETWORK_JOB, [pipes, nodes]);
  expect(tableIn(page, "Pipes")[1].slice(0, 6)).toEqual([
    "M1",
    "Tank",
    "Hill",
    "420.5",
    "125.0",
    "140",
  ]);
  expect(column(tableIn(page, "Nodes"), "Elevation")).toEqual(["48.00", "49.50"]);
  expect(textsOf(page, ".failing td").at(-1)).toBe("FAIL: negative pressure");
});

test.each([
  [{ methods: "barr6,haaland" }, ["Barr (6)", "Haaland"]],
  [{ chart: "swamee-jain" }, ["Swamee-Jain"]],
])("a comparison with %j charts only those, under their proper names", async (given, names) => {
  const settings = Object.fromEntries(
    Object.entries(given).map(([key, cell]) => [key, { cell, place: key }]),
  );
  const { document } = parseHTML(await htmlOf(COMPARE_JOB, runJob(COMPARE_JOB, {}, settings)));
  expect(
    textsOf(document.querySelector(".legend"), "span").map((text) => text.replace(/^.*\}/s, "")),
  ).toEqual([...names, "Tolerance"]);
  expect(textsOf(document, ".chart h3").filter((title) => title.startsWith("Error map"))).toEqual(
    names.map((name) => `Error map: ${name}`),
  );
  expect(textsOf(document, "th").join()).not.toMatch(/barr|haaland|colebrook/);
  // Some of these are within 1%, and some are not.
  expect(document.querySelector(".verdict strong")).toBeNull();
});

test("a report that judged nothing says neither PASS nor FAIL", async () => {
  const laminar = await htmlOf(
    COMPARE_JOB,
    run(COMPARE_JOB, ["Flow (L/s),Diameter (mm)\n0.01,50"]),
  );
  const empty = toHtml(auditReport(await scanOf({ A1: "no formulas" }, { iterates: false })));
  expect([laminar, empty]).toEqual([
    expect.stringContaining("All the flow is laminar"),
    expect.stringContaining("Nothing was found"),
  ]);
  for (const html of [laminar, empty])
    expect(parseHTML(html).document.querySelector(".verdict strong")).toBeNull();
});
