import { findingAmong, readSeries, refuseUnknownPipe } from "../catalogue/pipes.js";
import { isBlank } from "../cells/cell.js";
import { atPlace, InputError } from "../cells/input-error.js";
import { listOf } from "../cells/words.js";
import type { CataloguePipe, Offer, Wall } from "../engine/model/pipe.js";
import { rejectErrorCell } from "../tables/field.js";
import { means } from "../tables/languages/vocabulary.js";
import type { Reading } from "../tables/reading/reading.js";
import type { Row } from "../tables/rows/row.js";
import { checkRoughnessFits } from "../units/bounds.js";
import type { UnitSystem } from "../units/unit-systems.js";
import { CATALOGUE_SCHEMA, readOwnPipes, type CatalogueUse } from "./own-catalogue.js";
import { HAZEN_WILLIAMS_NOTE } from "./pipe-columns.js";
import type { Pricing } from "./prices.js";

/** More would make the search slow. */
const MOST_SIZES = 200;

function readOwnSizes(reading: Reading, use: CatalogueUse): CataloguePipe[] {
  const table = reading.table("sizes", CATALOGUE_SCHEMA);
  const { rows, source } = table;
  if (rows.length > MOST_SIZES)
    throw new InputError(`${source.name}: the limit is ${MOST_SIZES} sizes. Offer fewer.`);
  const pipes = readOwnPipes(table, use);
  if (rows.some((row) => row.has("price")))
    rows
      .find((row) => !row.has("price"))
      ?.fail("price", "other sizes have a price, and this has none. Price all or none.");
  if (pipes.some(({ hazenC }) => hazenC)) reading.notebook.note(HAZEN_WILLIAMS_NOTE);
  return pipes;
}

function sizesNamed(
  reading: Reading,
  use: CatalogueUse,
  own: readonly CataloguePipe[],
): CataloguePipe[] {
  const cells = reading.source("sizes")?.cells ?? [];
  const isList = cells.length === 1 || cells.every((row) => row.length <= 1);
  const filled = isList ? cells.flat().filter((cell) => !isBlank(cell) && cell !== 0) : [];
  filled.forEach(rejectErrorCell);
  const names = filled.map(String).filter((name) => !means(name.replace(/s$/, ""), "Name", "Pipe"));
  if (names.length === 0) return readOwnSizes(reading, use);
  const find = findingAmong(own);
  const isSeries = names.length === 1 && !find(names[0]);
  return (isSeries ? readSeries(names[0]).map(({ name }) => name) : names).map(
    (name) => find(name) ?? refuseUnknownPipe(name, own),
  );
}

/**
 * The sizes to choose from: a series' name, a list of names, or the user's own table. Where the list
 * of prices has some of them, only those that have a price are on offer.
 * @param catalogue the user's, whose pipe is the one that is meant by a name that it has
 */
export function readSizes(
  reading: Reading,
  {
    catalogue,
    pricing,
    units,
  }: { catalogue: CataloguePipe[]; pricing: Pricing; units: UnitSystem },
  checksRatings = true,
): CataloguePipe[] {
  const named = sizesNamed(reading, { checksRatings, units, needsPrices: true }, catalogue);
  if (named.every(({ name }) => pricing.listed(name, "m") === undefined)) return named;
  const priced = named
    .map((pipe) => ({ ...pipe, price: pricing.listed(pipe.name, "m") ?? pipe.price }))
    .filter(({ price }) => price !== undefined);
  if (priced.length < named.length)
    reading.notebook.note(
      `Only the sizes that have a price were on offer: ${listOf(priced.map(({ name }) => name))}.`,
    );
  return priced;
}

/** A row's own roughness must suit every size that may be chosen for it. */
export function checkRoughnessOfRow(
  row: Row<"roughness">,
  { roughness = 0 }: Wall,
  [narrowest]: readonly Offer[],
): void {
  const { name, diameter } = narrowest.pipe;
  atPlace(
    () => `${row.place("roughness")}, in ${name}`,
    () => checkRoughnessFits(roughness, diameter),
  );
}
