import { checkMain, type CheckedMain } from "../../judge/check-main.js";
import { inShift, type Link, type Main } from "../../model/network.js";
import { boreOf, type Offer } from "../../model/pipe.js";
import { searchHere, type Search } from "../../model/search.js";
import { heedingDoubts } from "../heed-doubts.js";
import { cheapestMain, type MainObstacle, type MainPlan } from "./cheapest-main.js";
import type { MainToSize } from "./steps.js";

export interface MainSizing {
  /** For each link. Undefined where nothing was chosen. */
  chosen: (Offer | undefined)[];
  /** Of the pipes that were chosen. */
  cost: number;
  /** The share by which that, with any energy, may exceed the least. Undefined if nothing fits. */
  gap?: number;
  /** Why nothing fits. */
  obstacles: MainObstacle[];
}

type SizedMain<Given extends MainToSize> = CheckedMain<Omit<Given, "links"> & Main> & {
  sizing: MainSizing;
};

/** A main's links, with the pipes that a plan picks. */
export function fitLinks(
  main: MainToSize,
  offers: readonly Offer[],
  picks: MainPlan["picks"],
): Pick<MainSizing, "chosen" | "cost"> & { links: Link[] } {
  const chosen = main.links.map(({ kind }, at) =>
    kind === "unsized" ? offers[picks[at] as number] : undefined,
  );
  let cost = 0;
  const links = main.links.map((link, at): Link => {
    if (link.kind !== "unsized") return link;
    const { pipe, costPerMetre } = chosen[at] as Offer;
    cost += costPerMetre * link.length;
    return { ...link, ...boreOf(pipe, link), kind: "pipe" };
  });
  return { links, chosen, cost };
}

export const gapOver = (cost: number, bound: number): number =>
  cost > bound * (1 + 1e-9) ? cost / bound - 1 : 0;

function sizeOnce<Given extends MainToSize>(
  main: Given,
  offers: readonly Offer[],
  search: Search,
): SizedMain<Given> {
  const loads = main.shifts.map((name) => ({ name, nodes: inShift(main, name).nodes }));
  const plan = search(() => cheapestMain({ main, offers, loads }));
  const { links, chosen, cost } = fitLinks(main, offers, plan.picks);
  const { obstacles } = plan;
  const gap = obstacles.length > 0 ? undefined : gapOver(plan.cost, plan.bound);
  return { ...checkMain({ ...main, links }), sizing: { chosen, cost, gap, obstacles } };
}

/**
 * Chooses each size that is not given. The verdict is then the check's, and never the search's.
 * @param offers narrowest first
 */
export function sizeMain<Given extends MainToSize>(
  main: Given,
  offers: readonly Offer[],
  search = searchHere,
): SizedMain<Given> {
  return heedingDoubts(main, (given) => sizeOnce(given, offers, search));
}
