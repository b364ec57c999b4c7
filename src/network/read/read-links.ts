import {
  isClosed,
  PIPE_ASSUMPTIONS,
  PIPE_FIELDS,
  readBore,
  readWall,
  refuseIdleC,
} from "../../catalogue/pipe-columns.js";
import { namesRoughMaterial } from "../../catalogue/product-names.js";
import { quote } from "../../cell.js";
import { field } from "../../tables/field.js";
import type { Column } from "../../tables/headers/columns.js";
import { hasWord, isWord } from "../../tables/languages/vocabulary.js";
import type { Reading } from "../../tables/reading.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { COMMON_SETTINGS, type SettingKey } from "../../tables/settings/setting-list.js";
import type { Settings } from "../../tables/settings/settings.js";
import type { Table } from "../../tables/table.js";
import { POSITIVE } from "../../units/bounds.js";
import { nameKey, nearestNames } from "../../words.js";
import type { Link } from "../network.js";

export const NETWORK_SETTINGS: readonly SettingKey[] = [
  "roughness",
  "hazenC",
  "temperature",
  "viscosity",
  ...COMMON_SETTINGS,
];

const FIELDS = {
  id: field("Pipe ID", "text", { terms: ["Pipe ID", "Label", "Section"], isLabel: true }),
  from: field("From", "text", { isLabel: true }),
  to: field("To", "text", { isLabel: true }),
  type: field("Type", "text", { isLabel: true }),
  ...PIPE_FIELDS,
  friction: field("f", "number", {
    bounds: {
      ...POSITIVE,
      max: 1,
      tooHigh:
        'A Darcy factor is usually 0.01 to 0.1. If it is a Hazen-Williams coefficient, head it "C".',
    },
  }),
};

export type LinkKey = keyof typeof FIELDS;

/** Pipes with no ends named, which is enough for Hardy-Cross. */
export const LINKS_SCHEMA: Schema<LinkKey> = {
  noun: "pipe",
  fields: FIELDS,
  needs: [["id", "pipe"], ["length"], ["diameter", "pipe"]],
  proof: ["diameter", "pipe", "to"],
  assumptions: {
    friction: { taken: "f is found from the roughness", usual: [0.008, 0.1] },
    ...PIPE_ASSUMPTIONS,
    pipe: {
      taken: "the pipes are taken as plastic",
      fits: (texts) => texts.some(namesRoughMaterial),
    },
    type: {
      taken: "every link is taken as a pipe",
      fits: (texts) => texts.some((text) => isWord(nameKey(text), "machine")),
    },
  },
  maxRows: 20_000,
};

export const PIPES_SCHEMA: Schema<LinkKey> = {
  ...LINKS_SCHEMA,
  needs: [...LINKS_SCHEMA.needs, ["from"], ["to"]],
};

/** Finds rows by the names in one column, which must all differ. */
export function indexByName<Key extends string>(
  rows: Row<Key>[],
  key: Key,
  noun: string,
): <Other extends string>(row: Row<Other>, at: Other) => number {
  const indexes = new Map<string, number>();
  rows.forEach((row, index) => {
    const name = row.requiredText(key);
    if (indexes.has(name))
      row.fail(key, `${noun} "${name}" is listed twice. Give each ${noun} its own name.`);
    indexes.set(name, index);
  });
  return (row, at) => {
    const name = row.requiredText(at);
    return (
      indexes.get(name) ??
      row.fail(
        at,
        `there is no ${noun} "${name}" in the ${noun}s table. Add it, or did you mean ${nearestNames(name, [...indexes.keys()])}?`,
      )
    );
  };
}

/** Reads a table of pipes. Where it has a Diameter and no other names, "Pipe" heads their names. */
export function readPipesTable(reading: Reading, schema: Schema<LinkKey>): Table<LinkKey> {
  const table = reading.table("pipes", schema);
  for (const { layout, rows } of table.parts) {
    const { columns } = layout;
    if (columns.id || rows.length === 0) continue;
    if (!columns.pipe || !columns.diameter)
      rows[0].fail("id", 'no column is headed "Pipe ID". Add one, with a name for each pipe.');
    columns.id = { ...(columns.pipe as Column<LinkKey>), key: "id", field: FIELDS.id };
    delete columns.pipe;
  }
  indexByName(table.rows, "id", "pipe");
  return table;
}

function checkType(row: Row<LinkKey>): void {
  const type = row.has("type") ? row.requiredText("type") : "";
  if (hasWord(type, "machine"))
    row.fail(
      "type",
      `${quote(type)} cannot be solved, only pipes. Give a valve's loss as a Minor K, and a pump's as a fixed Head.`,
    );
  if (
    namesRoughMaterial(type) &&
    !(["roughness", "hazenC", "material", "friction"] as const).some((key) => row.has(key))
  )
    row.doubt(
      "type",
      'this was read as a label, and gave no roughness. If it is the material, head it "Material".',
    );
}

export function readLinks({ rows }: Table<LinkKey>, settings: Settings): Link[] {
  refuseIdleC(rows, settings);
  return rows.map((row) => {
    checkType(row);
    const fixedFriction = row.has("friction") ? row.number("friction") : undefined;
    if (fixedFriction && row.has("hazenC"))
      row.fail("friction", "the pipe has a C too. Remove one of them.");
    const wall = readWall(row, fixedFriction ? { roughness: settings.roughness } : settings);
    const { diameter, roughness, hazenC, product } = readBore(
      row,
      wall,
      (note) => fixedFriction ?? row.note(note),
    );
    const [length, minorK] = [row.requiredNumber("length"), row.number("minorK") ?? 0];
    if (length === 0 && minorK === 0)
      row.fail(
        "length",
        "it is 0, so nothing resists the flow. Give a length, or join the two nodes into one.",
      );
    return {
      id: row.requiredText("id"),
      product: product?.name,
      diameter,
      length,
      roughness,
      minorK,
      hazenC,
      fixedFriction,
      isClosed: isClosed(row),
    };
  });
}
