import { isBlank, isError, quote, type Cell } from "../../cell.js";
import { areaAt } from "../../tables/address.js";
import { freeSheetName } from "../../workbook/sheets.js";
import type { Entry, Workbook } from "../../workbook/workbook.js";
import { isBusy, readUntil } from "./calculating.js";

export interface Check {
  passed: boolean;
  text: string;
}

const CORNER = { row: 0, column: 0 };

/** Columns A to C are inputs, and D to G the formulas under test. */
const PROBES: Entry[][] = [
  [
    5000,
    5000,
    "=1+1",
    ...[
      '=PIPE.HF_DW(62, 225, 25, 0.007, "L/s")',
      "=PIPE.REGIME(A1:A3)",
      "=PIPE.REGIME(B1:B2)",
      "=PIPE.HF_DW(62, 225, 25, 0.007)",
    ].map((formula) => ({ formula })),
  ],
  [null, { formula: "=1/0" }, "1-2"],
  [3000],
];

function judge(columns: (Cell | undefined)[][]): Check[] {
  const [, , texts, [loss], regimes, [sound, spoilt], [slip]] = columns;
  const check = (passed: boolean, good: string, bad: string): Check => ({
    passed,
    text: passed ? good : bad,
  });
  const code = (cell: Cell | undefined): string | false => isError(cell) && cell.error;
  const calculates = check(
    typeof loss === "number" && Math.abs(loss - 0.19841) < 1e-5,
    "Functions calculate: HF_DW gives 0.19841 m.",
    `HF_DW gives ${quote(loss)}, not 0.19841. Check that calculation is automatic, then clear Excel's add-in cache and restart it.`,
  );
  if (!calculates.passed) return [calculates];
  return [
    calculates,
    check(
      regimes[2] === "critical",
      "Results spill over ranges.",
      "Results do not spill. This Excel needs dynamic arrays.",
    ),
    check(
      isBlank(regimes[1]),
      "Blank cells arrive as blanks.",
      "Blank cells arrive as 0 in this Excel. A blank roughness reads as smooth pipe, so fill in every roughness and level.",
    ),
    check(
      sound === "turbulent" && code(spoilt) === "#DIV/0!",
      "An error in a range passes through to its own cell only.",
      `An error in a range gives ${quote(sound)} for a sound row and ${quote(spoilt)} for its own.`,
    ),
    check(
      code(slip) === "#VALUE!",
      "Bad input is refused with #VALUE!.",
      `Bad input gives ${quote(slip)}, not #VALUE!.`,
    ),
    check(
      texts[0] === "=1+1" && texts[1] === "1-2",
      "Names such as 1-2 are written as text.",
      "Names such as 1-2 are changed when they are written. Check them on inserted sheets.",
    ),
  ];
}

/** Tries the functions on a scratch sheet, which is removed whatever happens. */
export async function checkInstallation(workbook: Workbook): Promise<Check[]> {
  const { sheet: active } = await workbook.selection();
  const scratch = await freeSheetName(workbook, "Pipeloss check");
  await workbook.addSheet(scratch);
  try {
    await workbook.write(scratch, CORNER, PROBES);
    const rows = await readUntil(
      () => workbook.read(scratch, areaAt(CORNER, PROBES.length, PROBES[0].length)),
      ([first]) => first.every(({ value }) => !isBlank(value) && !isBusy(value)),
    );
    return judge(PROBES[0].map((_, column) => rows.map((row) => row[column].value)));
  } finally {
    await workbook.deleteSheet(scratch);
    await workbook.show(active);
  }
}
