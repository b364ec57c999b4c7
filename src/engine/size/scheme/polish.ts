import { unlessRefused } from "../../model/refusal.js";
import type { OnShare } from "../../model/search.js";
import { followsPressure } from "../../model/zone.js";
import { picksOf, poseMain } from "../tree/cheapest-main.js";
import { listDesigns } from "../tree/list-designs.js";
import { asOneMain, type ZoneChoices } from "./as-one-main.js";
import { pickAmong, unbeaten, type Workbench } from "./rounds.js";

/*
 * In a design that passes, each zone has at least what it needs, and so draws at least a known flow.
 * At those flows the main loses less than it really does, so what fails at them cannot pass, and what
 * it costs at them is a bound. The designs that are left are tried, cheapest first.
 */

/** So many designs may be listed for each that may be tried. */
const LISTED = 10;
const TIE = 1e-9;

/**
 * @param trials how many more designs may be tried
 * @returns the cost that no passing design is under, if that is known
 */
export function polish(bench: Workbench, trials: number, onProgress: OnShare): number | undefined {
  const { main, offers, menus, candidates } = bench;
  if (menus.some(({ designs }) => designs.length === 0)) return undefined;
  const zones = menus.map(({ node, designs, zone }): ZoneChoices => ({
    node,
    designs,
    pressureFor: ({ needs, passesFrom }) => (followsPressure(zone) ? needs : passesFrom),
  }));
  const isComplete = menus.every((menu) => menu.isComplete);
  const bound = isComplete
    ? unlessRefused(() => pickAmong(bench, zones.map(unbeaten)).plan.bound)
    : undefined;
  const problem = asOneMain(main, offers, zones);
  const posed = poseMain(problem);
  const costToBeat = (): number =>
    candidates.best().failures > 0 ? Infinity : candidates.best().cost * (1 - TIE);

  function centre(): number[] {
    const { picks, designs } = candidates.best();
    return posed.steps.map(({ link }, at) => {
      const zone = link - problem.firstZone;
      if (zone < 0)
        return posed.options[at].findIndex(({ offer }) => offer === offers[picks[link] ?? -1]);
      return zones[zone].designs.findIndex(
        ({ sizes }) => sizes.join() === designs[zone].sizes.join(),
      );
    });
  }

  let left = posed.obstacles.length > 0 ? 0 : trials;
  for (let changes = 1; left > 0 && changes <= posed.steps.length;) {
    const before = costToBeat();
    const listing = { costToBeat: before, centre: centre(), most: LISTED * trials };
    const all = listDesigns(posed, { ...listing, changes: Infinity });
    const listed = all ?? listDesigns(posed, { ...listing, changes });
    if (!listed) break;
    for (const { taken, cost } of listed) {
      if (cost >= costToBeat()) break;
      if (left <= 0) return all && isComplete ? cost : bound;
      const picks = picksOf(posed, problem, taken);
      const designs = zones.map((zone, at) => zone.designs[picks[problem.firstZone + at] ?? 0]);
      if (!candidates.tryOut(picks, designs)) continue;
      left--;
      onProgress(1 - left / trials);
    }
    if (all) return isComplete ? costToBeat() : undefined;
    if (costToBeat() === before) changes++;
  }
  return bound;
}
