import type { CataloguePipe } from "../../catalogue/pipes.js";
import { namesProduct, ratingInName } from "../../catalogue/product-names.js";
import { readRating } from "../../catalogue/rating-columns.js";
import type { SectionRow } from "../../catalogue/section-columns.js";
import { quote } from "../../cell.js";
import { orIgnore } from "../../tables/settings/ignored.js";

/** The rating of a section's pipe, in Pa. A name that promises one, and gives none, is a doubt. */
export function readSectionRating(
  row: SectionRow,
  product: CataloguePipe | undefined,
): number | undefined {
  if (product || !row.has("pipe")) return readRating(row, product?.rating);
  const name = row.requiredText("pipe");
  const rating = readRating(row, ratingInName(name));
  if (rating === undefined && namesProduct(name)) {
    const remedy = `Put its PN in its name, add a Rating column, or ${orIgnore(row.column("pipe")?.heading ?? "")}.`;
    row.doubt(
      "pipe",
      `the rating of ${quote(name)} is not known, so it was not checked. ${remedy}`,
    );
  }
  return rating;
}
