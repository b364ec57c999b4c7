import type { LateralKind } from "../model/lateral.js";
import type { Bore } from "../model/pipe.js";
import type { Criteria, Point, Ref, State } from "./state.js";

export type CheckId =
  | "velocity"
  | "negative-pressure"
  | "suction"
  | "minimum-pressure"
  | "dry-outlet"
  | "cut-off"
  | "compensation"
  | "maximum-pressure"
  | "rating"
  | "surge"
  | "warm-plastic"
  | "rated-pressure"
  | "barb-loss"
  | "implausible-pressure"
  | "implausible-velocity"
  | "pressure-variation"
  | "flow-variation"
  | "supply"
  | "max-supply"
  | "valve-setting"
  | "flow-limit"
  | "sizes"
  | "hours"
  | "loss-curve"
  | "backward-breaker"
  | "pump-curve"
  | "one-point-pump"
  | "at-rest"
  | "slow-flow";

export type Severity = "fail" | "doubt";

/** A limit that is broken, or may be. */
export interface Fault {
  check: CheckId;
  at: Ref;
  condition: Criteria["condition"];
  shift?: string;
  value: number;
  limit: number;
  severity: Severity;
  /** The part of the value that is surge, if any is. */
  surge?: number;
  /** For a doubt about a missing input: what would fail if it had its usual value. */
  cause?: Fault;
}

/** What a check says of a fault. The rest follows from the check and the state. */
export type Breach = Pick<Fault, "at" | "value" | "limit"> & Partial<Fault>;

/** Limits that can be known before a design is solved. Each gives undefined where it sets none. */
export interface CheckBounds {
  topVelocity?(criteria: Criteria): number | undefined;
  highestInPipe?(pipe: Bore, criteria: Criteria, velocity: number): number | undefined;
  lowestAtPoint?(point: Point, criteria: Criteria): number | undefined;
  highestAtPoint?(point: Point, criteria: Criteria): number | undefined;
}

/** The places that a check is meant for, and those of them that it could not judge. */
export interface Coverage {
  count: number;
  missed: Ref[];
}

/**
 * What would fail if each kind of lateral were changed so, worst first. Undefined if the design
 * could not then be solved.
 */
export type WhatIf = (change: (kind: LateralKind) => LateralKind) => Fault[] | undefined;

export interface Check {
  id: CheckId;
  severity: Severity;
  /** Sizing keeps within them. A check that has no `judge` is judged by them too. */
  bounds?: CheckBounds;
  /** @param whatIf given for a design with laterals, as long as nothing fails */
  judge?(state: State, whatIf?: WhatIf): Breach[];
  coverage?(state: State): Coverage | undefined;
}

export function coverageOf<Place extends { at: Ref }>(
  places: readonly Place[],
  isJudged: (place: Place) => boolean,
): Coverage {
  const missed = places.filter((place) => !isJudged(place));
  return { count: places.length, missed: missed.map(({ at }) => at) };
}
