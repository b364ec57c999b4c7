// The columns that a table of nodes has only in a scheme.

import { nameKey } from "../../cells/words.js";
import type { Feed } from "../../engine/model/network.js";
import { field } from "../../tables/field.js";
import { isWord } from "../../tables/languages/vocabulary.js";
import type { Row } from "../../tables/rows/row.js";
import type { Schema } from "../../tables/schema.js";
import { NOT_NEGATIVE } from "../../units/bounds.js";
import { readPressure } from "../pressure.js";
import { NODES_SCHEMA, type NodeKey } from "./node-columns.js";

type FeedKey = NodeKey | "feeds" | "regulator";
export type FeedRow = Row<FeedKey>;

export const FEEDING_NODES_SCHEMA: Schema<FeedKey> = {
  ...NODES_SCHEMA,
  fields: {
    ...NODES_SCHEMA.fields,
    feeds: field("Zone", "text"),
    regulator: field("Regulator", "pressure", {
      terms: ["Regulator", "Valve setting"],
      bounds: NOT_NEGATIVE,
      takesWords: true,
    }),
  },
  needs: [...NODES_SCHEMA.needs, ["feeds"]],
  wants: undefined,
  assumptions: {
    ...NODES_SCHEMA.assumptions,
    regulator: { taken: "the zones have no regulators", hints: ["reducing"] },
  },
};

function readRegulator(row: FeedRow, density: number): Feed["regulator"] {
  const word = row.has("regulator") ? nameKey(String(row.peek("regulator"))) : "";
  if (!isWord(word, "automatic", "none", "no")) {
    if (isWord(word, "yes")) row.fail("regulator", 'give the pressure that it holds, or "auto".');
    // A 0 is what a formula leaves for a blank.
    return readPressure(row, "regulator", density) || undefined;
  }
  row.text("regulator");
  return isWord(word, "automatic") ? "auto" : undefined;
}

/** Undefined if the node names no zone. Its `zone` is for the reader of the zones to fill in. */
export function readFeed(row: FeedRow, density: number): Feed | undefined {
  const regulator = readRegulator(row, density);
  if (row.has("feeds") && !isWord(nameKey(row.requiredText("feeds")), "none"))
    return { zone: -1, regulator };
  if (regulator !== undefined)
    row.doubt(
      "regulator",
      "this node feeds no Zone, so this was not used. Name its zone; or, for a valve in the main, give a row of the pipes the Type PRV.",
    );
  return undefined;
}
