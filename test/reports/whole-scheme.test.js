import { writeFileSync } from "node:fs";
import { parseHTML } from "linkedom";
import { afterAll, describe, expect, test } from "vitest";
import { evaluate } from "../../lib/index.js";
import { COMPARE_JOB } from "../../src/compare/job.js";
import { readBook } from "../../src/files/book/read/read-book.js";
import { SCHEME_JOB } from "../../src/jobs/scheme.js";
import { reportOf } from "../../src/reports/run-job.js";
import { toXlsx } from "../../src/reports/xlsx.js";
import { LARGE_SCHEME } from "../../src/sheets/examples/data/large-scheme.js";
import { TWO_BLOCKS } from "../../src/sheets/examples/data/schemes.js";
import { pipeloss, toCsv } from "../support/cli.js";
import { column, scratchFolder } from "../support/fixtures.js";
import { run } from "../support/jobs.js";
import { htmlOf, printedPages, tableIn, textsOf } from "../support/pages.js";
import { runScheme, schemeJson } from "../support/whole-schemes.js";

const folder = scratchFolder();
afterAll(folder.remove);

const large = runScheme(LARGE_SCHEME.tables, { maxVelocity: "1.5", waterNeed: "5 mm/day" });
const html = await htmlOf(SCHEME_JOB, large);
const { document } = parseHTML(html);

describe("the report on 21 zones", () => {
  test("fits in 30 pages, with one for each zone", async () => {
    expect(document.querySelectorAll("section")).toHaveLength(22);
    expect(await printedPages(html)).toBeLessThanOrEqual(30);
  });

  test("opens with the area, the duty, the hours and the cost", () => {
    // 14 zones of 5.4 ha and 7 of 1.944 ha. Dripline applies 2.22 mm an hour, so 5 mm takes 2.25 h.
    expect(textsOf(document, ".key span")).toEqual([
      "89.2 ha",
      "4,460 m³ a day",
      expect.stringMatching(/^94\.9 L\/s at 63\.\d m$/),
      expect.stringMatching(/^15\.[78] h a day$/),
      "Not priced",
    ]);
    expect(column(tableIn(document, "Shifts"), "Run time")).toEqual(
      Array(7).fill(expect.stringMatching(/^2\.[23]$/)),
    );
  });

  test("draws its main to scale, with its sizes and its zones", () => {
    const [plan, section] = document.querySelectorAll(".chart.whole");
    expect(textsOf(plan, "svg text")).toEqual(
      expect.arrayContaining(["K1", "K14", "D7", "DN315", "1000 m"]),
    );
    expect(plan.querySelector(".legend").textContent).toContain("PVC-U PN10 DN110");
    expect(textsOf(section, "h3, svg text")).toEqual(
      expect.arrayContaining(['Long section to "K14" in shift 7', "T3"]),
    );
  });

  test("shows a flow in every pipe", () => {
    const flows = column(tableIn(document, "Pipe schedule"), "Greatest flow");
    expect([flows.length, flows.filter((flow) => Number(flow) >= 12).length]).toEqual([28, 28]);
  });

  test("says each note once, and ends with its method", () => {
    const notes = textsOf(document, "li");
    expect(new Set(notes).size).toBe(notes.length);
    expect(html.match(/Viscosity|CU and DU are hydraulic only/g)).toHaveLength(2);
    expect(textsOf(document.querySelector("main").lastElementChild, "h3").at(-1)).toBe("Method");
  });

  test("has its working in a workbook, though not on a page", async () => {
    const { sheets } = (await readBook(toXlsx(reportOf(SCHEME_JOB, large)), "report.xlsx")).book;
    expect(sheets.map(({ name }) => name)).toEqual([
      ...[
        "Summary",
        "Bill of materials",
        "Kinds of lateral",
        "Pipe schedule",
        "Valve schedule",
        "Pumps",
        "Schedule of runs",
      ],
      ...["Pipes", "Nodes", "Sections", "Laterals"],
    ]);
    expect(html).not.toContain("Appendix");
  });
});

