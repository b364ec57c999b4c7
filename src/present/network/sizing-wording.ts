import { countOf, money, percent, rounded } from "../../cells/words.js";
import type { MainObstacle } from "../../engine/size/tree/cheapest-main.js";
import type { MainSizing } from "../../engine/size/tree/size-main.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { shown } from "../../reports/quantities.js";
import { UNPRICED_AIMS } from "../bill/spilt-bill.js";
import { HEEDED_DOUBTS } from "../limits.js";
import { pressureIn, quoted } from "./fault-wording.js";
import { inShifts } from "./shift-wording.js";
import type { SolvedMain } from "./outcome.js";
import { energyCostOf } from "./pumping.js";

function obstacleInWords(obstacle: MainObstacle, main: TabledMain): string {
  const { value } = obstacle;
  if (obstacle.kind === "head") {
    const node = `node "${main.nodes[obstacle.node].id}"`;
    return `even with the widest sizes, ${node} lacks ${shown(value, main.units.length)} of head${inShifts(main, [obstacle.shift])}. Raise the supply or the valve that feeds it, or offer wider sizes.`;
  }
  const pipe = `pipe "${main.links[obstacle.link].id}"`;
  return obstacle.kind === "rating"
    ? `no size is rated for the ${pressureIn(main, value)} that ${pipe} has at rest${main.limits.surge ? ", and its surge" : ""}${main.limits.usableRating ? ", within the Usable rating" : ""}. Offer a higher class, or put a PRV above it.`
    : `the widest size runs at ${shown(value, main.units.velocity)} in ${pipe}. Offer wider sizes, or raise Max velocity.`;
}

/** The worst obstacle of each kind. */
export function obstaclesInWords({ obstacles }: MainSizing, main: TabledMain): string[] {
  const worstFirst = obstacles.toSorted((a, b) => b.value - a.value);
  return worstFirst
    .filter((obstacle) => obstacle === worstFirst.find(({ kind }) => kind === obstacle.kind))
    .map((obstacle) => `Nothing fits: ${obstacleInWords(obstacle, main)}`);
}

/** A gap is rounded up, since it is a promise. */
export function gapInWords(gap: number): string {
  if (gap === 0) return "which is proven to be the least possible";
  const unit = 10 ** (Math.floor(Math.log10(gap)) - 1);
  return `which is proven to be within ${percent(Math.ceil(gap / unit) * unit, 2)} of the least possible`;
}

/** What some sizes cost, with any energy that they were weighed against. */
export function costInWords(cost: number, solved: SolvedMain): string {
  const { costBasis, worst } = solved;
  if (costBasis && costBasis !== "price")
    return `have no prices, so they are chosen ${UNPRICED_AIMS[costBasis]}. That is ${rounded(cost)} m³`;
  const energy = worst.chosen && energyCostOf(solved);
  return `cost ${money(cost)}${energy ? `, or ${money(cost + energy)} with the energy` : ""}`;
}

export const ALL_KEPT = "Every pipe has a size, and keeps it. Clear those that are to be chosen.";

export function sizingInWords(sizing: MainSizing, solved: SolvedMain): string[] {
  const [{ main }, { cost, gap, chosen }] = [solved, sizing];
  if (gap === undefined) return obstaclesInWords(sizing, main);
  const kept = main.links.filter(({ kind }, at) => kind === "pipe" && !chosen[at]);
  const count = chosen.filter(Boolean).length;
  if (count === 0) return [ALL_KEPT];
  return [
    `The sizes for ${countOf(count, "pipe")} ${costInWords(cost, solved)}, ${gapInWords(gap)}.`,
    ...(main.limits.heedsDoubts ? [HEEDED_DOUBTS] : []),
    ...(kept.length > 0 ? [`Kept as given, and not costed: ${quoted(kept, 4)}.`] : []),
  ];
}
