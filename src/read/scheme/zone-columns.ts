import { means } from "../../tables/languages/vocabulary.js";
import type { Schema } from "../../tables/schema.js";
import { withLaterals } from "../submain/block-columns.js";
import { UNSIZED_SCHEMA, type SectionKey } from "../submain/section-columns.js";

/** A submain's table with a Zone column. That tells it from the others, with or without its pipes. */
export const ZONES_SCHEMA: Schema<SectionKey> = {
  ...UNSIZED_SCHEMA,
  needs: [["zone"], ["length", "chainage"]],
  wants: [
    ["outflow", "flow"],
    ["diameter", "pipe", "outside"],
  ],
  advice: undefined,
  pitfalls: [
    {
      isHeadedSo: (name) => means(name, "Shift", "Regulator"),
      remedy: "Give it in a column of the nodes, on the row of the node that feeds the zone",
    },
    ...(UNSIZED_SCHEMA.pitfalls ?? []),
  ],
};

export const BLOCK_ZONES_SCHEMA = {
  ...withLaterals(ZONES_SCHEMA),
  wants: ZONES_SCHEMA.wants?.slice(1),
};
