import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { readBook } from "../../src/files/book/read/read-book.js";
import { reportOf } from "../../src/reports/run-job.js";
import { toXlsx } from "../../src/reports/xlsx.js";
import { SUBMAIN_JOB } from "../../src/jobs/submain.js";
import { run } from "../support/jobs.js";
import { converted, usesLibreOffice } from "../support/libreoffice.js";
import { scheme } from "../support/schemes.js";

const PROJECT = "=HYPERLINK(1) &P";
const result = run(SUBMAIN_JOB, [scheme(1, [1])], { inletPressure: "30m", project: PROJECT });
const bytes = toXlsx(reportOf(SUBMAIN_JOB, result));

test("has one font, columns that fit, and frozen headings over their numbers", async () => {
  const { sheets, names } = (await readBook(bytes, "report.xlsx")).book;
  const [summary, , , runs, sections] = sheets;
  expect(sheets.map(({ name }) => name)).toEqual([
    "Summary",
    "Bill of materials",
    "Zones",
    "Schedule of runs",
    "Sections",
  ]);
  expect(summary.cells.map(({ value }) => value)).toEqual(
    expect.arrayContaining([PROJECT, "FAIL"]),
  );
  expect(
    sheets.flatMap(({ cells }) => cells).filter(({ formula, style }) => formula || style?.font),
  ).toEqual([]);
  expect(runs.columns.get(0).size).toBeGreaterThan("PVC-U PN10 DN125".length + 2);
  const alignments = (row) =>
    sections.cells.filter((cell) => cell.row === row).map(({ style }) => style.horizontal);
  expect(alignments(0)).toEqual(alignments(2));
  expect(alignments(0).slice(0, 2)).toEqual(["left", "right"]);
  expect(sections.frozen.rows).toBe(1);
  expect(names.at(-1)).toMatchObject({ name: "_xlnm.Print_Titles", formula: "='Sections'!$1:$1" });
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet5.xml"])).toContain(
    "=HYPERLINK(1) &amp;&amp;P",
  );
});

test.runIf(usesLibreOffice)("twelve sections print on a page for each sheet", () => {
  const [pdf] = converted([bytes], "pdf");
  expect(pdf.toString("latin1").match(/\/Type ?\/Page\b/g)).toHaveLength(5);
});
