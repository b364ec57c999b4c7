import type { FrictionLaw } from "../../hydraulics/friction.js";
import type { Fluid } from "../../hydraulics/water.js";
import type { Equipment } from "./equipment.js";
import type { Lateral, LateralKind } from "./lateral.js";
import type { Limits } from "./limits.js";
import type { OutletLaw } from "./outlet.js";
import type { Bore, Wall } from "./pipe.js";

// A submain in SI units, with pressures as metres of head.

/** A section before its pipe is chosen. It has an outlet at its downstream end. */
export interface UnsizedSection extends Wall {
  name: string;
  length: number;
  minorK: number;
  /** Of its downstream end. */
  elevation: number;
  /** Of all its outlets: fixed, or at the rated pressure. 0 means no outlet. */
  outflow: number;
  /** The outlets that share that, if there are several. */
  outletCount?: number;
  /** The height of its outlets, or of its laterals' inlets, over the pipe. */
  riser?: number;
  /** Its outlets' or emitters' own, in place of the zone's. */
  minimumPressure?: number;
  /** Of the ground that it waters. */
  area?: number;
  /** At its upstream end. */
  equipment?: Equipment;
  /** One on either side, at most. */
  laterals?: readonly Lateral[];
  /** A pipe that it has already, which sizing keeps. */
  kept?: Bore;
}

export type Section = UnsizedSection & Bore;

/** What is known of the pressure. With neither, only losses can be found. */
export interface Supply {
  inletPressure?: number;
  /** At the worst outlet. It is a limit, or else the inlet pressure is found from it. */
  minimumPressure?: number;
}

/** How laterals are flushed: their ends are opened, and their emitters go on running. */
export interface Flush {
  /** The least that must leave each open end. */
  velocity: number;
  /** At an open end. */
  pressure: number;
  /** Laterals. Undefined for all of them. */
  atOnce?: number;
  /** The most that the inlet can then have, if that is not what it has as it runs. */
  supply?: number;
}

/** One submain, from its inlet to its far end. */
export interface Zone<Part extends UnsizedSection = Section> extends Supply {
  name: string;
  sections: Part[];
  inletElevation: number;
  fluid: Fluid;
  law: FrictionLaw;
  /** Undefined for fixed outflows. */
  outlets?: OutletLaw;
  flush?: Flush;
  /** The depth that its ground needs in a second, taken over the whole day. */
  waterNeed?: number;
  limits: Limits;
}

/** All that a zone's settings say. */
export type Conditions = Omit<Zone, "name" | "sections" | "inletElevation">;

/**
 * Spelt out, because spreading gives each section its own shape, which halves the solver's speed.
 */
export function sectionOf(reach: UnsizedSection, bore: Bore): Section {
  return {
    name: reach.name,
    length: reach.length,
    minorK: reach.minorK,
    elevation: reach.elevation,
    outflow: reach.outflow,
    outletCount: reach.outletCount,
    riser: reach.riser,
    minimumPressure: reach.minimumPressure,
    area: reach.area,
    equipment: reach.equipment,
    laterals: reach.laterals,
    diameter: bore.diameter,
    outside: bore.outside,
    roughness: bore.roughness,
    hazenC: bore.hazenC,
    product: bore.product,
    material: bore.material,
    rating: bore.rating,
  };
}

/** The zone with each kind of lateral changed. */
export function withKinds(zone: Zone, change: (kind: LateralKind) => LateralKind): Zone {
  const sections = zone.sections.map((section) => {
    const laterals = section.laterals?.map((each) => ({ ...each, kind: change(each.kind) }));
    return sectionOf({ ...section, laterals }, section);
  });
  return { ...zone, sections };
}

/** A section with equipment, and no length or fitting, has no pipe. */
export const hasPipe = ({
  equipment,
  length,
  minorK,
}: Pick<UnsizedSection, "equipment" | "length" | "minorK">): boolean =>
  !equipment || length > 0 || minorK > 0;

export const isToSize = (reach: UnsizedSection): boolean => hasPipe(reach) && !reach.kept;

export const outletLevel = ({ elevation, riser = 0 }: UnsizedSection): number => elevation + riser;

/** What a section's outlets or emitters are held to. */
export const conditionsAt = (zone: Conditions, { minimumPressure }: UnsizedSection): Conditions =>
  minimumPressure === undefined ? zone : { ...zone, minimumPressure };

export function hasOutlet({ outflow }: UnsizedSection): boolean {
  return outflow > 0;
}

export const isDrawnFrom = ({
  outflow,
  laterals,
}: Pick<UnsizedSection, "outflow" | "laterals">): boolean =>
  outflow > 0 || Boolean(laterals?.length);

/** A block's take-off is held only to a minimum of its own. */
export const takeOffMinimum = (section: UnsizedSection): number | undefined =>
  hasOutlet(section) ? section.minimumPressure : undefined;

/** A zone with laterals is judged at their emitters, and its outflows are fixed take-offs. */
export function isBlock({ sections }: Pick<Zone<UnsizedSection>, "sections">): boolean {
  return sections.some(({ laterals }) => laterals?.length);
}

/** Whether the flows depend on the pipes. */
export const followsPressure = (zone: Zone<UnsizedSection>): boolean =>
  zone.outlets !== undefined || isBlock(zone);

export function knowsPressure({ inletPressure, minimumPressure }: Supply): boolean {
  return inletPressure !== undefined || minimumPressure !== undefined;
}
