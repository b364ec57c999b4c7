import { fixedLiftLaw, type CurvePoint, type PumpLaw } from "../../hydraulics/pump.js";
import type { Fluid } from "../../hydraulics/water.js";
import type { Energy } from "./energy.js";
import type { Equipment } from "./equipment.js";
import type { Limits } from "./limits.js";
import type { Outlet } from "./outlet.js";
import type { Bore } from "./pipe.js";

// A pipe network in SI units, with pressures as metres of head.

/** A length of pipe, wherever it lies. */
export interface NamedConduit extends Bore {
  id: string;
  length: number;
  minorK: number;
  isClosed?: boolean;
  /** A Darcy factor to use at every flow, in place of the roughness. */
  fixedFriction?: number;
}

export interface Joint {
  id: string;
  /** Indexes of nodes. Flow is positive from the first to the second. */
  from: number;
  to: number;
  isClosed?: boolean;
  hasCheckValve?: boolean;
  /** It adds to the link's own loss. A pump has none. */
  equipment?: Equipment;
}

export interface NetworkPipe extends NamedConduit, Joint {
  kind: "pipe";
}

export interface Pump extends Joint {
  kind: "pump";
  law: PumpLaw;
  /** It has a curve, or a constant power in watts, or else it is still to be chosen. */
  curve?: { name: string; points: CurvePoint[] };
  power?: number;
  /** Empty if its efficiency is not known. */
  efficiencies: { flow: number; efficiency: number }[];
}

/** Anything but a pump that has no length. */
export interface Device extends Joint {
  /** It matters only with a Minor K. */
  diameter?: number;
  /** When it is wide open. */
  minorK: number;
}

/**
 * A valve that sets its own loss, as in EPANET. A PRV holds the pressure at its second node down to
 * its setting, and a PSV holds that at its first node up to it. An FCV's setting is the most that
 * may flow from the first to the second, and a PBV's is the head by which the second is lower.
 */
export interface ControlValve extends Device {
  kind: "valve";
  type: "PRV" | "PSV" | "FCV" | "PBV";
  setting: number;
}

/** A device whose loss follows from its flow. */
export interface PassiveDevice extends Device {
  kind: "equipment";
  type: "filter" | "valve" | "meter" | "equipment";
}

export type Link = NetworkPipe | Pump | ControlValve | PassiveDevice;

/** A pipe whose size is still to be chosen. */
export interface UnsizedPipe extends Omit<NetworkPipe, "kind" | "diameter" | "roughness"> {
  kind: "unsized";
  roughness?: number;
}

/** How a node feeds one of a scheme's zones. The water loses the node's fixed loss on the way. */
export interface Feed {
  /** The zone's index. */
  zone: number;
  /** The most that the zone's inlet gets. "auto" is what the zone needs. */
  regulator?: number | "auto";
  /** At the zone's inlet, once that has been worked out. */
  needs?: number;
}

export interface NetworkNode {
  id: string;
  elevation: number;
  /** Flow drawn off, whatever the pressure. An inflow is negative. */
  demand: number;
  outlet?: Outlet;
  feed?: Feed;
  /** What is drawn here loses its fixed loss, and climbs its riser. */
  equipment?: Equipment;
  riser?: number;
  /** Given at a reservoir or other fixed head. */
  head?: number;
  /** The most that a fixed head may give. */
  maxSupply?: number;
  /** Its own, in place of the setting. */
  minimumPressure?: number;
  /** The shifts in which it draws. Undefined for all. */
  shifts?: ReadonlySet<string>;
  /** On a map, in any unit. */
  position?: { x: number; y: number };
}

export interface Network<Part = Link> {
  links: Part[];
  nodes: NetworkNode[];
  viscosity: number;
}

/** A network, with how it is run and what it is held to. */
export interface Main<Part = Link> extends Network<Part>, Fluid {
  shifts: string[];
  limits: Limits;
  energy?: Energy;
}

export const isToBeChosen = (link: Link | UnsizedPipe): boolean =>
  link.kind === "pump" && !link.curve && link.power === undefined && !link.isClosed;

/** The links, once any pump that is to be chosen adds this head. */
export const withLift = <Part extends Link | UnsizedPipe>(links: Part[], head: number): Part[] =>
  links.map((link) => (isToBeChosen(link) ? { ...link, law: fixedLiftLaw(head) } : link));

export const isValve = <Type extends ControlValve["type"]>(
  link: Link | UnsizedPipe,
  ...types: Type[]
): link is ControlValve & { type: Type } =>
  link.kind === "valve" && types.includes(link.type as Type);

/** Whether water can pass it only from its first node to its second. */
export const isOneWay = (link: Link | UnsizedPipe): boolean =>
  link.kind === "pump" || link.hasCheckValve === true || isValve(link, "PRV", "PSV");

/** The node whose pressure a PRV or a PSV holds. */
export const heldNode = ({ type, from, to }: ControlValve): number => (type === "PSV" ? from : to);

/** How much less pressure a node's outlet has than its pipe. */
export const outletDrop = (node: NetworkNode): number => valveLoss(node) + (node.riser ?? 0);

export const valveLoss = ({ equipment }: NetworkNode): number => equipment?.fixedLoss ?? 0;

export const draws = ({ demand, outlet, feed }: NetworkNode): boolean =>
  demand > 0 || outlet !== undefined || feed !== undefined;

/** The network as it runs in one shift. With no shift it is at rest, and nothing draws. */
export function inShift<Given extends Network<Joint>>(network: Given, shift?: string): Given {
  const nodes = network.nodes.map((node) =>
    shift !== undefined && (node.shifts?.has(shift) ?? true)
      ? node
      : { ...node, demand: 0, outlet: undefined, feed: undefined, minimumPressure: undefined },
  );
  return { ...network, nodes };
}
