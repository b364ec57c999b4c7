import { quote } from "../cells/cell.js";
import type { CataloguePipe } from "../engine/model/pipe.js";
import { pressureOfHead } from "../hydraulics/water.js";
import { field } from "../tables/field.js";
import { splitHeading } from "../tables/heading.js";
import type { Row } from "../tables/rows/row.js";
import type { Assumption } from "../tables/schema.js";
import { POSITIVE } from "../units/bounds.js";
import type { OutsideKey } from "./outside-columns.js";
import { readPressure } from "./pressure.js";
import { namesProduct, ratingInName } from "./product-names.js";

export const RATING_FIELDS = {
  rating: field("Rating", "pressure", { bounds: POSITIVE }),
  pressureClass: field("Class", "text", { isLabel: true }),
};

type RatingKey = keyof typeof RATING_FIELDS | OutsideKey | "diameter";

const taken = "no rating is checked";

export const RATING_ASSUMPTIONS: Record<keyof typeof RATING_FIELDS, Assumption> = {
  pressureClass: { taken, fits: (texts) => texts.some(ratingInName) },
  rating: { taken, alike: ["Working pressure", "Max pressure"], usual: [10, 2000] },
};

export const NO_PRESSURE = "where no pressure is given";

/**
 * The rating in Pa that a row gives as a Rating or a Class, or else `fromName`. A Class that gives
 * none is a doubt.
 * @param fromName what the pipe's name says
 */
export function readRating(row: Row<RatingKey>, fromName: number | undefined): number | undefined {
  row.text("sdr");
  // An SDR that gives no bore can only be meant as the class.
  const givesBore = row.has("outside") && !row.has("diameter");
  const key = row.has("pressureClass") || givesBore ? "pressureClass" : "sdr";
  const className = row.has(key) ? row.requiredText(key) : undefined;
  const head = readPressure(row, "rating");
  if (head !== undefined) return pressureOfHead(head);
  if (className === undefined) return fromName;
  const heading = row.column(key)?.heading ?? "";
  const { unit } = splitHeading(heading);
  const rating =
    ratingInName(`${className} ${unit}`) ?? ratingInName(`${heading} ${className}`) ?? fromName;
  if (rating === undefined)
    row.doubt(
      key,
      `the rating of ${quote(className)} is not known, so it was not checked. Add a Rating column, or ${row.orIgnore(key)}.`,
    );
  return rating;
}

/** The rating of a row's pipe, in Pa. A name that promises one, and gives none, is a doubt. */
export function readPipeRating(
  row: Row<RatingKey | "pipe">,
  product: CataloguePipe | undefined,
): number | undefined {
  if (product || !row.has("pipe")) return readRating(row, product?.rating);
  const name = row.requiredText("pipe");
  const rating = readRating(row, ratingInName(name));
  if (rating === undefined && namesProduct(name)) {
    const remedy = `Put its PN in its name, add a Rating column, or ${row.orIgnore("pipe")}.`;
    row.doubt(
      "pipe",
      `the rating of ${quote(name)} is not known, so it was not checked. ${remedy}`,
    );
  }
  return rating;
}
