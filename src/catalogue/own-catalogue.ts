import { pressureOfHead } from "../hydraulics/water.js";
import { checkRoughnessFits, DIAMETER, NOT_NEGATIVE, POSITIVE } from "../units/bounds.js";
import { isBlank } from "../cell.js";
import { field, rejectErrorCell } from "../tables/field.js";
import { readTable } from "../tables/read-table.js";
import type { Schema } from "../tables/schema.js";
import {
  boreColumn,
  numberColumn,
  tabulate,
  textColumn,
  type ResultTable,
} from "../reports/result-table.js";
import type { Source } from "../tables/source.js";
import { impliedUnit, type UnitSystem } from "../units/unit-systems.js";
import { PIPE_FIELDS } from "./pipe-columns.js";
import { findPipe, readPipe, readSeries, type CataloguePipe } from "./pipes.js";

const FIELDS = {
  name: field("Name", "text", "pipe, size, pipe name, description, product"),
  diameter: PIPE_FIELDS.diameter,
  outside: field("Outside diameter", "diameter", "outside, od, outside dia", DIAMETER),
  price: field("Price", "price", "cost, unit price, unit cost, rate", NOT_NEGATIVE),
  roughness: PIPE_FIELDS.roughness,
  rating: field("Rating", "pressure", "pressure rating, rated pressure", POSITIVE),
};

export const CATALOGUE_SCHEMA: Schema<keyof typeof FIELDS> = {
  noun: "size",
  fields: FIELDS,
  needs: [["name"], ["diameter"]],
  proof: ["diameter"],
  maxRows: 200,
};

function readOwnCatalogue(
  source: Source,
  units: UnitSystem | undefined,
  tableUnits: UnitSystem,
): CataloguePipe[] {
  const { rows, columns } = readTable(source, CATALOGUE_SCHEMA, units);
  // A bare price is per unit of the submain's own lengths.
  if (columns.price) columns.price.unit ??= impliedUnit("price", tableUnits);
  const isPriced = rows.some((row) => row.has("price"));
  const names = new Set<string>();

  return rows.map((row) => {
    const name = row.requiredText("name");
    if (names.has(name))
      row.fail("name", `"${name}" is listed twice. Give each size its own name.`);
    names.add(name);
    if (isPriced && !row.has("price"))
      row.fail("price", "other sizes have a price, and this has none. Price all or none.");
    const diameter = row.requiredNumber("diameter");
    const outside = row.has("outside") ? row.requiredNumber("outside") : undefined;
    if (outside && outside <= diameter)
      row.fail("outside", "it is no larger than the bore. Check both.");
    const roughness = row.number("roughness");
    row.at("roughness", () => checkRoughnessFits(roughness ?? 0, diameter));
    const rating = row.has("rating") ? pressureOfHead(row.requiredNumber("rating")) : undefined;
    return {
      name,
      diameter,
      outside,
      roughness,
      rating,
      price: isPriced ? row.number("price") : undefined,
    };
  });
}

/** The sizes to choose from: a series' name, a list of catalogue names, or the user's own table. */
export function readSizes(
  source: Source,
  units: UnitSystem | undefined,
  tableUnits: UnitSystem,
): CataloguePipe[] {
  const filled = source.cells.flat().filter((cell) => !isBlank(cell) && cell !== 0);
  const isList = source.cells.length === 1 || source.cells.every((row) => row.length <= 1);
  if (!isList || filled.length === 0) return readOwnCatalogue(source, units, tableUnits);

  filled.forEach(rejectErrorCell);
  const names = filled.map(String).filter((name) => !/^(name|pipe|size)s?$/i.test(name));
  if (names.length === 1 && !findPipe(names[0])) return readSeries(names[0]);
  return names.length > 0 ? names.map(readPipe) : readOwnCatalogue(source, units, tableUnits);
}

/** Sizes as a table that `readSizes` reads back, so that a user can add prices to it. */
export function sizesTable(pipes: readonly CataloguePipe[], units: UnitSystem): ResultTable {
  return tabulate("Sizes", pipes, [
    textColumn("Name", (pipe) => pipe.name),
    boreColumn("Diameter", units.diameter, 1, (pipe) => pipe.diameter),
    boreColumn("Outside diameter", units.diameter, 1, (pipe) => pipe.outside),
    boreColumn("Roughness", units.diameter, 4, (pipe) => pipe.roughness),
    numberColumn(
      "Rating",
      units.pressure,
      0,
      (pipe) => pipe.rating && pipe.rating / pressureOfHead(1),
    ),
  ]);
}
