import type { Cell } from "../../cells/cell.js";
import { InputError } from "../../cells/input-error.js";
import { nameKey } from "../../cells/words.js";
import { findUnit } from "../../units/unit-names.js";
import { findUnitSystem, impliedUnit, SI, type UnitSystem } from "../../units/unit-systems.js";
import type { Ledger } from "../account/ledger.js";
import { isFigure, roughNumber, textOf } from "../cell-kinds.js";
import { isMeasured, type Field } from "../field.js";
import { splitHeading } from "../heading.js";
import { meaningsOf, means, wordsOf } from "../languages/vocabulary.js";
import type { Schema } from "../schema.js";
import { isToIgnore } from "../settings/column-choices.js";
import type { IsIgnored } from "../settings/ignored.js";
import { orRemove } from "../settings/remedies.js";
import { placeOfCell, placeOfRow, type Source } from "../source.js";
import { callName } from "./chosen.js";
import { headingsOf, type Headed, type Header, type HeaderColumn } from "./header.js";

export interface Column<Key> extends HeaderColumn<Key> {
  field: Field;
  /** What the Columns and Ignore settings call it. */
  name: string;
  /** Its heading has no unit, so it takes that of the Units setting. */
  isBare: boolean;
  /** Further columns that give the same thing, and must agree with it. */
  twins: Column<Key>[];
}

export type Columns<Key extends string> = Partial<Record<Key, Column<Key>>>;

/** Every column that is read, twins too. */
export function columnsOf<Key extends string>(columns: Columns<Key>): Column<Key>[] {
  return (Object.values(columns) as Column<Key>[]).flatMap((column) => [column, ...column.twins]);
}

/** No roughness is as much as this, in metres. */
const LEAST_EASTING = 0.1;

/**
 * Whether a heading that names a field stands over something else: names under "Outlet", or
 * eastings under "E (m)".
 */
export function isMisleading(
  column: HeaderColumn<string>,
  field: Field,
  cells: Cell[],
  header: Header<string>,
): boolean {
  const { heading, unit } = column;
  const { name } = splitHeading(heading);
  if (!isMeasured(field) || field.takesWords || column.choice) return false;
  const isNamesake = field.isNamesake?.({
    name,
    unit,
    hasStrangeUnit: column.strangeUnit !== undefined,
    figures: cells.filter(isFigure).map(roughNumber),
    beside: header.columns.map(({ key }) => key),
  });
  if (isNamesake) return true;
  if (unit)
    return (
      name.length === 1 &&
      means(name, "Roughness") &&
      unit.scale > LEAST_EASTING &&
      cells.some((cell) => Math.abs(roughNumber(cell)) > LEAST_EASTING)
    );
  // Among other losses with no unit, "Minor loss" is a result, and not EPANET's coefficient.
  const isLoss = (text: string): boolean => means(wordsOf(text).at(-1) ?? "", "Loss");
  if (isLoss(heading) && header.others.some((other) => isLoss(other.heading))) return true;
  return !column.strangeUnit && cells.some(textOf) && !cells.some(isFigure);
}

/** A Units column stands in for the Units setting, and so has one value. */
function unitsOfColumn(
  source: Source,
  column: Headed,
  cells: Cell[],
  named?: UnitSystem,
): UnitSystem | undefined {
  const flows = new Set(
    cells.map((cell) => findUnitSystem(cell)?.flow ?? findUnit(textOf(cell), "flow")),
  );
  flows.delete(undefined);
  const system = cells.map(findUnitSystem).find(Boolean);
  const place = placeOfCell(source, column.firstRow, column.index, column.heading);
  if (flows.size > 1)
    throw new InputError(
      `${place}: the units differ between rows. Put each unit after its number, and remove this column.`,
    );
  if (named && flows.size > 0 && !flows.has(named.flow))
    throw new InputError(
      `${place}: it does not agree with the Units setting, ${named.name}. Remove one of them.`,
    );
  return system;
}

/**
 * Of two columns that name one field, the one that is meant. Undefined if both are, and so must
 * agree.
 */
