import { DEFAULT_ROUGHNESS } from "../../catalogue/materials.js";
import { findPipe, type CataloguePipe } from "../../catalogue/pipes.js";
import { ratingInName } from "../../catalogue/product-names.js";
import type { SectionRow } from "../../catalogue/section-columns.js";
import { headOfPressure } from "../../hydraulics/water.js";
import type { Solved } from "../solve/outcome.js";
import type { Section } from "../zone.js";

/** What a row of the table must say for a check to find the pipe that was chosen. */
export interface ChosenPipe {
  row: SectionRow;
  name: string;
  /** The catalogue knows its bore by its name. */
  isStandard: boolean;
  /**
   * In SI units: those that the name does not give, and those that the row has for its old pipe.
   * Null clears the cell.
   */
  figures: Partial<Record<"diameter" | "roughness" | "rating" | "pressureClass", number | null>>;
}

const isSame = (a = 0, b = 0): boolean => Math.abs(a - b) <= 1e-9 * Math.abs(a);

function chosenPipe(row: SectionRow, section: Section): ChosenPipe {
  const { name, diameter, roughness, rating } = section.product as CataloguePipe;
  const listed = findPipe(name);
  const isStandard = isSame(diameter, listed?.diameter);
  const figures: ChosenPipe["figures"] = {};

  if (!isStandard || row.has("diameter")) figures.diameter = diameter;
  const takesRoughness = section.hazenC === undefined && section.roughness === roughness;
  if (takesRoughness && !isSame(roughness, listed?.roughness ?? DEFAULT_ROUGHNESS))
    figures.roughness = roughness;
  const isRatedByName = !rating || isSame(rating, listed?.rating ?? ratingInName(name));
  if (!isRatedByName || row.has("rating"))
    figures.rating = isRatedByName ? null : headOfPressure(rating);
  if (row.has("pressureClass")) figures.pressureClass = null;
  return { row, name, isStandard, figures };
}

export function chosenPipes({ table, zones }: Solved): ChosenPipe[] {
  const rows = new Map(table.rows.map((row) => [row.index, row]));
  return zones.flatMap(({ zone }) =>
    zone.sections.map((section, at) => chosenPipe(rows.get(zone.rows[at]) as SectionRow, section)),
  );
}

/** Whether a check finds just the pipes, and so the losses, that sizing chose. */
export function hasSamePipes(sized: Solved, checked: Solved): boolean {
  const [before, after] = [sized, checked].map(({ zones }) =>
    zones.flatMap(({ sections }) => sections),
  );
  return (
    before.length === after.length &&
    before.every(
      ({ section, frictionLoss }, at) =>
        isSame(section.diameter, after[at].section.diameter) &&
        isSame(frictionLoss, after[at].frictionLoss),
    )
  );
}
