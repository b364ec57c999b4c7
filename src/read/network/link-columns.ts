import { listOf, nameKey } from "../../cells/words.js";
import { field } from "../../tables/field.js";
import { hasWord, isWord } from "../../tables/languages/vocabulary.js";
import { isNames } from "../../tables/reading/guess.js";
import type { Reading } from "../../tables/reading/reading.js";
import type { Row } from "../../tables/rows/row.js";
import type { Table } from "../../tables/rows/table.js";
import type { Schema } from "../../tables/schema.js";
import { HAZEN_WILLIAMS_C, NOT_NEGATIVE, POSITIVE } from "../../units/bounds.js";
import { EQUIPMENT_FIELDS, FIXED_LOSS_ASSUMPTION } from "../equipment-columns.js";
import { doubtNominalDiameters } from "../nominal-diameters.js";
import { PIPE_ASSUMPTIONS, PIPE_FIELDS, PIPE_GUESSES } from "../pipe-columns.js";
import { PRICE_FIELD } from "../prices.js";
import { namesRoughMaterial } from "../product-names.js";
import { RATING_ASSUMPTIONS, RATING_FIELDS } from "../rating-columns.js";
import { EFFICIENCY } from "./efficiency.js";
import { indexByName } from "./index-by-name.js";
import { linkName, tellNames } from "./link-ends.js";
import { DEVICE_WORDS, LINK_PITFALLS, NOMINAL_SIZE } from "./pitfalls.js";

const FIELDS = {
  id: field("Pipe ID", "text", { terms: ["Pipe ID", "Label", "Section"], isLabel: true }),
  from: field("From", "text", { isLabel: true }),
  to: field("To", "text", { isLabel: true }),
  ends: field("Ends", "text", { fullName: "From-To" }),
  type: field("Type", "text", { isLabel: true }),
  ...PIPE_FIELDS,
  // One choked pipe may have a very low C. `checkLowC` judges the whole column.
  hazenC: { ...PIPE_FIELDS.hazenC, bounds: { ...PIPE_FIELDS.hazenC.bounds, min: 1 } },
  ...RATING_FIELDS,
  friction: field("f", "number", {
    bounds: {
      ...POSITIVE,
      max: 1,
      tooHigh:
        'A Darcy factor is usually 0.01 to 0.1. If it is a Hazen-Williams coefficient, head it "C".',
    },
  }),
  curve: field("Curve", "text"),
  power: field("Power", "power", { bounds: POSITIVE }),
  efficiency: EFFICIENCY,
  setting: field("Setting", "pressure", { terms: ["Valve setting"] }),
  flowLimit: field("Flow limit", "flow", { bounds: NOT_NEGATIVE }),
  ...EQUIPMENT_FIELDS,
  price: PRICE_FIELD,
};

export type LinkKey = keyof typeof FIELDS;
export type LinkRow = Row<LinkKey>;

const isDevice = (text: string): boolean => isWord(nameKey(text), "oneWay", ...DEVICE_WORDS);

/** Pipes with no ends named, which is enough for Hardy-Cross. */
export const LINKS_SCHEMA: Schema<LinkKey> = {
  noun: "pipe",
  fields: FIELDS,
  needs: [["id", "pipe"], ["length"], ["diameter", "pipe", "outside"]],
  guesses: {
    ...PIPE_GUESSES,
    length: { ...PIPE_GUESSES.length, alike: ["Run", "Chainage"] },
    id: { fits: isNames },
  },
  proof: ["diameter", "pipe", "to"],
  isRowOfWords: (textIn) => hasWord(textIn("type"), ...DEVICE_WORDS),
  assumptions: {
    friction: { taken: "f is found from the roughness", usual: [0.008, 0.1] },
    ...PIPE_ASSUMPTIONS,
    ...RATING_ASSUMPTIONS,
    power: { taken: "no pump has that power" },
    fixedLoss: FIXED_LOSS_ASSUMPTION,
    pipe: {
      taken: "the pipes are taken as plastic",
      fits: (texts) => texts.some(namesRoughMaterial),
    },
    type: { taken: "every link is taken as a pipe", fits: (texts) => texts.some(isDevice) },
  },
  pitfalls: LINK_PITFALLS,
  maxRows: 20_000,
};

const ENDS: LinkKey[][] = [
  ["from", "ends"],
  ["to", "ends"],
];

export const PIPES_SCHEMA: Schema<LinkKey> = {
  ...LINKS_SCHEMA,
  needs: [["length"], ["diameter", "pipe", "outside"], ...ENDS],
  tell: tellNames,
};

/** Pipes that need have no bores yet. */
export const UNSIZED_PIPES_SCHEMA: Schema<LinkKey> = {
  ...PIPES_SCHEMA,
  needs: [["length"], ...ENDS],
  assumptions: {
    ...PIPES_SCHEMA.assumptions,
    diameter: { ...PIPE_ASSUMPTIONS.diameter, taken: "the pipes are sized afresh" },
  },
  pitfalls: [...LINK_PITFALLS, NOMINAL_SIZE],
};

/** A column of mostly low figures is one of roughnesses. */
function checkLowC(rows: readonly LinkRow[]): void {
  const { min, tooLow } = HAZEN_WILLIAMS_C;
  const given = rows.filter((row) => row.peekNumber("hazenC") > 0);
  const low = given.filter((row) => row.peekNumber("hazenC") < min);
  if (low.length === 0) return;
  if (10 * low.length > given.length) low[0].fail("hazenC", `C is under ${min}. ${tooLow}`);
  const names = listOf(low.map((row) => `"${linkName(row)}"`));
  low[0].note(`The C of ${names} is under ${min}, which is a pipe that is all but blocked.`);
}

/** A row with both its ends and a length is a pipe, even to a node called Total. */
const hasEnds = (row: LinkRow): boolean =>
  row.has("from") && row.has("to") && row.peekNumber("length") > 0;

/** Reads a table of pipes. Where it has no other names, and needs no catalogue, "Pipe" heads them. */
export function readPipesTable(reading: Reading, schema: Schema<LinkKey>): Table<LinkKey> {
  const table = reading.table("pipes", schema, hasEnds);
  for (const { layout, rows } of table.parts) {
    const { columns } = layout;
    const hasBores = columns.diameter ?? (columns.outside && (columns.wall ?? columns.sdr));
    if (
      columns.pipe &&
      !columns.pipe.choice &&
      !columns.id &&
      (hasBores || schema === UNSIZED_PIPES_SCHEMA)
    ) {
      columns.id = { ...columns.pipe, key: "id", field: FIELDS.id };
      delete columns.pipe;
    }
    if (!columns.id && schema === LINKS_SCHEMA)
      rows[0]?.fail("id", 'no column is headed "Pipe ID". Add one, with a name for each pipe.');
    if (columns.from)
      rows.forEach((row) => row.passOver("ends", "in favour of the From and the To"));
  }
  indexByName(table.rows, "id", "pipe", linkName);
  checkLowC(table.rows);
  doubtNominalDiameters(table);
  return table;
}
