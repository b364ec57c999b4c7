import { areaAt, parseAreaAddress } from "../../cells/address.js";
import { verdictHighlights } from "../../workbook/colours.js";
import type { SheetPlan } from "../../workbook/sheets.js";
import { AS_TEXT, type Edit } from "../../workbook/workbook.js";
import { EXAMPLE_SUBMAIN, SUBMAIN_HEADINGS } from "../examples/data/submain.js";
import {
  firstOf,
  inputs,
  liveTable,
  sheetOf,
  titled,
  type Case,
  type LiveColumn,
} from "../live-table.js";

// Each row has its own formulas, so that it can be read and used in Goal Seek. SUM passes over text
// and over a row with no formulas, so a sum that would miss either gives #N/A.

const ROWS = 100;
/** As the sheet numbers them. */
const [FIRST, LAST] = [14, 13 + ROWS];

const SETTINGS: [label: string, value: number][] = [
  ["Inlet pressure (m)", 35],
  ["Inlet elevation (m)", 4.2],
  ["Roughness (mm)", 0.007],
  ["Temperature (°C)", 20],
  ["Max velocity (m/s)", 1.6],
  ["Max variation (%)", 20],
];
const [INLET_PRESSURE, INLET_ELEVATION, ROUGHNESS, TEMPERATURE, MAX_VELOCITY, MAX_VARIATION] =
  SETTINGS.map((_, index) => `$C$${4 + index}`);

/** Its cell is text, so that 20 and 20% are the same. */
const VARIATION_LIMIT = `VALUE(SUBSTITUTE(${MAX_VARIATION},"%",""))`;

const INPUT_DIGITS = [undefined, 1, 1, 2, 2, 2];

/** A column from the heading to the row after the last, so that it takes in a row put at either end. */
const whole = (first: string, last = first): string =>
  `$${first}$${FIRST - 1}:$${last}$${LAST + 1}`;

/** How a formula spells the inputs of its own row. */
interface RowSpelling {
  input: (column: string, row: number) => string;
  /** Its place in the table, from 1. */
  number: (row: number) => string;
  /** The outflows from that row on. */
  flow: (row: number) => string;
}

/** A plain reference would follow an input that is cut and pasted, and leave its own row unread. */
const BY_POSITION: RowSpelling = {
  input: (column) => `INDEX($${column}:$${column},ROW())`,
  number: () => `ROW()-ROW($L$${FIRST - 1})`,
  flow: (row) => `SUMIF(${whole("L")},">="&L${row},${whole("D")})`,
};

const BY_ADDRESS: RowSpelling = {
  input: (column, row) => `${column}${row}`,
  number: (row) => String(row - FIRST + 1),
  flow: (row) => `SUM(D${row}:D${LAST})`,
};

function columnsWith({ input, number, flow }: RowSpelling): LiveColumn[] {
  function resultColumn(
    heading: string,
    digits: number,
    formula: (at: (column: string) => string, row: number) => string,
  ): LiveColumn {
    const each = (_: unknown, index: number): string => {
      const row = FIRST + index;
      const at = (column: string): string => input(column, row);
      return `=IF(COUNTA(${[..."BCDEF"].map(at)})=0,"",${formula(at, row)})`;
    };
    return { heading, digits, each };
  }

  const viscosity = `PL.VISCOSITY(${TEMPERATURE})`;
  return [
    ...SUBMAIN_HEADINGS.map((heading, index) => ({
      heading,
      digits: INPUT_DIGITS[index],
      values: Array.from({ length: ROWS }, (_, row) => EXAMPLE_SUBMAIN[row]?.[index] ?? null),
    })),
    resultColumn(
      "Flow (L/s)",
      2,
      (_, row) => `IF(COUNT(${whole("D")})<COUNTA(${whole("D")})-1,NA(),${flow(row)})`,
    ),
    resultColumn("Velocity (m/s)", 2, (at, row) => `PL.VELOCITY(G${row},${at("C")},"L/s")`),
    resultColumn("Re", 0, (at, row) => `PL.REYNOLDS(G${row},${at("C")},"L/s",${viscosity})`),
    resultColumn(
      "Loss (m)",
      3,
      (at, row) =>
        `PL.HF_DW(G${row},${at("C")},${at("B")},${ROUGHNESS},"L/s",${viscosity},${at("E")})`,
    ),
    resultColumn("Pressure (m)", 2, (at, row) => {
      const losses = `J$${FIRST - 1}:J${row}`;
      const lacksLevel = `COUNT(${INLET_PRESSURE},${INLET_ELEVATION},${at("F")})<3`;
      // Each row under the heading must have a loss: an empty one may be a section left out.
      const lacksLoss = `COUNT(${losses})<ROWS(${losses})-1`;
      return `IF(OR(${lacksLevel},${lacksLoss}),NA(),${INLET_PRESSURE}+${INLET_ELEVATION}-SUM(${losses})-${at("F")})`;
    }),
    resultColumn("No.", 0, (_, row) => number(row)),
  ];
}

