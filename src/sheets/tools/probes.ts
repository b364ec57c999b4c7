import { areaAddress, areaAt, parseAreaAddress, parseCellAddress } from "../../cells/address.js";
import { isBlank, isError, quote, type Cell } from "../../cells/cell.js";
import { literal } from "../../functions/example-formula.js";
import { readCalculated, readUntil } from "../../workbook/calculating.js";
import type { Entry, Workbook } from "../../workbook/workbook.js";
import { keepingBlanks, LARGE_TABLE_REMEDY } from "../design/live-formulas.js";

/** A scratch sheet that holds INPUTS, with its formulas calculated. */
export interface Bench {
  workbook: Workbook;
  sheet: string;
  valueAt: (address: string) => Cell | undefined;
}

/** One behaviour of the host that Pipeloss relies on, or works round. */
export interface Probe {
  name: string;
  /** What was seen, and whether Pipeloss is sound with it. */
  run: (bench: Bench) => Promise<[isSound: boolean, seen: string]> | [boolean, string];
}

const TABLE = [
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)"],
  [25, 225, 62],
];

const formulas = (...texts: string[]): Entry[] => texts.map((formula) => ({ formula }));

/** Columns A to C are inputs, and D to K the formulas under test. */
export const INPUTS: Entry[][] = [
  [
    5000,
    5000,
    "=1+1",
    ...formulas(
      '=PIPE.HF_DW(62, 225, 25, 0.007, "L/s")',
      "=PIPE.REGIME(A1:A3)",
      "=PIPE.REGIME(B1:B2)",
      "=PIPE.HF_DW(62, 225, 25, 0.007)",
      "=PIPE.PRESSURE(A1:A3)",
      `=PIPE.PRESSURE(${keepingBlanks("A1:A3")})`,
      '=PIPE.HF_DW(62, 225, 25, 0.007, "L/s", A2)',
      `=PIPE.SUBMAIN_SUMMARY(${literal(TABLE)})`,
    ),
  ],
  [null, { formula: "=1/0" }, "1-2"],
  [3000],
];

const isExampleLoss = (cell: Cell | undefined): boolean =>
  typeof cell === "number" && Math.abs(cell - 0.19841) < 1e-5;
const codeOf = (cell: Cell | undefined): string | false => isError(cell) && cell.error;

export const CALCULATES: Probe = {
  name: "Functions calculate",
  run: ({ valueAt }) =>
    isExampleLoss(valueAt("D1"))
      ? [true, "HF_DW gives 0.19841 m"]
      : [
          false,
          `HF_DW gives ${quote(valueAt("D1"))}, not 0.19841. Check that calculation is automatic, then clear Excel's add-in cache and restart it`,
        ],
};

async function hearsEdits({ workbook, sheet }: Bench): Promise<[boolean, string]> {
  let heard = 0;
  await workbook.watch(() => (heard ||= performance.now()));
  const start = performance.now();
  await workbook.write(sheet, parseCellAddress("A9"), [[1]]);
  await readUntil(async () => heard, Boolean, 5);
  return heard
    ? [true, `an edit was heard in ${Math.round(heard - start)} ms`]
    : [
        false,
        "Excel did not tell the pane of an edit, so the pane may show an old verdict. Trust the one on the sheet",
      ];
}

async function takesLargeTables({ workbook, sheet }: Bench): Promise<[boolean, string]> {
  const at = parseCellAddress("A11");
  const formula = `=PIPE.SUBMAIN_SUMMARY(${keepingBlanks("A12:T1011")})`;
  await workbook.write(sheet, { ...at, row: at.row + 1 }, TABLE);
  await workbook.write(sheet, { ...at, column: 21 }, [[{ formula }]]);
  const [[{ value }]] = await readCalculated(
    workbook,
    () => workbook.read(sheet, areaAt({ ...at, column: 21 })),
    ([[cell]]) => [cell.value],
  );
  return value === "Zone"
    ? [true, "20,000 cells are taken"]
    : [false, `20,000 cells are refused, with ${quote(value)}. ${LARGE_TABLE_REMEDY}`];
}

