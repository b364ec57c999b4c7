import { InputError } from "../../cells/input-error.js";
import { countOf, listOf } from "../../cells/words.js";
import { rangesOf } from "../find/findings.js";
import type { Written } from "./rewrite-cells.js";

/**
 * A message about what was written. Anything short of complete success is thrown, to be shown as a
 * fault.
 */
export function writtenMessage(verb: string, { done, skipped, failure, remark }: Written): string {
  const lines = [
    `${verb} ${countOf(done.length, "cell")}.`,
    ...skipped.map(
      ({ reason, cells }) =>
        `Skipped ${listOf(rangesOf({ sheet: "", cells }), "and", 4)}: ${reason}.`,
    ),
    ...(failure
      ? [`Then the workbook refused a change: ${failure} Try again, or use Restore.`]
      : []),
  ];
  const message = [...lines, remark].filter(Boolean).join(" ");
  if (lines.length > 1) throw new InputError(message);
  return message;
}
