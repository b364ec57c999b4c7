import { countOf, money, percent, rounded } from "../../cells/words.js";
import { isToSize } from "../../engine/model/zone.js";
import type { SchemeSizing } from "../../engine/size/scheme/size-scheme.js";
import { HEEDED_DOUBTS } from "../limits.js";
import { energyCostOf } from "../network/pumping.js";
import { ALL_KEPT, costInWords, gapInWords, obstaclesInWords } from "../network/sizing-wording.js";
import { hasSoundPipes, type SchemeOutcome } from "./outcome.js";

/** What sizing it together saves, over sizing each zone for its minimum and then the main. */
export function savingOf(
  outcome: SchemeOutcome,
  { cost, inPieces }: SchemeSizing,
): number | undefined {
  const energy = (outcome.worst.chosen && energyCostOf(outcome)) ?? 0;
  return inPieces === undefined ? undefined : Math.max(0, inPieces - cost - energy);
}

function savingInWords(outcome: SchemeOutcome, sizing: SchemeSizing): string {
  const [saving, { inPieces = 0 }] = [savingOf(outcome, sizing), sizing];
  if (saving === undefined)
    return "Sizing each zone by itself, and then the main, gives a design that fails as a whole.";
  if (saving < 1e-6 * inPieces)
    return "Sizing each zone by itself, and then the main, costs the same.";
  const amount = outcome.costBasis === "price" ? money(saving) : `${rounded(saving, 3)} m³`;
  return `That saves ${amount}, or ${percent(saving / inPieces, 2)}, on sizing each zone by itself and then the main.`;
}

export function schemeSizingInWords(outcome: SchemeOutcome): string[] {
  const { sizing, main, lines } = outcome;
  if (!sizing) return [];
  const zones = new Set(lines.flatMap(({ given, feed }) => (feed ? given : [])));
  const count =
    sizing.chosen.filter(Boolean).length +
    [...zones].flatMap(({ sections }) => sections.filter(isToSize)).length;
  if (count === 0) return [ALL_KEPT];
  if (!hasSoundPipes(outcome))
    return [
      "No sizes were found that pass, and these come nearest.",
      ...obstaclesInWords(sizing, main),
    ];
  const proof =
    sizing.gap === undefined
      ? ". Not every design was tried, so a cheaper one may exist"
      : `, ${gapInWords(sizing.gap)}`;
  return [
    `The sizes for ${countOf(count, "pipe")} ${costInWords(sizing.cost, outcome)}${proof}.`,
    savingInWords(outcome, sizing),
    ...(main.limits.heedsDoubts ? [HEEDED_DOUBTS] : []),
  ];
}