const FIGURES = [
  ["Total flow (L/s)", `=MAX(${whole("G")})`],
  ["Top velocity (m/s)", `=MAX(${whole("H")})`],
  ["Lowest pressure (m)", `=MIN(${whole("K")})`],
  ["Highest pressure (m)", `=MAX(${whole("K")})`],
  ["Pressure variation (%)", "=100*(G7-G6)/G7"],
];
const [, TOP_VELOCITY, LOWEST, , VARIATION] = FIGURES.map((_, index) => `G${4 + index}`);

/** The first that is true gives the verdict. */
const FINDINGS: Case[] = [
  [
    `COUNT($C$4:$C$8)+ISNUMBER(${VARIATION_LIMIT})<${SETTINGS.length}`,
    "Check: each setting needs a number.",
  ],
  [
    `ISERROR(${LOWEST})`,
    "Check: a row shows an error. Give it plain numbers for its length, diameter and elevation, and its formulas. Delete any empty row above it.",
  ],
  [`COUNT(${whole("K")})=0`, "Check: no section has a pressure. Fill in the table."],
  [
    `MAX(${[..."BCDEF"].map((column) => `COUNTA(${whole(column)})`)})-1>MIN(${[..."GHJKL"].map((column) => `COUNT(${whole(column)})`)})`,
    "Check: a row lacks some of its formulas. Copy them from the row above.",
  ],
  [
    `COUNTA(B${LAST + 1}:F${LAST + ROWS})>0`,
    "Check: something is under the shaded rows. Insert rows above it, and fill the formulas down.",
  ],
  [`MIN(${whole("D")})<0`, "Check: an outflow is negative."],
  [`${VARIATION_LIMIT}<1`, "Check: Max variation is under 1%. Type 20 or 20%, and not 0.2."],
  [`MIN(${LOWEST},${INLET_PRESSURE})<=0`, "Fail: the pressure falls to 0 or below."],
  [`${TOP_VELOCITY}>${MAX_VELOCITY}`, "Fail: the velocity is over its limit."],
  [`${VARIATION}>${VARIATION_LIMIT}`, "Fail: the pressure varies by more than its limit."],
  [`${TOP_VELOCITY}<0.01`, "Check: the water hardly moves. Outflows are in L/s."],
];

const VERDICT = firstOf(
  FINDINGS,
  '"Pass: velocity and pressure variation are within their limits. Not checked: minimum pressure; ratings; surge."',
);

function summary(): Edit {
  return {
    blocks: [
      {
        at: { row: 3, column: 4 },
        entries: FIGURES.map(([label, formula]) => [label, null, { formula }]),
      },
      { at: { row: 10, column: 0 }, entries: [[{ formula: `=${VERDICT}` }]] },
    ],
    formats: [{ area: areaAt({ row: 3, column: 6 }, FIGURES.length), numberFormat: "0.00" }],
    highlights: verdictHighlights(parseAreaAddress("A11:L11")),
  };
}

/** @param isPlain with plain references, which give the same values and are easier to calculate */
export function submainSheet(isPlain = false): SheetPlan {
  return sheetOf(
    "Submain",
    titled(
      "A 30-section submain",
      "One row for each section, from the inlet. Outflow and elevation are at its far end, and its diameter is the bore. Change any shaded cell.",
    ),
    inputs(3, SETTINGS),
    summary(),
    liveTable({ row: FIRST - 2, column: 0 }, ROWS, columnsWith(isPlain ? BY_ADDRESS : BY_POSITION)),
    {
      formats: [MAX_VARIATION, `A${FIRST}:A${LAST}`].map((address, index) => ({
        area: parseAreaAddress(address),
        numberFormat: AS_TEXT,
        alignment: index === 0 ? "Right" : "Left",
      })),
      frozenRows: FIRST - 1,
    },
  );
}
