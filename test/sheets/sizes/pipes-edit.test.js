import { expect, test } from "vitest";
import { cellAddress } from "../../../src/cells/address.js";
import { SUBMAIN_SIZE_JOB } from "../../../src/jobs/submain.js";
import { submainProposal } from "../../../src/present/submain/proposal.js";
import { runJob } from "../../../src/reports/run-job.js";
import { pipeCells } from "../../../src/sheets/sizes/pipes-edit.js";
import { view } from "../../support/design.js";

// 4 L/s needs 58.3 mm to stay under 1.5 m/s: DN75, whose bore is 67.8 mm.
const sheetOf = (headings, cells) =>
  view([
    ["Inlet pressure (m)", 30],
    [],
    ["Length (m)", "Outflow (L/s)", ...headings],
    [10, 4, ...cells],
  ]);
const DN75 = "PVC-U PN10 DN75";

function cellsFor(sheet, sizes = [["PVC-U PN10"]]) {
  const sized = runJob(
    SUBMAIN_SIZE_JOB,
    { table: sheet.source, sizes: { name: "sizes", cells: sizes } },
    {},
  );
  const { cells } = pipeCells(sheet, submainProposal(sized).parts[0]);
  return Object.fromEntries(cells.map((cell) => [cellAddress(cell), cell.formula ?? cell.value]));
}

test.each([
  ["no pipes", [], [], { C3: "Pipe", C4: DN75 }],
  ["a blank Diameter", ["Pipe", "Diameter (mm)"], [], { C4: DN75 }],
  ["a bore in inches", ["Pipe", "ID (in)"], ["old", 2], { C4: DN75, D4: '=PIPE.BORE(C4, "gpm")' }],
  ["a bore in centimetres", ["Diameter (cm)"], [5], { C4: "", D3: "Pipe", D4: DN75 }],
  [
    "an outside diameter",
    ["OD (mm)", "Wall (mm)"],
    [63, 3],
    { C4: "", D4: "", E3: "Pipe", E4: DN75 },
  ],
  [
    "the old pipe's rating",
    ["Pipe", "Rating (bar)", "Class"],
    ["old", 16, "PN16"],
    { C4: DN75, D4: "", E4: "" },
  ],
])("a table with %s takes a standard pipe", (_, headings, cells, expected) => {
  expect(cellsFor(sheetOf(headings, cells))).toEqual(expected);
});

test("a pipe of the user's own is only named, and the old bore is cleared", () => {
  const own = [
    ["Name", "Diameter (mm)", "Roughness (mm)", "Rating (kPa)"],
    ["Blue", 70, 0.1, 400],
  ];
  expect(cellsFor(sheetOf(["Diameter (mm)"], [50]), own)).toEqual({
    C4: "",
    D3: "Pipe",
    D4: "Blue",
  });
});
