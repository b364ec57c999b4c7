import type { Place } from "../../audit/find/findings.js";
import { addressKey, type Address } from "../../cells/address.js";
import { addTo } from "../../cells/groups.js";
import { listOf } from "../../cells/words.js";
import { NAMESPACE } from "../../functions/declaration.js";
import { TWINS } from "../../functions/native/twins.js";
import type { Snapshot } from "../../workbook/workbook.js";
import { pipeFunctionsIn } from "./calls.js";
import type { FormulaAt } from "./rewrite.js";

/** What still needs the add-in. */
export interface Remaining {
  places: (Place & { reason: string })[];
  /** Defined names, which are the user's and so are never rewritten. */
  names: string[];
}

/** Cells that were left for one reason, which has no capital and no stop. */
export interface Left {
  reason: string;
  cells: readonly Address[];
}

export function pipeFormulasIn({ sheets }: Snapshot): FormulaAt[] {
  return sheets.flatMap(({ name: sheet, cells }) =>
    cells.flatMap(({ row, column, formula = "", isSpilt }) =>
      !isSpilt && pipeFunctionsIn(formula).length > 0 ? { sheet, row, column, formula } : [],
    ),
  );
}

function lackOf({ formula }: FormulaAt, twins: ReadonlySet<string>): string {
  const lacking = pipeFunctionsIn(formula).filter((name) => !twins.has(name));
  const names = listOf(lacking.map((name) => `${NAMESPACE}.${name}`));
  if (lacking.length === 0) return "it has not been rewritten. Share again";
  const areTwinned = lacking.every((name) => TWINS.some((twin) => twin.declaration.name === name));
  return `${names} ${lacking.length > 1 ? "have" : "has"} no PL version${areTwinned ? " in this workbook" : ""}`;
}

export function remainingIn(
  book: Snapshot,
  twins: ReadonlySet<string>,
  left: readonly Left[],
): Remaining {
  const reasons = new Map(
    left.flatMap(({ reason, cells }) => cells.map((cell) => [addressKey(cell), reason] as const)),
  );
  const groups = new Map<string, (FormulaAt & { reason: string })[]>();
  for (const cell of pipeFormulasIn(book)) {
    const reason = reasons.get(addressKey(cell)) ?? lackOf(cell, twins);
    addTo(groups, `${cell.sheet}\n${reason}`, { ...cell, reason });
  }
  return {
    places: [...groups.values()].map((cells) => ({ ...cells[0], cells })),
    names: book.names.flatMap(({ name, formula }) =>
      pipeFunctionsIn(formula).length > 0 ? name : [],
    ),
  };
}
