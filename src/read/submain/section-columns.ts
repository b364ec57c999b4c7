import { nameKey } from "../../cells/words.js";
import { textOf } from "../../tables/cell-kinds.js";
import { field, type Field } from "../../tables/field.js";
import { hasWord, isWord, means, mentions, wordsOf } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import { looksLikeZones } from "../../tables/rows/zones.js";
import type { Assumption, Schema } from "../../tables/schema.js";
import { findMethod } from "../../tables/settings/methods.js";
import { SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import {
  EQUIPMENT_FIELDS,
  EQUIPMENT_KINDS,
  FIXED_LOSS_ASSUMPTION,
  RISER_FIELD,
  STRAY_KV,
} from "../equipment-columns.js";
import { LIMIT_ON_LOSS, OWN_MINIMUM_ASSUMPTION, USABLE_RATING_COLUMN } from "../limits.js";
import { hasWall } from "../outside-columns.js";
import { PIPE_ASSUMPTIONS, PIPE_FIELDS, PIPE_GUESSES } from "../pipe-columns.js";
import { PRICE_FIELD } from "../prices.js";
import { RATING_ASSUMPTIONS, RATING_FIELDS } from "../rating-columns.js";
import { hasBore } from "../read-bore.js";
import { AREA_FIELD } from "./areas.js";
import { FLOW_GUESSES, tellFlows } from "./tell-flows.js";

/** Settings that a column may give, to differ by zone. Roughness and C have columns by section. */
export const ZONE_SETTINGS = [
  "inletPressure",
  "minimumPressure",
  "inletElevation",
  "temperature",
  "viscosity",
  "ratedPressure",
  "exponent",
  "maxVelocity",
  "maxVariation",
  "maxFlowVariation",
  "maxSizes",
  "waterNeed",
  "flushVelocity",
  "flushPressure",
  "flushedAtOnce",
  "method",
] as const satisfies SettingKey[];

export type ZoneSettingKey = (typeof ZONE_SETTINGS)[number];

function forEachZoneSetting<Value>(
  valueOf: (key: ZoneSettingKey) => Value,
): Record<ZoneSettingKey, Value> {
  const entries = ZONE_SETTINGS.map((key) => [key, valueOf(key)]);
  return Object.fromEntries(entries);
}

/** m³/s. Formulas that take one flow from another leave this much behind. */
export const FLOW_RESIDUE = 1e-14;
const FLOW = { ...NOT_NEGATIVE, min: -FLOW_RESIDUE };

const FIELDS = {
  zone: field("Zone", "text"),
  section: field("Section", "text", { terms: ["Section", "Label", "Pipe ID"], isLabel: true }),
  from: field("From", "text", { isLabel: true }),
  to: field("To", "text", { isLabel: true }),
  ...PIPE_FIELDS,
  chainage: field("Chainage", "length"),
  outflow: field("Outflow", "flow", {
    terms: ["Outflow", "Demand"],
    bounds: FLOW,
    isAdditive: true,
    // "Outlet" may number them.
    isNamesake: ({ name, unit, figures }) =>
      !unit &&
      hasWord(name, "outlet") &&
      !mentions(name, ["Flow"]) &&
      figures.length > 1 &&
      figures.every((figure, at) => figure === 1 || figure === figures[at - 1] + 1) &&
      figures.includes(2),
  }),
  flow: field("Flow", "flow", {
    terms: ["Flow", "Through flow"],
    bounds: FLOW,
    fullName: "Through flow",
  }),
  outletCount: field("Outlets", "number", {
    bounds: { ...NOT_NEGATIVE, max: 10_000, tooHigh: "Give so many as a lateral." },
  }),
  // outlet-counts.ts tells it from an Outflow, which has the same names.
  flowPerOutlet: { label: "Flow per outlet", terms: [], dimension: "flow", bounds: FLOW } as Field,
  elevation: field("Elevation", "length"),
  rise: field("Rise", "length"),
  riser: RISER_FIELD,
  area: AREA_FIELD,
  price: PRICE_FIELD,
  ...EQUIPMENT_FIELDS,
  ...RATING_FIELDS,
  ...forEachZoneSetting<Field>((key) => SETTINGS[key]),
  // With no depth for its unit, it is more likely a flow.
  waterNeed: { ...SETTINGS.waterNeed, isNamesake: ({ unit }) => !unit } satisfies Field,
};

export type SectionKey = keyof typeof FIELDS;
export type SectionRow = Row<SectionKey>;

/** Such as "Pipe" or "Filter". */
const isTypeOfRow = (text: string): boolean =>
  text === "" || isWord(nameKey(text), "pipe", ...EQUIPMENT_KINDS);

const byZone = (key: ZoneSettingKey, more: Partial<Assumption> = {}): Assumption => ({
  taken: `the zones have no ${SETTINGS[key].label} of their own`,
  isByZone: true,
  ...more,
});

/** Sections whose pipes are still to be chosen. The likelier assumptions come first. */
export const UNSIZED_SCHEMA: Schema<SectionKey> = {
  noun: "section",
  fields: FIELDS,
  needs: [
    ["length", "chainage"],
    ["outflow", "flow"],
  ],
  proof: ["diameter", "pipe", "outside"],
  guesses: {
    ...PIPE_GUESSES,
    ...FLOW_GUESSES,
  },
  tell: tellFlows,
  assumptions: {
    elevation: { taken: "the ground is taken as level", hints: ["slope"], isKnownByFigures: true },
    outflow: { taken: "the outflows are found from the Flow", kin: ["Flow"] },
    length: { taken: "the lengths are found from the Chainage" },
    ...RATING_ASSUMPTIONS,
    ...PIPE_ASSUMPTIONS,
    zone: {
      taken: "its rows are not parted into zones",
      fits: (texts) => looksLikeZones(texts) && !texts.every(isTypeOfRow),
    },
    ...forEachZoneSetting(byZone),
    inletPressure: byZone("inletPressure", { hints: ["inlet"] }),
    minimumPressure: OWN_MINIMUM_ASSUMPTION,
    fixedLoss: FIXED_LOSS_ASSUMPTION,
    method: byZone("method", { isByZone: false, fits: (texts) => texts.some(findMethod) }),
  },
  pitfalls: [
    USABLE_RATING_COLUMN,
    LIMIT_ON_LOSS,
    STRAY_KV,
    {
      isHeadedSo: (name) => means(name, "Curve") && !hasWord(name, "pump"),
      remedy: "A curve of loss can be used only in a main, so give a Fixed loss or a Kv",
    },
  ],
  advice: (unread) =>
    unread.some((heading) => mentions(heading, ["Lateral"])) &&
    "A block needs no Outflow once its table of laterals is given.",
  maxRows: 100_000,
};

export const SECTIONS_SCHEMA: Schema<SectionKey> = {
  ...UNSIZED_SCHEMA,
  needs: [...UNSIZED_SCHEMA.needs, ["diameter", "pipe", "outside"]],
};

export function namesInlet(row: SectionRow): boolean {
  const texts = row.source.cells[row.index].map(textOf).filter((text) => wordsOf(text).length <= 3);
  return texts.some(
    (text) => hasWord(text, "inlet", "machine") || isWord(wordsOf(text)[0], "source"),
  );
}

/** Whether a zone's first row is its inlet, and no section: it has no length and no outlet. */
export function isInletRow([row, next]: SectionRow[]): boolean {
  const isNothing = (key: SectionKey): boolean => !row.has(key) || row.peekNumber(key) === 0;
  if (!next || !(["length", "outflow", "outletCount", "minorK"] as const).every(isNothing))
    return false;
  if (!isNothing("diameter") || row.has("pipe") || hasWall(row))
    return row.column("length") !== undefined && row.peek("length") === null && namesInlet(row);
  // In a table with no pipes yet, a length of 0 may be a section's.
  if (row.column("length")) return hasBore(next) || row.peek("length") === null || namesInlet(row);
  return hasBore(next) || isNothing("chainage") || namesInlet(row);
}
