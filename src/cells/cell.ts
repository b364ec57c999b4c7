export interface ErrorCell {
  /** As Excel shows it, such as "#VALUE!". */
  error: string;
  message?: string;
}

/** What a cell holds. A blank is `null` or "". */
export type Cell = number | string | boolean | ErrorCell | null;

/** Rows of cells. */
export type Cells = Cell[][];

export function isError(cell: unknown): cell is ErrorCell {
  return typeof cell === "object" && cell !== null && "error" in cell;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** A cell as it appears in a message. */
export function quote(cell: Cell | undefined): string {
  if (isBlank(cell)) return "blank";
  if (isError(cell)) return cell.error;
  if (typeof cell !== "string") return String(cell).toUpperCase();
  return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
}

/** Whether a number format shows 0.05 as 5%. A sign in quotes, or after a backslash, is only text. */
export const isPercentFormat = (format = ""): boolean =>
  format.replace(/"[^"]*"|[\\_*]./g, "").includes("%");

/** A cell in such a format, as it is read: 0.05 is "5%". */
export const asPercent = (cell: Cell): Cell =>
  typeof cell === "number" && cell !== 0 ? `${Number((100 * cell).toPrecision(12))}%` : cell;
