import * as fx from "@borgar/fx/xlsx";
import { respelt } from "./stored-form.js";

/** How one sheet has changed. Its functions give undefined for a line that has been deleted. */
interface SheetMoves extends Record<
  "row" | "column",
  (index: number, toward?: 1 | -1) => number | undefined
> {
  name: string;
}

function movedReference(
  text: string,
  home: string,
  movesOn: (sheet: string) => SheetMoves | undefined,
): string {
  const reference = fx.parseA1Ref(text);
  if (!reference || !("range" in reference) || reference.workbookName) return text;
  const { sheetName, range } = reference;
  const moves = movesOn(sheetName || home);
  if (!moves) return text;

  const isRange = text.slice(text.lastIndexOf("!") + 1).includes(":");
  // A whole row has no left, and a whole column no top.
  const edge = (
    index: number | null | undefined,
    axis: "row" | "column",
    toward: 1 | -1,
  ): number | null | undefined =>
    typeof index === "number" ? moves[axis](index, isRange ? toward : undefined) : null;
  const edges = {
    top: edge(range.top, "row", 1),
    bottom: edge(range.bottom, "row", -1),
    left: edge(range.left, "column", 1),
    right: edge(range.right, "column", -1),
  };
  if (Object.values(edges).includes(undefined)) return "#REF!";
  const moved = {
    sheetName: sheetName && moves.name,
    range: { ...range, ...edges },
  } as typeof reference;
  const [before, after] = [reference, moved].map((each) => fx.stringifyA1Ref(each));
  return before === after ? text : after;
}

/**
 * A formula as a spreadsheet would have respelt it, while rows, columns and sheets' names changed.
 * @param home its sheet's earlier name
 */
export function movedFormula(
  formula: string,
  home: string,
  movesOn: (sheet: string) => SheetMoves | undefined,
): string {
  return respelt(formula, (token) =>
    fx.isRange(token) ? movedReference(token.value, home, movesOn) : undefined,
  );
}

export const rangesIn = (formula: string): string[] =>
  fx
    .tokenize(formula)
    .filter(fx.isRange)
    .map(({ value }) => value);

/** The same formula, wherever it stands and whatever it reads. */
export const withoutRanges = (formula: string): string =>
  respelt(formula, (token) => (fx.isRange(token) ? "A1" : undefined));
