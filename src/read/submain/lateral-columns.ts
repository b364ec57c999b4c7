import { field, isRange, type Field } from "../../tables/field.js";
import { means } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { SETTINGS } from "../../tables/settings/setting-list.js";
import { ANY, HAZEN_WILLIAMS_C, NOT_NEGATIVE, POSITIVE } from "../../units/bounds.js";
import { OUTSIDE_FIELDS } from "../outside-columns.js";
import { PIPE_ASSUMPTIONS, PIPE_FIELDS, PIPE_GUESSES } from "../pipe-columns.js";
import { PRICE_FIELD } from "../prices.js";
import { RATING_FIELDS } from "../rating-columns.js";

/** Never used, in either table of a block. They are known so that they cannot pass for labels. */
export const LAYOUT_FIELDS = {
  sides: field("Sides", "text"),
  lateralCount: field("Lateral count", "text"),
};

export type LayoutKey = keyof typeof LAYOUT_FIELDS;

const FIELDS = {
  name: field("Name", "text", { terms: ["Name", "Label", "Lateral"], isLabel: true }),
  diameter: PIPE_FIELDS.diameter,
  ...OUTSIDE_FIELDS,
  pipe: PIPE_FIELDS.pipe,
  length: field("Length", "length", { terms: ["Length", "Lateral length"], bounds: POSITIVE }),
  spacing: field("Spacing", "length", { bounds: POSITIVE }),
  emitterFlow: field("Emitter flow", "flow", { bounds: POSITIVE }),
  ratedPressure: {
    ...SETTINGS.ratedPressure,
    terms: ["Rated pressure", "Nominal pressure"],
  } satisfies Field,
  exponent: { ...SETTINGS.exponent, terms: ["Exponent", "Emitter exponent"] } satisfies Field,
  compensatesFrom: field("Compensates from", "pressure", { bounds: POSITIVE }),
  pressureRange: field("Pressure range", "pressure", { bounds: POSITIVE }),
  slope: field("Slope", "ratio", { terms: ["Slope", "Lateral slope"] }),
  barbK: field("Barb K", "number", { bounds: NOT_NEGATIVE }),
  cv: field("CV", "ratio", { bounds: NOT_NEGATIVE }),
  emittersPerPlant: field("Emitters per plant", "number", {
    bounds: { ...ANY, min: 1, tooLow: "It must be 1 or more." },
  }),
  roughness: PIPE_FIELDS.roughness,
  hazenC: {
    ...PIPE_FIELDS.hazenC,
    // An emitter has a coefficient of that name too.
    isNamesake: ({ figures }) => figures.every((figure) => figure < HAZEN_WILLIAMS_C.min),
  } satisfies Field,
  material: PIPE_FIELDS.material,
  minPressure: SETTINGS.minimumPressure,
  maxPressure: field("Max pressure", "pressure", { bounds: POSITIVE }),
  rating: RATING_FIELDS.rating,
  price: PRICE_FIELD,
  emitterPrice: {
    ...PRICE_FIELD,
    label: "Emitter price",
    terms: ["Emitter price"],
  } satisfies Field,
  ...LAYOUT_FIELDS,
};

export type LateralKey = keyof typeof FIELDS;
export type LateralRow = Row<LateralKey>;

/** A row for each kind of lateral. */
export const LATERALS_SCHEMA: Schema<LateralKey> = {
  noun: "lateral kind",
  fields: FIELDS,
  needs: [
    ["diameter", "pipe", "outside"],
    ["spacing"],
    ["emitterFlow"],
    ["ratedPressure", "compensatesFrom", "pressureRange"],
  ],
  proof: ["diameter", "pipe", "outside"],
  guesses: {
    diameter: PIPE_GUESSES.diameter,
    spacing: { usual: [0.05, 30] },
    emitterFlow: { usual: [0, 0.03], alike: ["Flow", "Outflow"] },
    pressureRange: { usual: [1, 100], fits: ({ cells }) => cells.some(isRange) },
    ratedPressure: {
      usual: [1, 100],
      alike: ["Working pressure"],
      fits: ({ cells }) => !cells.some(isRange),
    },
  },
  assumptions: {
    slope: {
      taken: "the laterals are taken as level",
      hints: ["slope", "changing", "ground"],
      kin: ["Elevation"],
    },
    length: { taken: "the laterals have no Length" },
    barbK: { taken: "the barbs are taken to lose nothing", hints: ["fitting"], usual: [0.01, 39] },
    exponent: { taken: "the exponent is taken as 0.5", usual: [0, 1] },
    compensatesFrom: { taken: "the emitters are taken not to compensate" },
    maxPressure: { taken: "no greatest pressure is checked", alike: ["Working pressure"] },
    roughness: PIPE_ASSUMPTIONS.roughness,
    material: PIPE_ASSUMPTIONS.material,
  },
  pitfalls: [
    {
      isHeadedSo: (name) => means(name, "Fixed loss", "Kv"),
      remedy: "Give it as a Fixed loss in the submain's table, or take it off the Inlet pressure",
    },
  ],
  hasNoResults: true,
  maxRows: 200,
};
