import { materialRoughness } from "../catalogue/materials.js";
import { findPipe } from "../catalogue/pipes.js";
import { quote } from "../cells/cell.js";
import { nameKey } from "../cells/words.js";
import { wallOf, type CataloguePipe, type Wall } from "../engine/model/pipe.js";
import { textOf } from "../tables/cell-kinds.js";
import { field } from "../tables/field.js";
import { isWord } from "../tables/languages/vocabulary.js";
import type { Row } from "../tables/rows/row.js";
import type { Assumption, Guess } from "../tables/schema.js";
import { rivalOfRoughness, TWO_LAWS } from "../tables/settings/roughness.js";
import { SETTINGS } from "../tables/settings/setting-list.js";
import type { Settings } from "../tables/settings/settings.js";
import { DIAMETER, NOT_NEGATIVE, USUAL_HAZEN_C } from "../units/bounds.js";
import { isSmallUnit } from "../units/unit-names.js";
import { toSI } from "../units/units.js";
import { OUTSIDE_FIELDS } from "./outside-columns.js";
import { namesProduct, namesRoughMaterial } from "./product-names.js";

export const DEFAULT_ROUGHNESS_NOTE =
  "Roughness is taken as 0.007 mm (PVC or PE in service) where none is given.";
export const HAZEN_WILLIAMS_NOTE =
  "A pipe with a C instead loses 10.67 L Q^1.852 / (C^1.852 D^4.87) by Hazen-Williams, and its f is the Darcy factor that would lose as much.";

/** The columns that describe a pipe, in any kind of table. */
export const PIPE_FIELDS = {
  length: field("Length", "length", { bounds: NOT_NEGATIVE, isAdditive: true }),
  diameter: field("Diameter", "diameter", {
    terms: ["Diameter", "Inside diameter"],
    prefers: "Inside diameter",
    bounds: DIAMETER,
  }),
  ...OUTSIDE_FIELDS,
  pipe: field("Pipe", "text"),
  // A bare "K" is the minor loss coefficient, and "k (mm)" is the roughness.
  minorK: field("Minor K", "number", { bounds: NOT_NEGATIVE }),
  roughness: SETTINGS.roughness,
  hazenC: SETTINGS.hazenC,
  material: field("Material", "text"),
  status: field("Status", "text"),
};

export type PipeKey = keyof typeof PIPE_FIELDS;

/** How the columns that every table of pipes needs are known under other headings. */
export const PIPE_GUESSES = {
  length: { usual: [0, 1e5], alike: ["Run"], fits: ({ unit }) => !isSmallUnit(unit) },
  diameter: { usual: [0.004, 3], hints: ["inside"], fits: ({ unit }) => isSmallUnit(unit) },
  pipe: { fits: ({ cells }) => cells.map(textOf).some((text) => findPipe(text)) },
} satisfies Partial<Record<PipeKey, Guess>>;

const ROUGHNESS_TAKEN = "the roughness is taken from elsewhere";

export const PIPE_ASSUMPTIONS = {
  minorK: { taken: "there are taken to be no minor losses", hints: ["fitting"], usual: [0.09, 39] },
  hazenC: { taken: "friction is by Colebrook-White", usual: USUAL_HAZEN_C, isKnownByFigures: true },
  roughness: { taken: ROUGHNESS_TAKEN, usual: [0, 0.02] },
  diameter: { taken: "the bore is taken from the catalogue", usual: [0.004, 3] },
  material: { taken: ROUGHNESS_TAKEN, fits: (texts) => texts.some(namesRoughMaterial) },
  pipe: { taken: "the kind of pipe is not known", fits: (texts) => texts.some(namesProduct) },
  status: {
    taken: "every pipe is taken as open",
    fits: (texts) => texts.some((text) => isWord(nameKey(text), "closed")),
  },
} satisfies Partial<Record<PipeKey, Assumption>>;

/** @param setting what a blank would have meant */
export function ownRoughness(row: Row<"roughness">, setting?: number): number | undefined {
  const quantity = row.quantity("roughness");
  if (!quantity) return undefined;
  const rival = row.at("roughness", () => rivalOfRoughness(quantity, row.isBare("roughness")));
  if (rival) row.doubt("roughness", rival);
  if (row.mayBeBlank("roughness")) {
    const reading =
      "roughness of 0 is taken as smooth, but desktop Excel may pass a blank cell as 0.";
    if (setting)
      row.doubt(
        "roughness",
        `a ${reading} Type "-" for the Roughness setting, or "0 mm" for smooth.`,
      );
    else row.note(`A ${reading}`);
  }
  return toSI(quantity);
}

/** The row's own figure comes first, then its material, then the setting. */
export function readRoughness(row: Row<PipeKey>, settings: Settings): number | undefined {
  if (row.has("material") && !row.has("roughness")) {
    const material = row.requiredText("material");
    return row.at("material", () => materialRoughness(material));
  }
  row.passOver("material", "in favour of the Roughness");
  const setting = settings.roughness && toSI(settings.roughness);
  return ownRoughness(row, setting) ?? setting;
}

/**
 * A pipe is by Hazen-Williams if its row has a C, or there is a C setting and its row has no
 * Roughness.
 */
export function readWall(row: Row<PipeKey>, settings: Settings): Wall {
  if (row.has("hazenC") && row.has("roughness")) row.fail("hazenC", TWO_LAWS);
  const hazenC = row.has("hazenC") ? row.number("hazenC") : settings.hazenC?.value;
  if (hazenC === undefined || row.has("roughness"))
    return { roughness: readRoughness(row, settings) };
  row.passOver("material", "in favour of the C");
  row.note(HAZEN_WILLIAMS_NOTE);
  return { hazenC };
}

/** A C setting that no pipe would take is a mistake. */
export function refuseIdleC(rows: readonly Row<PipeKey>[], { hazenC }: Settings): void {
  if (hazenC && rows.every((row) => row.has("roughness"))) rows[0].fail("roughness", TWO_LAWS);
}

/** Whether a pipe's Status is Closed. One that is not understood is a doubt. */
export function isClosed(row: Row<PipeKey>): boolean {
  const status = row.mayBeBlank("status") ? undefined : row.text("status");
  if (status === undefined || isWord(nameKey(status), "open")) return false;
  if (isWord(nameKey(status), "closed")) return true;
  if (isWord(nameKey(status), "machine", "oneWay"))
    row.fail(
      "status",
      `${quote(status)} is a valve or a pump, which cannot be solved as a Status here. Use Open or Closed.`,
    );
  row.doubt(
    "status",
    `${quote(status)} was read as open. Use Open or Closed, or ${row.orIgnore("status")}.`,
  );
  return false;
}

/** Whether a pipe that was sized has a roughness or a C, and need not take the default. */
export function hasFriction(given: Wall, product?: CataloguePipe): boolean {
  const { roughness, hazenC } = wallOf(given, product);
  return (roughness ?? hazenC) !== undefined;
}
