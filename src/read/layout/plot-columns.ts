import { field, type Field } from "../../tables/field.js";
import type { Term } from "../../tables/languages/language.js";
import { means } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { NOT_NEGATIVE, POSITIVE } from "../../units/bounds.js";
import { BLOCK_SCHEMA, type BlockKey } from "../submain/block-columns.js";

const tooHigh = "That is over 10 km. Check its unit.";
const DISTANCE = { ...NOT_NEGATIVE, max: 10_000, tooHigh };
const distance = (label: Term, ...others: Term[]): Field =>
  field(label, "length", { terms: [label, ...others], bounds: DISTANCE });

const OWN_FIELDS = {
  zone: field("Zone", "text", { terms: ["Zone", "Name"], isLabel: true }),
  rows: field("Rows", "number", { bounds: POSITIVE, isAdditive: true }),
  rowSpacing: { ...distance("Row spacing"), bounds: { ...POSITIVE, max: DISTANCE.max, tooHigh } },
  rowLength: {
    ...distance("Lateral length", "First row length", "Left length"),
    label: "Row length",
  },
  lastRowLength: distance("Last row length"),
  oppositeLength: distance("Opposite length"),
  lastOppositeLength: distance("Last opposite length"),
  feedLength: distance("Feed length"),
  firstLevel: field("First level", "length"),
  lastLevel: field("Last level", "length"),
  firstEndLevel: field("First end level", "length"),
  lastEndLevel: field("Last end level", "length"),
  firstOppositeLevel: field("First opposite level", "length"),
  lastOppositeLevel: field("Last opposite level", "length"),
  lateralSlope: BLOCK_SCHEMA.fields.lateralSlope,
  oppositeSlope: BLOCK_SCHEMA.fields.oppositeSlope,
};

/** The columns of a submain that a layout works out, or that it has no use for. */
const NOT_HANDED_ON: string[] = [
  ...Object.keys(OWN_FIELDS),
  ...["section", "from", "to", "length", "chainage", "flow", "elevation", "rise", "area"],
  ...["lateralLength", "spacing", "flowPerOutlet"],
];

export const HANDED_ON = (
  [...new Set(["lateral", ...Object.keys(BLOCK_SCHEMA.fields)])] as BlockKey[]
).filter((key) => !NOT_HANDED_ON.includes(key));

const handedOnFields = HANDED_ON.map((key) => [key, BLOCK_SCHEMA.fields[key]]);

export type PlotKey = keyof typeof OWN_FIELDS | BlockKey;
export type PlotRow = Row<PlotKey>;

/** A row for each block, or for each part of one. */
export const PLOTS_SCHEMA: Schema<PlotKey> = {
  noun: "block",
  fields: {
    ...OWN_FIELDS,
    ...(Object.fromEntries(handedOnFields) as Omit<
      Record<BlockKey, Field>,
      keyof typeof OWN_FIELDS
    >),
  },
  needs: [["rows"], ["rowSpacing"], ["rowLength"]],
  proof: ["rowSpacing"],
  guesses: {
    rowSpacing: { usual: [0.2, 30], alike: ["Spacing"] },
    rowLength: { usual: [5, 2000], alike: ["Length", "Run"] },
  },
  assumptions: {
    firstLevel: { taken: "the ground is taken as level", hints: ["slope"], kin: ["Elevation"] },
    oppositeLength: BLOCK_SCHEMA.assumptions.oppositeLength,
    minimumPressure: BLOCK_SCHEMA.assumptions.minimumPressure,
  },
  pitfalls: [
    {
      isHeadedSo: (name) => means(name, "Shift", "Regulator"),
      remedy: "Give it in a column of the scheme's nodes, on the row that feeds the zone",
    },
  ],
  hasNoResults: true,
  maxRows: BLOCK_SCHEMA.maxRows,
};
