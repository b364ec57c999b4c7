import { expect, test } from "vitest";
import { isPercentFormat } from "../../src/cells/cell.js";
import { readFileSheets } from "../../src/files/read-file.js";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { xlsxOf } from "../support/books.js";
import { lateral } from "../support/jobs.js";

const HEADINGS = [
  "ID (mm)",
  "Length (m)",
  "Spacing (m)",
  "Emitter flow (L/h)",
  "Rated pressure (m)",
  "Slope (%)",
];
const FIGURES = [14.2, 40, 0.5, 2, 10];

/** A workbook whose Slope has Excel's built-in format 9, which is "0%". */
function bookWithSlope(slope) {
  const cells = [HEADINGS, [...FIGURES, slope]].flatMap((row, at) =>
    row.map((cell, index) => ["ABCDEF"[index] + (at + 1), cell]),
  );
  const styles =
    '<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><cellXfs><xf numFmtId="0"/><xf numFmtId="9" applyNumberFormat="1"/></cellXfs></styleSheet>';
  const parts = unzipSync(
    xlsxOf({ Tube: Object.fromEntries(cells) }, { parts: { "xl/styles.xml": styles } }),
  );
  const replace = (part, text, by) =>
    (parts[part] = strToU8(strFromU8(parts[part]).replace(text, by)));
  replace("xl/worksheets/sheet1.xml", '<c r="F2"', '<c r="F2" s="1"');
  const link =
    '<Relationship Id="s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/>';
  replace("xl/_rels/workbook.xml.rels", "</Rel", `${link}</Rel`);
  return zipSync(parts);
}

test.each([5, 15, -3])(
  "in a workbook, a cell that shows %d%% is that many per cent",
  async (slope) => {
    const [sheet] = await readFileSheets(bookWithSlope(slope / 100), "book");
    const [shown, typed] = [sheet, [HEADINGS, [...FIGURES, slope]]].map((table) =>
      lateral(table, { inletPressure: "12m" }),
    );
    expect([shown.laterals[0].minPressure, shown.doubts.length]).toEqual([
      typed.laterals[0].minPressure,
      typed.doubts.length,
    ]);
  },
);

test("a sign that a format only prints is no percentage", () => {
  expect(["0%", "0.0%;[Red]-0.0%", '0"%"', "0\\%", "General"].map(isPercentFormat)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