async function keepsLongRecords({ workbook }: Bench): Promise<[boolean, string]> {
  const [key, text] = ["pipeloss.check", "Ø".repeat(600_000)];
  await workbook.saveRecord(key, text);
  const isKept = (await workbook.loadRecord(key)) === text;
  await workbook.saveRecord(key, "");
  return [isKept, `1.2 MB ${isKept ? "came back whole" : "was changed, so Restore may fail"}`];
}

async function takesRules({ workbook, sheet }: Bench): Promise<[boolean, string]> {
  const area = parseAreaAddress("A9");
  const edit = {
    highlights: [{ area, condition: "$A$9=1", tone: "pass" as const }],
    dropDowns: [{ area, choices: ["1", "2"] }],
    frozenRows: 1,
  };
  // The second finds the first's, and replaces it.
  await workbook.edit(sheet, edit);
  await workbook.edit(sheet, edit);
  return [true, "accepted"];
}

export const PROBES: Probe[] = [
  {
    name: "Results spill",
    run: ({ valueAt }) => [
      valueAt("E3") === "critical",
      `the third row is ${quote(valueAt("E3"))}`,
    ],
  },
  {
    name: "Blank cells",
    run: ({ valueAt }) => {
      const [plain, kept] = [valueAt("H2"), valueAt("I2")];
      if (isBlank(plain)) return [true, "they arrive as blanks"];
      return isBlank(kept)
        ? [
            true,
            "they arrive as 0, except in the pane's formulas. In your own, fill in every roughness and level",
          ]
        : [false, "they arrive as 0, even in the pane's formulas. Type - in each blank setting"];
    },
  },
  {
    name: "A blank optional argument",
    run: ({ valueAt }) => [isExampleLoss(valueAt("J1")), `HF_DW gives ${quote(valueAt("J1"))}`],
  },
  {
    name: "An error in a range",
    run: ({ valueAt }) => [
      valueAt("F1") === "turbulent" && codeOf(valueAt("F2")) === "#DIV/0!",
      `a sound row gives ${quote(valueAt("F1"))}, and its own ${quote(valueAt("F2"))}`,
    ],
  },
  {
    name: "Bad input",
    run: ({ valueAt }) => [codeOf(valueAt("G1")) === "#VALUE!", `it gives ${quote(valueAt("G1"))}`],
  },
  {
    name: "Explain this cell",
    async run({ workbook, sheet }) {
      const results = await workbook.replay({ sheet, ...parseCellAddress("G1") });
      const isHeard = results.flat(2).some((cell) => isError(cell) && cell.message);
      return [isHeard, isHeard ? "the message is found" : "the cell was not calculated again"];
    },
  },
  {
    name: "Whole tables",
    run: ({ valueAt }) => [
      valueAt("K1") === "Zone",
      `the first heading is ${quote(valueAt("K1"))}`,
    ],
  },
  {
    name: "Text stays text",
    run: ({ valueAt }) => [
      valueAt("C1") === "=1+1" && valueAt("C2") === "1-2",
      `=1+1 and 1-2 come back as ${quote(valueAt("C1"))} and ${quote(valueAt("C2"))}`,
    ],
  },
  {
    name: "Spilt cells",
    async run({ workbook, sheet }) {
      const isKnown = (await workbook.spills(sheet)).map(areaAddress).includes("E1:E3");
      return isKnown
        ? [true, "their formulas are known"]
        : [
            false,
            "they look like typed ones, so the audit can miss a loop through them. Update Excel",
          ];
    },
  },
  {
    name: "Formulas of names",
    async run({ workbook, sheet }) {
      const formula = "=0.5*SUM(1,2)";
      const read = await workbook.echoName(sheet, formula);
      return [read.startsWith("=0.5*") && read.endsWith("(1,2)"), `${formula} is read as ${read}`];
    },
  },
  { name: "The pane follows the sheet", run: hearsEdits },
  { name: "Colours, lists and frozen rows", run: takesRules },
  { name: "Large tables", run: takesLargeTables },
  { name: "Long records", run: keepsLongRecords },
  {
    name: "Reports",
    run: ({ workbook }) => [
      true,
      workbook.savesFiles ? "they are saved as files" : "they are added as sheets",
    ],
  },
];
