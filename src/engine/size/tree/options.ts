import { velocity } from "../../../hydraulics/head-loss.js";
import { SHUT_OFF } from "../../../hydraulics/pump.js";
import { boundsUnder } from "../../checks/bounds.js";
import { criteriaOfMain } from "../../judge/main-states.js";
import { HIGHEST_CHOSEN } from "../../judge/run-shift.js";
import { SLACK } from "../../model/limits.js";
import { withLift, type Link } from "../../model/network.js";
import { boreOf, NO_PIPE, type Offer } from "../../model/pipe.js";
import { Refusal } from "../../model/refusal.js";
import { headOffered } from "../../solve/network/link-states.js";
import { tangentOf } from "../../solve/network/resistance.js";
import type { SizeChoice } from "./branch.js";
import { flowsBeyond, type MainProblem, type MainToSize, type Step } from "./steps.js";

/** What a link could be. One that is already given has a single option, which costs nothing. */
export interface Option extends SizeChoice {
  link: Link;
  offer?: Offer;
  /** The greatest duty head of a pump to be chosen that its rating bears at rest. */
  bears: number;
}

/** Why no size will do for a pipe. */
export interface NoSize {
  kind: "velocity" | "rating";
  link: number;
  /** The least velocity that there could be, or the pressure at rest. */
  value: number;
}

/** Where the duty head of a pump that is to be chosen lies. */
export type HeadRange = readonly [least: number, most: number];

/** They do not depend on the sizes, and no shift has higher. A constant power gives Infinity. */
function pressuresAtRest(main: MainToSize, steps: readonly Step[], dutyHead: number): number[] {
  const links = withLift(main.links, SHUT_OFF * dutyHead);
  const heads = main.nodes.map(({ head = NaN }) => head);
  for (const { link: at, upper, lower } of steps) {
    const link = links[at];
    if (link.kind === "unsized") heads[lower] = heads[upper];
    else if (link.kind === "pump" && link.power !== undefined) heads[lower] = Infinity;
    else heads[lower] = headOffered(link, heads[upper], main);
  }
  return heads.map((head, node) => head - main.nodes[node].elevation);
}

/** The options that are slow enough and strong enough for a pipe, or else the nearest. */
function fittingOf(
  options: Option[],
  isStrong: (option: Option) => boolean,
  isSlow: (option: Option) => boolean,
): { fitting: Option[]; lacks?: NoSize["kind"] } {
  const strong = options.filter(isStrong);
  const usable = strong.length > 0 ? strong : options;
  const slow = usable.filter(isSlow);
  const fitting = slow.length > 0 ? slow : usable.slice(-1);
  if (strong.length === 0) return { fitting, lacks: "rating" };
  return { fitting, lacks: slow.length > 0 ? undefined : "velocity" };
}

/** The options for each step. A pump to be chosen gives its most, and the pipes bear its least. */
export function optionsOf(
  problem: MainProblem,
  steps: readonly Step[],
  [least, most]: HeadRange,
): { options: Option[][]; obstacles: NoSize[] } {
  const { main, offers, loads, menus } = problem;
  const [links, flows] = [withLift(main.links, most), flowsBeyond(problem, steps)];
  const resting = [least, HIGHEST_CHOSEN].map((head) => pressuresAtRest(main, steps, head));
  const [running, rest] = [criteriaOfMain(main), criteriaOfMain(main, "rest")].map(boundsUnder);
  const obstacles: NoSize[] = [];

  const options = steps.map(({ link: at, upper, lower }): Option[] => {
    const given = links[at];
    const [pressure, highest] = resting.map((each) => Math.max(each[upper], each[lower]));
    const speedIn = ({ link }: Pick<Option, "link">, own = flows[lower]): number =>
      link.kind === "pipe" ? velocity(Math.max(...own), link.diameter) : 0;
    function limitOf({ link }: Pick<Option, "link">): number {
      const body = link.kind === "pipe" ? link : { ...NO_PIPE, rating: link.equipment?.rating };
      return rest.highestInPipe(body, speedIn({ link }));
    }
    function optionOf(link: Link, cost = 0, offer?: Offer): Option {
      const losses = flows[lower].map((flow) => tangentOf(link, flow, main.viscosity).loss);
      const limit = limitOf({ link });
      const isRaised = highest > Math.max(limit, pressure);
      const bears = isRaised ? least + (limit - pressure) / SHUT_OFF : Infinity;
      return { link, offer, cost, losses, bears };
    }
    if (given.kind !== "unsized")
      return (
        menus?.get(at)?.map((item) => ({ ...item, link: given, bears: Infinity })) ?? [
          optionOf(given),
        ]
      );

    if (pressure === Infinity && offers.some(({ pipe }) => pipe.rating))
      throw new Refusal({ kind: "no head at rest", link: at });
    const lasting = flows[lower].filter((_, load) => !loads[load].isFlushing);
    const { fitting, lacks } = fittingOf(
      offers.map((offer) => {
        const link: Link = { ...given, ...boreOf(offer.pipe, given), kind: "pipe" };
        return optionOf(link, offer.costPerMetre * link.length, offer);
      }),
      (option) => pressure <= limitOf(option) + SLACK,
      (option) => speedIn(option, lasting) <= running.topVelocity + SLACK,
    );
    const value = lacks === "rating" ? pressure : speedIn(fitting[0], lasting);
    if (lacks) obstacles.push({ kind: lacks, link: at, value });
    return fitting;
  });
  return { options, obstacles };
}
