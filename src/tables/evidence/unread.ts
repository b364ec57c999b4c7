import type { Cell } from "../../cells/cell.js";
import { attempt } from "../../cells/input-error.js";
import { readNumber, splitNumber, type DecimalMark } from "../../units/numbers.js";
import { isIdleUnit, isUnit } from "../../units/unit-names.js";
import { bracketedIn, splitHeading } from "../heading.js";
import { hasWord, mentions } from "../languages/vocabulary.js";
import type { Row } from "../rows/row.js";

export interface TypedFigure {
  /** Undefined for a labelled value. */
  row?: Row<string>;
  /** In the column's unit. */
  value: number;
}

/** A column that names no input. A labelled value outside the table is such a column of one cell. */
export interface Unread {
  /** Its heading, without the unit. */
  name: string;
  /** From its heading, or else from after its figures. */
  unit: string;
  cells: Cell[];
  /** Without any 0, which says nothing. */
  figures: TypedFigure[];
  /** Undefined for a labelled value. */
  among?: {
    rows: readonly Row<string>[];
    headings: string[];
    /** It stands to the left of every column of figures that was read. */
    isLeading: boolean;
    /** It has one value for each zone. */
    isByZone: boolean;
  };
}

/** "12A", "1-2" and "2024-03-01" are names, unless the heading has a unit. "56.5 AHD" is a figure. */
function figureIn(cell: Cell, hasUnit: boolean, mark?: DecimalMark): [number, string] {
  if (typeof cell === "number") return [cell, ""];
  const typed = typeof cell === "string" ? splitNumber(cell) : undefined;
  if (!typed) return [0, ""];
  const { suffix, text } = typed;
  const unit = isUnit(suffix) ? suffix : "";
  if (suffix && !unit && !hasUnit && !/^[^\p{L}]+ \p{L}+$/u.test(text)) return [0, ""];
  const value = attempt(() => readNumber(typed, mark ?? "."));
  return [typeof value === "number" ? value : 0, unit];
}

/** The h of "Height h" is no hour, and the min of "Head (min)" no minute. "$/m" is all unit. */
function nameAndUnit(heading: string): Pick<Unread, "name" | "unit"> {
  const { name, unit } = splitHeading(heading);
  if (/^ha$|\p{Sc}/u.test(heading) && isIdleUnit(heading)) return { name: "", unit: heading };
  const isHydraulic = mentions(name, ["Pressure", "Head", "Loss", "Elevation", "Flow"]);
  const isSet = bracketedIn(heading) === unit || hasWord(name, "harmless");
  const isSymbol = /^([hslt]|min)$/i.test(unit) && (isHydraulic || !isSet);
  return isSymbol ? { name: heading, unit: "" } : { name, unit };
}

export function unreadOf(heading: string, cells: Cell[], rows: Row<string>[] = []): Unread {
  const { name, unit } = nameAndUnit(heading);
  const read = cells.map((cell, at) => figureIn(cell, unit !== "", rows[at]?.layout.decimalMark));
  return {
    name,
    unit: unit || (read.find(([, own]) => own)?.[1] ?? ""),
    cells,
    figures: read.flatMap(([value], at) => (value === 0 ? [] : { row: rows[at], value })),
  };
}
