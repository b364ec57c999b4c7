import { unknownUnit, type Field } from "./field.js";
import { findHeader, type Header } from "./headers/header.js";
import { InputError } from "../input-error.js";
import type { Layout } from "./rows/row.js";
import { placeOfCell, rowNumber, type Source } from "./source.js";
import { findUnitSystem, impliedUnit, type UnitSystem } from "../units/unit-systems.js";
import { listOf, nameKey } from "../words.js";

/** A kind of table. */
export interface Schema<Key extends string> {
  /** What one row is, such as "section". */
  noun: string;
  fields: Record<Key, Field>;
  /** The table must have a column from each of these lists. */
  needs: Key[][];
  /** A row with one of these filled in is data, whatever else it says. */
  proof: Key[];
  maxRows: number;
}

function missingColumns<Key extends string>(header: Header<Key>, { needs }: Schema<Key>): Key[][] {
  return needs.filter((keys) => !header.columns.some((column) => keys.includes(column.key)));
}

/** Whether a source has the columns of this kind of table. */
export function holdsTable<Key extends string>(source: Source, schema: Schema<Key>): boolean {
  return missingColumns(findHeader(source, schema.fields), schema).length === 0;
}

function requireColumns<Key extends string>(
  source: Source,
  header: Header<Key>,
  schema: Schema<Key>,
): void {
  const missing = missingColumns(header, schema);
  if (missing.length === 0) return;
  const wanted = missing.map((keys) =>
    keys.map((key) => `"${schema.fields[key].label}"`).join(" or "),
  );
  const ignored = header.ignored.map(({ heading }) => `"${heading}"`);
  const where = header.columns.length > 0 ? `, row ${rowNumber(source, header.lastRow)}` : "";
  throw new InputError(
    `${source.name}${where}: no column is headed ${wanted.join(", nor ")}. Add or rename one, and include the header row.` +
      (ignored.length > 0 ? ` Not recognised: ${listOf(ignored)}.` : "") +
      (ignored.some((heading) => /outside|nominal|\b(od|dn)\b/i.test(heading))
        ? " An outside or nominal diameter is not a bore."
        : ""),
  );
}

/** A Units column stands in for the Units setting, and so has one value. */
function unitsOfColumn(source: Source, header: Header<string>): UnitSystem | undefined {
  const column = header.ignored.find(({ heading }) => nameKey(heading) === "units");
  if (!column) return undefined;
  const systems = new Set(source.cells.map((row) => findUnitSystem(row[column.index])));
  systems.delete(undefined);
  if (systems.size <= 1) return [...systems][0];
  const place = placeOfCell(source, header.lastRow, column.index, column.heading);
  throw new InputError(`${place}: the units differ between rows. Give each system its own table.`);
}

function resolveColumns<Key extends string>(
  source: Source,
  header: Header<Key>,
  schema: Schema<Key>,
  units?: UnitSystem,
): Layout<Key>["columns"] {
  const columns: Layout<Key>["columns"] = {};
  for (const found of header.columns) {
    const field = schema.fields[found.key];
    const place = placeOfCell(source, found.firstRow, found.index, found.heading);
    const twin = columns[found.key];
    if (found.strangeUnit)
      throw new InputError(`${place}: ${unknownUnit(field, found.strangeUnit).message}`);
    if (twin && field.label === "Section") {
      header.ignored.push(found);
    } else if (twin) {
      throw new InputError(
        `${place}: "${twin.heading}" is the ${field.label} too. Rename or remove one of them.`,
      );
    } else {
      const implied = field.dimension === "text" ? undefined : impliedUnit(field.dimension, units);
      columns[found.key] = { ...found, field, unit: found.unit ?? implied };
    }
  }
  return columns;
}

/** A source's header, and its columns with their units. It must have those that the schema needs. */
export function findColumns<Key extends string>(
  source: Source,
  schema: Schema<Key>,
  units?: UnitSystem,
): { header: Header<Key>; columns: Layout<Key>["columns"] } {
  const header = findHeader(source, schema.fields);
  requireColumns(source, header, schema);
  return {
    header,
    columns: resolveColumns(source, header, schema, units ?? unitsOfColumn(source, header)),
  };
}
