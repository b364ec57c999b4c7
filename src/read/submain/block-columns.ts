import { field } from "../../tables/field.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { PIPE_GUESSES } from "../pipe-columns.js";
import { LATERALS_SCHEMA, LAYOUT_FIELDS } from "./lateral-columns.js";
import { SECTIONS_SCHEMA, UNSIZED_SCHEMA, type SectionKey } from "./section-columns.js";

/** The columns that a table of sections has only where it comes with laterals. */
const FIELDS = {
  lateral: field("Lateral", "text"),
  lateralLength: field("Lateral length", "length", {
    terms: ["Lateral length", "Left length"],
    bounds: NOT_NEGATIVE,
  }),
  lateralSlope: field("Lateral slope", "ratio"),
  oppositeLength: field("Opposite length", "length", { bounds: NOT_NEGATIVE }),
  oppositeSlope: field("Opposite slope", "ratio"),
  ...LAYOUT_FIELDS,
  // Never used here, and so a doubt.
  spacing: LATERALS_SCHEMA.fields.spacing,
};

export type BlockKey = SectionKey | keyof typeof FIELDS;
export type BlockRow = Row<BlockKey>;

export function withLaterals({
  fields,
  needs,
  assumptions,
  ...rest
}: Schema<SectionKey>): Schema<BlockKey> {
  return {
    ...rest,
    fields: { ...fields, ...FIELDS },
    guesses: { ...rest.guesses, length: { ...PIPE_GUESSES.length, alike: ["Row spacing"] } },
    tell: undefined,
    needs: needs.filter((keys) => !keys.includes("outflow")),
    assumptions: {
      ...assumptions,
      outflow: { taken: "nothing is drawn off but the laterals" },
      lateralLength: { taken: "each lateral has the Length of its kind" },
      lateralSlope: {
        taken: "each lateral has the Slope of its kind",
        hints: ["slope"],
        kin: ["Elevation"],
      },
      oppositeLength: { taken: "the laterals are taken to be on one side only" },
      oppositeSlope: { taken: "the ground is taken to carry on across the submain" },
    },
    advice: undefined,
    yieldsTo: LATERALS_SCHEMA,
  };
}

export const BLOCK_SCHEMA = withLaterals(SECTIONS_SCHEMA);
export const UNSIZED_BLOCK_SCHEMA = withLaterals(UNSIZED_SCHEMA);
