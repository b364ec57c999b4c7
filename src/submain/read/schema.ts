import { PIPE_FIELDS } from "../../catalogue/pipe-columns.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { field } from "../../tables/field.js";
import type { Schema } from "../../tables/schema.js";
import { SETTINGS, type SettingKey } from "../../tables/settings/settings.js";

/** Settings that a column may give, to differ by zone. Roughness has a column by section. */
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
  "maxSizes",
  "method",
] as const satisfies SettingKey[];

export const SUBMAIN_SETTINGS: readonly SettingKey[] = [...ZONE_SETTINGS, "roughness", "units"];

type ZoneSettingKey = (typeof ZONE_SETTINGS)[number];

const FIELDS = {
  zone: field("Zone", "text", "zone name, zone id, zone number, block, submain"),
  section: field(
    "Section",
    "text",
    "id, name, label, no, section id, section name, section number, pipe id, segment, reach, tronçon, tramo, abschnitt",
  ),
  ...PIPE_FIELDS,
  outflow: field(
    "Outflow",
    "flow",
    "outlet flow, outlet, outlet discharge, take-off, take-off flow, offtake, offtake flow, draw-off, demand, " +
      "lateral flow, emitter flow, sprinkler flow, rated flow, q out, flow out",
    NOT_NEGATIVE,
  ),
  flow: field(
    "Flow",
    "flow",
    "q, flow rate, pipe flow, section flow, through flow, total flow, cumulative flow, discharge, débit, caudal",
    NOT_NEGATIVE,
  ),
  elevation: field(
    "Elevation",
    "length",
    "z, elev, level, rl, reduced level, ground level, ground elevation, end elevation, end level, outlet elevation, " +
      "outlet level, height, altitude, cote, höhe",
  ),
  ...(Object.fromEntries(ZONE_SETTINGS.map((key) => [key, SETTINGS[key]])) as Pick<
    typeof SETTINGS,
    ZoneSettingKey
  >),
};

export type SubmainKey = keyof typeof FIELDS;

/** A submain whose pipes are still to be chosen. */
export const UNSIZED_SCHEMA: Schema<SubmainKey> = {
  noun: "section",
  fields: FIELDS,
  needs: [["length"], ["outflow", "flow"]],
  proof: ["diameter", "pipe"],
  maxRows: 100_000,
};

export const SUBMAIN_SCHEMA: Schema<SubmainKey> = {
  ...UNSIZED_SCHEMA,
  needs: [...UNSIZED_SCHEMA.needs, ["diameter", "pipe"]],
};
