import * as fx from "@borgar/fx/xlsx";
import { argumentsOf } from "../../../formulas/expression.js";
import { markIntersections, severalAmong } from "../../../formulas/mark-intersections.js";
import { parseFormula } from "../../../formulas/parse.js";
import { resolveReference, type Scope } from "../../../formulas/resolve.js";
import { respelt, typedForm } from "../../../formulas/stored-form.js";
import { absoluteAddress, sheetPrefix, type Address } from "../../../tables/address.js";
import type { Snapshot } from "../../../workbook/workbook.js";

/** A grid has no tables, so a reference to one becomes a reference to its cells. */
function withoutTables(formula: string, scope: Scope): string {
  const isTable = (name: string): boolean =>
    scope.book.tables.some((table) => table.name.toUpperCase() === name.toUpperCase());
  return respelt(formula, ({ type, value }) => {
    if (type !== fx.tokenTypes.REF_STRUCT && !isTable(value)) return undefined;
    const [meaning] = argumentsOf(resolveReference(value, scope, parseFormula));
    if (meaning?.kind !== "reference") return undefined;
    const { sheet = "", fixed } = meaning.reference;
    const address = absoluteAddress(meaning.reference);
    const prefix = sheet === scope.sheet ? "" : sheetPrefix(sheet);
    return prefix + (fixed.top ? address : address.replace(/\$(?=\d)/g, ""));
  });
}

export type TypeFormula = (stored: string, at: Address, isOrdinary?: boolean) => string;

/** Gives a function that turns this file's formulas into what would be typed for them. */
export function formulaTyper(book: Snapshot): TypeFormula {
  const plain = (stored: string, at: Address): string =>
    book.tables.length > 0 ? withoutTables(typedForm(stored), { ...at, book }) : typedForm(stored);
  const nowhere = { sheet: "", row: 0, column: 0 };
  const names = book.names.map(({ name, formula }) => ({ name, formula: plain(formula, nowhere) }));
  const isSeveral = severalAmong(names);
  const hasNamedRanges = names.some(({ name }) => isSeveral(name));
  return (stored, at, isOrdinary) => {
    const typed = plain(stored, at);
    const mayIntersect = isOrdinary && (hasNamedRanges || typed.includes(":"));
    return mayIntersect ? markIntersections(typed, isSeveral) : typed;
  };
}
