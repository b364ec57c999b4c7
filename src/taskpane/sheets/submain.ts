import type { Cells } from "../../cell.js";
import { callFormula } from "../../functions/example-formula.js";
import { EXAMPLE_SUBMAIN, SUBMAIN_HEADINGS } from "../../submain/example.js";
import type { SheetPlan } from "../../workbook/sheets.js";
import { inputs, liveTable, sheetOf, titled, type LiveColumn } from "./live-table.js";

const KEYS = ["section", "length", "diameter", "outflow", "minorK", "elevation"];
const DIGITS = [undefined, 1, 1, 2, 2, 2];
const [INLET_PRESSURE, INLET_ELEVATION, ROUGHNESS] = ["$C$4", "$C$5", "$C$6"];
const UNITS = '"L/s"';
const TEMPLATE_ROWS = 30;

function inputColumns(rows: Cells): LiveColumn[] {
  return SUBMAIN_HEADINGS.map((heading, index) => ({
    key: KEYS[index],
    heading,
    digits: DIGITS[index],
    values: rows.map((row) => row[index] ?? null),
  }));
}

/** A submain worked column by column. */
export function submainSheet(): SheetPlan {
  const last = EXAMPLE_SUBMAIN.length - 1;
  const columns: LiveColumn[] = [
    ...inputColumns(EXAMPLE_SUBMAIN),
    {
      key: "flow",
      heading: "Flow (L/s)",
      digits: 2,
      each: ({ cell }, row) => `=SUM(${cell("outflow", row)}:${cell("outflow", last)})`,
    },
    {
      heading: "Velocity (m/s)",
      digits: 2,
      spill: ({ range }) => callFormula("VELOCITY", range("flow"), range("diameter"), UNITS),
    },
    {
      key: "re",
      heading: "Re",
      digits: 0,
      spill: ({ range }) => callFormula("REYNOLDS", range("flow"), range("diameter"), UNITS),
    },
    {
      heading: "f",
      digits: 5,
      spill: ({ range }) =>
        callFormula("COLEBROOK", range("re"), `${ROUGHNESS}/${range("diameter")}`),
    },
    {
      key: "loss",
      heading: "Loss (m)",
      digits: 3,
      spill: ({ range }) =>
        callFormula(
          "HF_DW",
          range("flow"),
          range("diameter"),
          range("length"),
          ROUGHNESS,
          UNITS,
          "",
          range("minorK"),
        ),
    },
    {
      heading: "Pressure (m)",
      digits: 3,
      each: ({ cell }, row) =>
        `=${INLET_PRESSURE}+${INLET_ELEVATION}-SUM(${cell("loss", 0)}:${cell("loss", row)})-${cell("elevation", row)}`,
    },
  ];
  return sheetOf(
    "Submain",
    titled(
      "A 30-section submain",
      "Each column of results is one PIPE formula, or a plain sum. Change any shaded cell.",
    ),
    inputs(3, [
      ["Inlet pressure (m)", 35],
      ["Inlet elevation (m)", 4.2],
      ["Roughness (mm)", 0.007],
    ]),
    liveTable({ row: 7, column: 0 }, EXAMPLE_SUBMAIN.length, columns),
  );
}

export function submainTemplate(): SheetPlan {
  return sheetOf(
    "New submain",
    titled(
      "Submain",
      "One row for each section, from the inlet. Outflow and elevation are at its far end. Leave Diameter blank to have it sized.",
    ),
    liveTable(
      { row: 3, column: 0 },
      TEMPLATE_ROWS,
      inputColumns(Array.from({ length: TEMPLATE_ROWS }, () => [])),
    ),
  );
}