function chooseBetween<Key>(first: Column<Key>, second: Column<Key>): Column<Key> | undefined {
  const { label, prefers, isLabel, columnsAdd } = first.field;
  if (columnsAdd) return undefined;
  if (first.choice && second.choice && !isLabel)
    throw new InputError(
      `${second.choice.place}: "${first.heading}" and "${second.heading}" cannot both be the ${label}. Put them together in one column, or ${orRemove(second.choice.entry)}.`,
    );
  if (first.choice || second.choice) return first.choice ? first : second;
  const isMeant = ({ term, heading }: Column<Key>): boolean =>
    isLabel ? nameKey(heading) === nameKey(label) : term === prefers;
  if (isMeant(first) !== isMeant(second)) return isMeant(first) ? first : second;
  return isLabel ? first : undefined;
}

export interface ColumnContext {
  ledger: Ledger;
  units?: UnitSystem;
  isIgnored: IsIgnored;
}

/** Settles which of a header's columns are read, and in what units. The rest are `unread`. */
export function resolveColumns<Key extends string>(
  header: Header<Key>,
  rows: readonly number[],
  schema: Schema<Key>,
  { ledger, units: named, isIgnored }: ColumnContext,
): { columns: Columns<Key>; unread: Headed[] } {
  const { source } = ledger;
  const cellsUnder = ({ index }: Headed): Cell[] =>
    rows.map((row) => (ledger.isOpen(row, index) ? source.cells[row][index] : null));
  const passOver = (column: Headed, reason: string): void =>
    ledger.passOver({ rows, columns: [column.index] }, reason, `"${column.heading}"`);
  const isNeeded = (key: Key): boolean =>
    schema.needs.some(
      (keys) =>
        keys.includes(key) &&
        header.columns.filter((column) => keys.includes(column.key)).length === 1,
    );

  for (const column of header.results)
    ledger.passOver(
      { rows, columns: [column.index] },
      "as they are results",
      "those beside the table",
    );
  const nameOf = (column: Headed): string => callName(column, headingsOf(header));
  const isLeftOut = (column: Headed): boolean =>
    column.choice ? isToIgnore(column.choice) : [column.heading, nameOf(column)].some(isIgnored);
  for (const column of header.others.filter(isLeftOut)) passOver(column, "as Ignore says");
  const unread = header.others.filter((column) => !isLeftOut(column));
  const unitsColumn = unread.find(({ heading }) => meaningsOf(heading).includes("Units"));
  const inColumn =
    unitsColumn && unitsOfColumn(source, unitsColumn, cellsUnder(unitsColumn), named);
  const units = named ?? inColumn;

  const columns: Columns<Key> = {};
  for (const found of header.columns) {
    const field = schema.fields[found.key];
    const implied = field.dimension === "text" ? undefined : impliedUnit(field.dimension, units);
    const name = nameOf(found);
    const unit = found.unit ?? implied;
    const column = { ...found, field, name, unit, isBare: !found.unit, twins: [] };
    const twin = columns[found.key];
    const chosen = twin ? chooseBetween(twin, column) : column;
    if (isLeftOut(found) && !isNeeded(found.key)) passOver(column, "as Ignore says");
    else if (!isNeeded(found.key) && isMisleading(found, field, cellsUnder(found), header))
      unread.push(found);
    else if (!chosen) twin?.twins.push(column);
    else {
      const displaced = twin ? (chosen === twin ? [column] : [twin, ...twin.twins]) : [];
      if (isMeasured(field) && chosen.choice) unread.push(...displaced);
      else displaced.forEach((each) => passOver(each, `in favour of "${chosen.heading}"`));
      columns[found.key] = chosen;
    }
  }

  const isDoubled = (keys: Key[]): boolean =>
    keys.some((key) => columns[key]?.twins.some(({ unit }) => unit === columns[key]?.unit));
  if (schema.needs.every(isDoubled))
    throw new InputError(
      `${placeOfRow(source, header.lastRow)}: two tables stand side by side. Put one under the other, or give each on its own.`,
    );

  if (unitsColumn && inColumn) {
    const flows = (Object.values(columns) as Column<Key>[]).filter(
      ({ field }) => field.dimension === "flow",
    );
    const agrees =
      flows.length === 0 || flows.some(({ unit }) => unit === inColumn.flow) || inColumn === SI;
    const place = placeOfCell(source, unitsColumn.firstRow, unitsColumn.index, unitsColumn.heading);
    if (!agrees)
      throw new InputError(
        `${place}: it does not agree with "${flows[0].heading}". Correct one of them.`,
      );
    rows
      .filter((row) => findUnitSystem(source.cells[row][unitsColumn.index]))
      .forEach((row) => ledger.use(row, unitsColumn.index));
  }
  return { columns, unread };
}
