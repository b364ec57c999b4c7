import { checkScheme, type CheckedScheme } from "../../judge/check-scheme.js";
import type { Link, UnsizedPipe } from "../../model/network.js";
import type { Offer } from "../../model/pipe.js";
import { questionOf } from "../../model/question.js";
import { inZone } from "../../model/refusal.js";
import type { Scheme } from "../../model/scheme.js";
import { searchHere, type OnShare, type Search } from "../../model/search.js";
import type { UnsizedSection, Zone } from "../../model/zone.js";
import { heedingDoubts } from "../heed-doubts.js";
import type { ZoneObstacle } from "../line/best-design.js";
import { costsOf, fitPipes, type Sizes } from "../line/offers.js";
import type { ZoneSizing } from "../line/size-zone.js";
import type { MainObstacle, MainPlan } from "../tree/cheapest-main.js";
import { fitLinks, gapOver, type MainSizing } from "../tree/size-main.js";
import { candidatesFor } from "./candidates.js";
import { menuOf } from "./menu.js";
import { polish } from "./polish.js";
import { pickAmong, sizeInRounds, type Workbench } from "./rounds.js";

type SchemeToSize = Scheme<Link | UnsizedPipe, UnsizedSection>;

// Effort is counted and never timed. Its unit is about the work of solving one section.

const EMITTERS_IN_A_UNIT = 10;
/** For listing every design of the zones, for seeking some, and for trying whole schemes. */
const [LISTING, SEEKING, TRYING] = [2e4, 2.5e5, 1.5e5];
const [FEWEST_SOUGHT, MOST_SOUGHT] = [2, 40];
const FEWEST_WORTH_TRYING = 10;
/** Of the effort for a main by itself, since the search is made several times. */
const MAIN_EFFORT = 0.1;

/** It is plain data. */
interface SchemePlan {
  picks: MainPlan["picks"];
  /** By each zone's index. One that no node feeds has none. */
  zones: ({ sizes: Sizes; obstacles: ZoneObstacle[] } | undefined)[];
  obstacles: MainObstacle[];
  gap?: number;
  inPieces?: number;
}

export interface SchemeSizing extends MainSizing {
  /** By each zone's index. `cost` has their pipes too. */
  zones: (ZoneSizing | undefined)[];
  /** Pipe and energy, if the zones are sized alone and then the main. Undefined if that fails. */
  inPieces?: number;
}

const workOf = ({ sections }: Zone<UnsizedSection>): number =>
  sections
    .flatMap(({ laterals = [] }) => laterals)
    .reduce((work, { count }) => work + 1 + count / EMITTERS_IN_A_UNIT, sections.length);

/** Then each design shares the year's energy among the shifts in its own way, and no bound holds for all. */
function hasMovingShares({ main, zones }: SchemeToSize): boolean {
  const varies = ({ outlets, sections }: Zone<UnsizedSection>): boolean =>
    outlets !== undefined ||
    sections.some(({ laterals }) => laterals?.some(({ kind }) => !kind.emitter.compensates));
  const isTimed = zones.some(({ waterNeed }) => waterNeed) && main.shifts.length > 1;
  return isTimed && main.energy !== undefined && zones.some(varies);
}

function planScheme(
  { main, zones }: SchemeToSize,
  offers: readonly Offer[],
  onProgress: OnShare,
): SchemePlan {
  const feeds = main.nodes.flatMap(({ feed }, node) => (feed ? { ...feed, node } : []));
  const work = feeds.reduce((sum, { zone }) => sum + workOf(zones[zone]), 0);
  const sought = Math.max(FEWEST_SOUGHT, Math.min(MOST_SOUGHT, Math.floor(SEEKING / work)));
  const menus = feeds.map(({ zone: index, regulator, node }, at) => {
    onProgress((0.5 * at) / feeds.length);
    const effort = { listed: LISTING / feeds.length / workOf(zones[index]), sought };
    return {
      ...inZone(index, () => menuOf({ zone: zones[index], regulator, offers }, effort)),
      node,
    };
  });
  const candidates = candidatesFor(main, offers);
  const bench: Workbench = { main, offers, menus, candidates, effort: MAIN_EFFORT };

  const alone = menus.map(({ node, alone }) => ({
    node,
    designs: [alone],
    pressureFor: () => alone.needs,
  }));
  const { plan, candidate: inPieces } = pickAmong({ ...bench, effort: 1 }, alone);
  sizeInRounds(bench, (share) => onProgress(0.5 + 0.2 * share), inPieces);
  const trials = TRYING / (work + main.links.length * main.shifts.length);
  const bound =
    trials < FEWEST_WORTH_TRYING
      ? undefined
      : polish(bench, trials, (share) => onProgress(0.7 + 0.3 * share));

  const { picks, designs, cost, failures } = candidates.best();
  const isProven = failures === 0 && bound !== undefined && !hasMovingShares({ main, zones });
  const byZone: SchemePlan["zones"] = [];
  for (const [at, { zone }] of feeds.entries()) {
    const isAlone = designs[at] === menus[at].alone;
    byZone[zone] = { sizes: designs[at].sizes, obstacles: isAlone ? menus[at].obstacles : [] };
  }
  // A zone's own node stands for the one that the search gave it.
  const obstacles = (failures > 0 ? plan.obstacles : []).map((each) =>
    each.kind === "head"
      ? { ...each, node: feeds[each.node - main.nodes.length]?.node ?? each.node }
      : each,
  );
  return {
    picks,
    zones: byZone,
    obstacles,
    gap: isProven ? gapOver(cost * (1 - 1e-9), bound) : undefined,
    inPieces: inPieces?.failures === 0 ? inPieces.cost : undefined,
  };
}

function sizeOnce(
  given: SchemeToSize,
  offers: readonly Offer[],
  search: Search,
): CheckedScheme & { sizing: SchemeSizing } {
  const plan = search(
    (onProgress) => planScheme(given, offers, onProgress),
    () => questionOf([given, offers]),
  );
  const { links, chosen, cost } = fitLinks(given.main, offers, plan.picks);
  const zones = given.zones.map((zone, at) =>
    fitPipes(zone, offers, plan.zones[at]?.sizes ?? zone.sections.map(() => 0)),
  );
  const sizings = given.zones.map(({ sections }, at) => {
    const own = plan.zones[at];
    return own && { obstacles: own.obstacles, costs: costsOf(sections, offers, own.sizes) };
  });
  const total = sizings
    .flatMap((each) => each?.costs ?? [])
    .reduce((sum, each) => sum + each, cost);
  const { gap, obstacles, inPieces } = plan;
  return {
    ...checkScheme({ main: { ...given.main, links }, zones }, search),
    sizing: { chosen, cost: total, gap, obstacles, inPieces, zones: sizings },
  };
}

/**
 * Chooses every pipe that is not given, in the main and in the zones, for the least cost of them all.
 * Each zone that is fed must have a minimum. The verdict is the check's, and never the search's.
 * @param offers narrowest first
 */
export function sizeScheme(
  given: SchemeToSize,
  offers: readonly Offer[],
  search = searchHere,
): CheckedScheme & { sizing: SchemeSizing } {
  return heedingDoubts(given.main, (main) => {
    const { heedsDoubts } = main.limits;
    const zones = given.zones.map((zone) => ({ ...zone, limits: { ...zone.limits, heedsDoubts } }));
    const sized = sizeOnce({ main, zones }, offers, search);
    const faults = [sized, ...sized.runs.map(({ checked }) => checked)].flatMap(
      (part) => part.faults,
    );
    return { ...sized, faults, sized };
  }).sized;
}
