import * as fx from "@borgar/fx/xlsx";
import type { Spelling, TypedReference } from "./expression.js";
import { edgesOf } from "./resolve.js";

/** Gives the spelling of the part of a formula between two of its characters. */
export type Speller = (loc?: number[]) => Spelling;

function typedReference(text: string, sheet: string): TypedReference | string {
  const prefix = text.slice(0, text.lastIndexOf("!") + 1);
  const address = text.slice(prefix.length);
  const parsed = fx.parseA1Ref(address);
  if (!parsed || !("range" in parsed)) return text;
  const { top, left } = parsed.range;
  const shape = address.includes(":") ? "range" : "cell";
  const form = top === null ? "columns" : left === null ? "rows" : shape;
  return { ...edgesOf(parsed.range), sheet, prefix, form };
}

/** @param tokens a formula's, with their locations */
export function spellerOf(tokens: fx.Token[], sheet: string): Speller {
  const pieces = tokens.map((token) =>
    fx.isRange(token) ? typedReference(token.value, sheet) : token.value,
  );
  const starts = new Map(tokens.map(({ loc = [] }, index) => [loc[0], index]));
  const first = tokens.length > 0 && fx.isFxPrefix(tokens[0]) ? 1 : 0;

  return (loc = []) => {
    let [start, end] = [starts.get(loc[0]) ?? first, starts.get(loc[1]) ?? pieces.length];
    // The parser leaves out the brackets round a first or a last operand.
    let depth = 0;
    for (const piece of pieces.slice(start, end)) {
      depth += Number(piece === "(") - Number(piece === ")");
      if (depth < 0) [start, depth] = [pieces.lastIndexOf("(", start - 1), 0];
    }
    for (; depth > 0; depth--) end = pieces.indexOf(")", end) + 1;
    return pieces.slice(start, end);
  };
}
