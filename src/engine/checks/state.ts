// A submain, a lateral and a main all look like this to a check. Pressures are metres of head, and
// NaN where they are not known.

import type { Fluid } from "../../hydraulics/water.js";
import type { Equipment } from "../model/equipment.js";
import type { Limits } from "../model/limits.js";
import type { ControlValve } from "../model/network.js";
import type { OutletLaw } from "../model/outlet.js";
import { NO_PIPE, type Bore } from "../model/pipe.js";
import type { LateralFlow } from "../solve/line/lateral-flow.js";
import type { Duty } from "../solve/network/duty.js";

/** A place in a design. In a zone, each kind goes by its section's index, and the inlet by −1. */
export interface Ref {
  kind: "link" | "node" | "lateral" | "shift";
  index: number;
  name: string;
  isOpposite?: boolean;
}

/** What a design is judged under. */
export interface Criteria {
  condition: "running" | "rest" | "flushing";
  /** A main is sure to stand full against closed valves. A zone does only if its outlets close. */
  comesToRest: "surely" | "perhaps" | "never";
  limits: Limits;
  fluid: Fluid;
}

export interface PipeState {
  at: Ref;
  pipe: Bore;
  /** The highest along it. */
  pressure: number;
  /** Either way. At rest, it is the most at which the pipe ever runs. */
  velocity: number;
}

/** A node, or the emitters of one lateral, before anything is solved. */
export interface Point {
  /**
   * "suction" lies between a source and a pump, and "intake" is that source. A "feed" is where a
   * main gives water to a zone.
   */
  role: "inlet" | "junction" | "outlet" | "emitters" | "suction" | "intake" | "feed";
  minimum?: number;
  /** Undefined for a fixed flow. */
  law?: OutletLaw;
  needsWater?: boolean;
  /** How much less pressure its outlets have than the pipe, for a riser or a valve. */
  drop?: number;
  maxSupply?: number;
}

export interface PointState {
  at: Ref;
  point: Point;
  /** The least and the most that any one of its outlets has. With none, the pressure is the pipe's. */
  pressure: readonly [least: number, most: number];
  flow: readonly [least: number, most: number];
  lateral?: LateralFlow;
  /** What a fixed head gives. */
  supply?: number;
}

/** A valve or some equipment, with the flow through it. */
export interface DeviceState {
  at: Ref;
  flow: number;
  equipment?: Equipment;
  valve?: ControlValve;
  /** At its first node. */
  inletPressure: number;
  /** It could keep to its setting only by starving a fixed demand, and so was solved wide open. */
  isOverdrawn: boolean;
}

/** A part of the day in which water runs: a zone's run, or a shift. */
export interface Period {
  at: Ref;
  /** In seconds. Undefined if it is not known. */
  time?: number;
}

export interface State extends Criteria {
  shift?: string;
  /** With fixed flows and no pressure given, only velocities and losses are known. */
  knowsPressure: boolean;
  pipes: PipeState[];
  /** The laterals' own pipes. */
  tubes: PipeState[];
  /** The bodies of equipment that stands by itself and has a rating. */
  housings: PipeState[];
  /** None at rest. */
  points: PointState[];
  pumps: Duty[];
  /** Those of a main as it runs. */
  devices: DeviceState[];
  /** Those that follow one another. Pipes hardly change them, so a search for sizes is given none. */
  periods?: Period[];
}

export const isOutlet = ({ point: { role } }: Pick<PointState, "point">): boolean =>
  role === "outlet" || role === "emitters";

/** Whether the design is ever in this condition. */
export const occurs = ({ condition, comesToRest }: Criteria): boolean =>
  condition !== "rest" || comesToRest !== "never";

/** A lateral by itself has no pipe but its tube. */
export const ownPipes = ({ pipes, tubes }: State): PipeState[] =>
  pipes.length > 0 ? pipes : tubes;

/** None unless the equipment has a rating. */
export function housingOf(at: Ref, pressure: number, equipment?: Equipment): PipeState[] {
  const rating = equipment?.rating;
  return rating ? [{ at, pipe: { ...NO_PIPE, rating }, pressure, velocity: 0 }] : [];
}
