import {
  DEFAULT_ROUGHNESS_NOTE,
  PIPE_FIELDS,
  readTabledPipe,
} from "../../catalogue/pipe-columns.js";
import { POSITIVE } from "../../units/bounds.js";
import { field } from "../../tables/field.js";
import { notesOnReading, type Table } from "../../tables/read-table.js";
import type { Schema } from "../../tables/schema.js";
import type { Row } from "../../tables/rows/row.js";
import type { SettingKey, Settings } from "../../tables/settings/settings.js";
import { toSI } from "../../units/units.js";
import { nearestNames } from "../../words.js";
import type { Link } from "../network.js";

export const NETWORK_SETTINGS: readonly SettingKey[] = [
  "roughness",
  "temperature",
  "viscosity",
  "units",
];

const FIELDS = {
  id: field("Pipe ID", "text", "id, name, label, link, link id, pipe number, section"),
  from: field("From", "text", "from node, start, start node, node 1, upstream node"),
  to: field("To", "text", "to node, end, end node, node 2, downstream node"),
  ...PIPE_FIELDS,
  friction: field("f", "number", "fixed f, darcy f, friction factor", {
    ...POSITIVE,
    max: 1,
    tooHigh: "A Darcy factor is usually 0.01 to 0.1. Is it a Hazen-Williams C?",
  }),
};

export type LinkKey = keyof typeof FIELDS;

/** Pipes with no ends named, which is enough for Hardy-Cross. */
export const LINKS_SCHEMA: Schema<LinkKey> = {
  noun: "pipe",
  fields: FIELDS,
  needs: [["id"], ["length"], ["diameter", "pipe"]],
  proof: ["diameter", "pipe", "to"],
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

export function readLinks(
  table: Table<LinkKey>,
  settings: Settings,
): { links: Link[]; notes: string[] } {
  const notes = new Set<string>();
  const links = table.rows.map((row) => {
    const { diameter, length, roughness, minorK, isRoughnessAssumed } = readTabledPipe(
      row,
      table,
      settings.roughness && toSI(settings.roughness),
    );
    if (length === 0 && minorK === 0)
      row.fail(
        "length",
        "it is 0, so nothing resists the flow. Give a length, or join the two nodes into one.",
      );
    const fixedFriction = row.has("friction") ? row.number("friction") : undefined;
    if (isRoughnessAssumed && !fixedFriction) notes.add(DEFAULT_ROUGHNESS_NOTE);
    return { id: row.requiredText("id"), diameter, length, roughness, minorK, fixedFriction };
  });
  return { links, notes: [...notes, ...notesOnReading(table)] };
}
