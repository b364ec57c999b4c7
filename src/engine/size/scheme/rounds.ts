import type { SchemeTrial } from "../../judge/run-scheme.js";
import type { Offer } from "../../model/pipe.js";
import { unlessRefused } from "../../model/refusal.js";
import { isToSize } from "../../model/zone.js";
import { offeredAt } from "../../solve/scheme/together.js";
import { cheapestMain, type MainPlan } from "../tree/cheapest-main.js";
import type { MainToSize } from "../tree/steps.js";
import { asOneMain, type ZoneChoices } from "./as-one-main.js";
import type { TriedDesign, TriedDesigns } from "./candidates.js";
import { sizedFor, type Menu } from "./menu.js";
import { failuresAt, type ZoneDesign } from "./zone-design.js";

/*
 * The main's search picks every pipe and every zone's design at once, but takes the flows as known.
 * So its pick is solved, and it picks again on those flows. Each round also strikes off the designs
 * that would fail at the pressure that their zone got, and adds one that is sized for it.
 */

/** What a scheme's search works with. */
export interface Workbench {
  main: MainToSize;
  offers: readonly Offer[];
  /** One for each node that feeds a zone, in the nodes' order. */
  menus: (Menu & { node: number })[];
  candidates: TriedDesigns;
  /** A share of that for a main by itself. */
  effort: number;
}

const MOST_ROUNDS = 7;
/** While nothing passes, the flows are taken as more by this share for each round. */
const MARGIN = 0.01;
/** Metres. A zone that gets so much more than it needs may do with thinner pipes. */
const SURPLUS = 0.05;

/** Has the main's search pick among some designs, and tries what it picks. */
export function pickAmong(
  { main, offers, candidates, effort }: Workbench,
  zones: readonly ZoneChoices[],
  trial?: SchemeTrial,
  margin = 0,
): { plan: MainPlan; candidate?: TriedDesign } {
  const problem = asOneMain(main, offers, zones, trial, margin);
  const plan = cheapestMain(problem, effort);
  const picked = zones.map(({ designs }, at) => designs[plan.picks[problem.firstZone + at] ?? 0]);
  return { plan, candidate: candidates.tryOut(plan.picks, picked) };
}

/** Those that no other beats on both cost and pressure, cheapest first. */
export function unbeaten(zone: ZoneChoices): ZoneChoices {
  const { pressureFor } = zone;
  const designs: ZoneDesign[] = [];
  for (const design of zone.designs.toSorted(
    (a, b) => a.cost - b.cost || pressureFor(a) - pressureFor(b),
  ))
    if (designs.every((cheaper) => pressureFor(design) < pressureFor(cheaper)))
      designs.push(design);
  return { ...zone, designs };
}

/** A zone's designs, in the light of how one of them ran. */
function revised(
  menu: Menu & { node: number },
  designs: readonly ZoneDesign[],
  ran: ZoneDesign,
  trial: SchemeTrial,
): ZoneDesign[] {
  const open = trial.shifts.filter(({ zones }) => zones.some(({ node }) => node === menu.node));
  const offered = open.map(({ flow }) => offeredAt(flow, menu.node));
  const [least, most] = [Math.min(...offered), Math.max(...offered)];
  if (menu.regulator === "auto" || open.length === 0) return [...designs];
  const isSought =
    !menu.isComplete && menu.zone.sections.some(isToSize) && most > ran.needs + SURPLUS;
  const added = (isSought ? [...new Set([least, most])] : []).flatMap(
    (pressure) => unlessRefused(() => sizedFor(menu, ran, pressure)) ?? [],
  );

  const passes = (design: ZoneDesign): boolean =>
    [least, most].every(
      (pressure) => unlessRefused(() => failuresAt(menu, design, pressure))?.length === 0,
    );
  const hasFailed = !passes(ran);
  // One that wants more than the zone got is left in, unless a pump to be chosen has just refused it that.
  const isLeft = (design: ZoneDesign): boolean =>
    design.needs > least ||
    (design.passesFrom > least && design !== ran && !trial.shifts[0].flow.chosen) ||
    passes(design);
  const all = [...designs, ...added];
  return hasFailed ? all.filter(isLeft) : all;
}

export function sizeInRounds(
  bench: Workbench,
  onRound: (share: number) => void,
  first?: TriedDesign,
): void {
  const { menus, candidates } = bench;
  let designs = menus.map((menu) => menu.designs);
  let last = first;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    onRound(round / MOST_ROUNDS);
    const { trial, designs: ran = [] } = last ?? {};
    if (trial) designs = menus.map((menu, at) => revised(menu, designs[at], ran[at], trial));
    const zones = menus.map(({ node, alone }, at) =>
      designs[at].length > 0
        ? unbeaten({ node, designs: designs[at], pressureFor: ({ passesFrom }) => passesFrom })
        : { node, designs: [ran[at] ?? alone], pressureFor: ({ needs }: ZoneDesign) => needs },
    );
    const margin = last?.failures && round > 1 ? MARGIN * round : 0;
    const { candidate } = unlessRefused(() => pickAmong(bench, zones, trial, margin)) ?? {};
    if (!candidate && (last?.failures === 0 || (round > 1 && candidates.best().failures === 0)))
      return;
    last = candidate ?? last;
  }
}
