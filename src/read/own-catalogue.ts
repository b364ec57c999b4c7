import { materialRoughness } from "../catalogue/materials.js";
import { findPipe } from "../catalogue/pipes.js";
import { DEFAULT_ROUGHNESS, type CataloguePipe, type Wall } from "../engine/model/pipe.js";
import { field, type Field } from "../tables/field.js";
import { isNames } from "../tables/reading/guess.js";
import type { Row } from "../tables/rows/row.js";
import { waive, type Table } from "../tables/rows/table.js";
import type { Schema } from "../tables/schema.js";
import { TWO_LAWS } from "../tables/settings/roughness.js";
import { checkRoughnessFits, NOT_NEGATIVE } from "../units/bounds.js";
import { impliedUnit, type UnitSystem } from "../units/unit-systems.js";
import { hasFigure } from "./equipment-columns.js";
import { doubtNominalDiameters } from "./nominal-diameters.js";
import { OUTSIDE_FIELDS } from "./outside-columns.js";
import { ownRoughness, PIPE_ASSUMPTIONS, PIPE_FIELDS, PIPE_GUESSES } from "./pipe-columns.js";
import { namesRoughMaterial, ratingInName } from "./product-names.js";
import { NO_PRESSURE, RATING_ASSUMPTIONS, RATING_FIELDS, readRating } from "./rating-columns.js";
import { materialOf, readDiameter } from "./read-bore.js";

const FIELDS = {
  name: field("Name", "text", { terms: ["Name", "Pipe"], isLabel: true }),
  diameter: PIPE_FIELDS.diameter,
  ...OUTSIDE_FIELDS,
  price: field("Price", "price", { bounds: NOT_NEGATIVE }),
  roughness: PIPE_FIELDS.roughness,
  hazenC: PIPE_FIELDS.hazenC,
  material: PIPE_FIELDS.material,
  ...RATING_FIELDS,
  rating: {
    ...RATING_FIELDS.rating,
    terms: ["Rating", "Rated pressure", "Working pressure", "Pressure"],
    prefers: "Rating",
  } satisfies Field,
};

type CatalogueKey = keyof typeof FIELDS;

export const CATALOGUE_SCHEMA: Schema<CatalogueKey> = {
  noun: "size",
  fields: FIELDS,
  needs: [["name"], ["diameter", "outside"]],
  proof: ["diameter", "outside"],
  guesses: { name: { fits: isNames }, diameter: PIPE_GUESSES.diameter },
  assumptions: {
    price: { taken: "the sizes have no prices", isKnownByFigures: true },
    hazenC: PIPE_ASSUMPTIONS.hazenC,
    ...RATING_ASSUMPTIONS,
    rating: { ...RATING_ASSUMPTIONS.rating, kin: ["Pressure", "Head"] },
    roughness: PIPE_ASSUMPTIONS.roughness,
    material: PIPE_ASSUMPTIONS.material,
  },
  hasNoResults: true,
  maxRows: 5000,
};

/** @param listed the standard pipe of that name, if there is one */
function readFriction(row: Row<CatalogueKey>, listed?: CataloguePipe): Wall {
  const material = row.has("material") ? row.requiredText("material") : "";
  if (hasFigure(row, "hazenC")) {
    if (row.has("roughness")) row.fail("hazenC", TWO_LAWS);
    return { hazenC: row.number("hazenC") };
  }
  row.text("hazenC");
  if (namesRoughMaterial(material) && !row.has("roughness"))
    return { roughness: row.at("material", () => materialRoughness(material)) };
  const isRough = listed && listed.roughness !== DEFAULT_ROUGHNESS;
  return { roughness: ownRoughness(row) ?? (isRough ? listed.roughness : undefined) };
}

function readOwnPipe(
  row: Row<CatalogueKey>,
  { checksRatings, needsPrices }: CatalogueUse,
): CataloguePipe {
  const name = row.requiredText("name");
  const listed = findPipe(name);
  const outside = row.has("outside") ? row.requiredNumber("outside") : undefined;
  const diameter = readDiameter(row as Row<string>);
  if (outside && outside <= diameter)
    row.fail("outside", "it is no larger than the bore. Check both.");
  const friction = readFriction(row, listed);
  row.at("roughness", () => checkRoughnessFits(friction.roughness ?? 0, diameter));
  const isPriced = row.has("price") && (needsPrices || row.peekNumber("price") >= 0);
  if (!isPriced) row.passOver("price", "as it holds no price");
  return {
    name,
    diameter,
    outside,
    material: materialOf(row, "name"),
    ...friction,
    rating: checksRatings ? readRating(row, listed?.rating ?? ratingInName(name)) : undefined,
    price: isPriced ? row.number("price") : undefined,
    isOwn: true,
  };
}

/** What is wanted of a catalogue. */
export interface CatalogueUse {
  /** False where no pressure is known. */
  checksRatings: boolean;
  /** Those of the design, for a bare price. */
  units: UnitSystem;
  /** Sizes are chosen by them, so one that cannot be read is an error. */
  needsPrices: boolean;
}

export function readOwnPipes(table: Table<CatalogueKey>, use: CatalogueUse): CataloguePipe[] {
  if (!use.needsPrices) table.waived.add("price");
  for (const { layout } of table.parts)
    if (layout.columns.price) layout.columns.price.unit ??= impliedUnit("price", use.units);
  if (!use.checksRatings) waive(table, ["rating", "pressureClass", "sdr"], NO_PRESSURE);
  doubtNominalDiameters(table);
  const names = new Set<string>();
  return table.rows.map((row) => {
    const pipe = readOwnPipe(row, use);
    if (names.has(pipe.name))
      row.fail("name", `"${pipe.name}" is listed twice. Give each size its own name.`);
    names.add(pipe.name);
    return pipe;
  });
}
