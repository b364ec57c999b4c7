import type { Position } from "../address.js";
import { isFilled } from "../cell-kinds.js";
import type { Source } from "../source.js";

/** The headings of a list of settings, as the pane writes them. */
export const LIST_HEADINGS = ["Setting", "Value"] as const;

const lists = new WeakMap<Source, Position[]>();

/** Where each list starts that stands beside a table, and so has its columns to itself. */
export function listsBeside(source: Source): Position[] {
  const [name, value] = LIST_HEADINGS;
  const found =
    lists.get(source) ??
    source.cells.flatMap((cells, row) => {
      const column = cells.indexOf(name);
      const isList = column > 0 && cells[column + 1] === value;
      return isList && cells.slice(0, column).some((cell) => isFilled(source, cell))
        ? { row, column }
        : [];
    });
  lists.set(source, found);
  return found;
}

/** Whether a cell is a name or a value in such a list. However empty the list, it is no heading. */
export function isListed(source: Source, { row, column }: Position): boolean {
  return listsBeside(source).some(
    (list) => row > list.row && (column === list.column || column === list.column + 1),
  );
}
