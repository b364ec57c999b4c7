import { findRoot } from "../../../hydraulics/root.js";
import type { Fault } from "../../checks/check.js";
import { failuresOf } from "../../judge/check-zone.js";
import { behind } from "../../judge/run-scheme.js";
import { needsOf } from "../../judge/zone-needs.js";
import { SLACK } from "../../model/limits.js";
import type { Feed } from "../../model/network.js";
import type { Offer } from "../../model/pipe.js";
import type { UnsizedSection, Zone } from "../../model/zone.js";
import { solveZone, startFrom, type SolvedZone } from "../../solve/line/solve-zone.js";
import { costOfSizes, fitPipes, type Sizes } from "../line/offers.js";

/** A zone that has a minimum, with how it is fed and what may be bought for it. */
export interface ZoneToSize {
  zone: Zone<UnsizedSection>;
  regulator: Feed["regulator"];
  offers: readonly Offer[];
}

/** One way to size a zone. */
export interface ZoneDesign {
  sizes: Sizes;
  cost: number;
  zone: Zone;
  /** The inlet pressure that meets its minimums. */
  needs: number;
  /** The least at which it is known to pass, or Infinity. Only its variation can make that more. */
  passesFrom: number;
}

/** Metres over its need, up to which a design's variation is given the chance to pass. */
const MOST_EXTRA = 200;

/** @param offered by the main, before any regulator */
export function solvedAt(
  { regulator }: ZoneToSize,
  design: ZoneDesign,
  offered: number,
): SolvedZone {
  const setting = regulator === "auto" ? design.needs : regulator;
  const [{ solved }, inletPressure] = [
    needsOf(design.zone),
    Math.min(offered, setting ?? Infinity),
  ];
  const isThere = Math.abs(inletPressure - design.needs) < SLACK / 2;
  const moved = isThere ? solved : solveZone({ ...solved.zone, inletPressure }, startFrom(solved));
  return behind(moved, setting);
}

export const failuresAt = (given: ZoneToSize, design: ZoneDesign, offered: number): Fault[] =>
  failuresOf(solvedAt(given, design, offered), needsOf(design.zone).flushed);

const isOfVariation = ({ check }: Fault): boolean => check.endsWith("variation");

export function designOf(given: ZoneToSize, sizes: Sizes): ZoneDesign {
  const zone = fitPipes(given.zone, given.offers, sizes);
  const cost = costOfSizes(given.zone.sections, given.offers, sizes);
  const needs = needsOf(zone).pressure as number;
  const design = { sizes, cost, zone, needs, passesFrom: Infinity };
  return failuresAt(given, design, needs).length > 0 ? design : { ...design, passesFrom: needs };
}

/** More pressure evens the outlets out, and cures nothing else. */
export function withMorePressure(given: ZoneToSize, design: ZoneDesign): ZoneDesign {
  const { needs, passesFrom } = design;
  if (passesFrom < Infinity || given.regulator === "auto") return design;
  if (!failuresAt(given, design, needs).every(isOfVariation)) return design;
  const evenness = (offered: number): number =>
    failuresAt(given, design, offered).some(isOfVariation) ? -1 : 1;
  const { low, high } = findRoot(evenness, needs, needs + MOST_EXTRA, 0, 1e-3);
  return evenness(high) > 0 ? { ...design, passesFrom: low } : design;
}