test("the schedules have the most that any shift gives, and the appendix has every shift", async () => {
  const settings = { minimumPressure: "10m" };
  const page = parseHTML(
    await htmlOf(SCHEME_JOB, runScheme(TWO_BLOCKS.tables, settings), true),
  ).document;
  const shifts = ["1", "2"].map((shift) => schemeJson(TWO_BLOCKS.tables, { ...settings, shift }));
  const most = (list, ids, key) =>
    Math.max(
      ...shifts.flatMap((shift) =>
        shift[list].filter(({ id }) => ids.includes(id)).map((each) => each[key]),
      ),
    );

  const pipes = tableIn(page, "Pipe schedule");
  for (const [at, [id, from, to]] of pipes.slice(1).entries()) {
    expect(Number(column(pipes, "Greatest flow")[at])).toBeWithin(
      1000 * most("pipes", [id], "flow"),
      0.005,
    );
    expect(Number(column(pipes, "Greatest pressure")[at])).toBeWithin(
      most("nodes", [from, to], "pressure"),
      0.05,
    );
  }
  expect(column(pipes, "In shift")).toEqual(["2", "1", "2"]);

  const valves = tableIn(page, "Valve schedule");
  expect(valves.slice(1).map((row) => row.slice(0, 3).join())).toEqual([
    "Filter,Filter,",
    "V1,Apples,1",
    "V2,Pears,2",
  ]);
  for (const [at, { regulator }] of shifts[0].zones.entries())
    expect(Number(column(valves, "Setting")[at + 1]) - regulator).toBeWithin(0.05, 0.05);

  const worked = tableIn(page, "Pipes")
    .slice(1)
    .map(([shift, id]) => `${id} ${shift}`);
  expect(worked.filter((row) => row.startsWith("M"))).toEqual(["M1 1", "M2 1", "M1 2", "M3 2"]);
});

test.each([
  {},
  { methods: "barr5,barr6,haaland,swamee-jain" },
  { methods: "barr6,chen,fang,moody,haaland,blasius,rough,churchill" },
])("a comparison of three pipes with %j fits in two pages", async (settings) => {
  const compared = run(COMPARE_JOB, ["Flow (L/s),Diameter (mm)\n2,50\n10,100\n60,225"], settings);
  expect(await printedPages(await htmlOf(COMPARE_JOB, compared))).toBe(2);
});

test("a terminal gets a large design's summary, and the rest with --full", () => {
  const [pipes, nodes, zones, laterals] = Object.entries(LARGE_SCHEME.tables).map(
    ([name, cells]) => {
      writeFileSync(folder.file(`${name}.csv`), toCsv(cells));
      return folder.file(`${name}.csv`);
    },
  );
  const printed = (...flags) =>
    pipeloss(["scheme", pipes, nodes, zones, "--laterals", laterals, ...flags]).stdout;
  const [brief, full] = [printed(), printed("--full")];
  expect(brief.split("\n").length).toBeLessThan(100);
  expect(brief).toMatch(/^Zones[^]*Bill of materials[^]*Add --full[^]*Passes in all 7 shifts/);
  expect([brief, full].map((text) => /Pipe schedule[^]*Darcy-Weisbach/.test(text))).toEqual([
    false,
    true,
  ]);
});

test("a summary says once that CU and DU are hydraulic, though its first zone's flows are fixed", () => {
  const table = [
    ["Zone", "Length (m)", "Diameter (mm)", "Outflow (L/s)", "Rated pressure (m)"],
    ["A", 20, 60, 2, "-"],
    ["B", 20, 60, 2, 30],
    ["C", 20, 60, 2, 30],
  ];
  const [, ...rows] = evaluate("SUBMAIN_SUMMARY", table, [["Inlet pressure (m)", 30]]);
  expect(rows.map((row) => row.at(-1).includes("hydraulic only"))).toEqual([false, true, false]);
});
