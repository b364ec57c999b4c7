import { InputError } from "../../cells/input-error.js";
import { countOf } from "../../cells/words.js";
import { countEmitters } from "../../engine/model/lateral.js";
import type { NetworkNode } from "../../engine/model/network.js";
import { emitterFlow, isCompensating } from "../../engine/model/outlet.js";
import type { Bore } from "../../engine/model/pipe.js";
import { hasPipe, type Section } from "../../engine/model/zone.js";
import type { LateralFlow } from "../../engine/solve/line/lateral-flow.js";
import { outletPressure } from "../../engine/solve/line/solve-zone.js";
import type { InpModel } from "../../files/epanet/model.js";
import { UNITS } from "../../units/units.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";

/** More would make a file that EPANET is slow to open, and a page could not hold. */
const MAX_EMITTERS = 200_000;
/** Metres on the map, between one zone's laterals and the next's. */
const ZONE_GAP = 20;

/** With an outlet of another exponent, that gives the same flow at the pressure that it has. */
export function withExponent(node: NetworkNode, pressure: number, exponent?: number): NetworkNode {
  const { outlet } = node;
  if (!outlet || exponent === undefined || outlet.exponent === exponent) return node;
  const ratedPressure = pressure > 0 ? pressure : outlet.ratedPressure;
  return {
    ...node,
    outlet: { ratedPressure, exponent, ratedFlow: emitterFlow(ratedPressure, outlet) },
  };
}

/** Adds a node and the link that feeds it, which has the same name. Gives the node's index. */
function extend(
  model: InpModel,
  from: number,
  node: NetworkNode,
  pipe: Bore & Pick<Section, "length" | "minorK" | "equipment">,
  pressure = 1,
): number {
  const to = model.nodes.push(withExponent(node, pressure, model.exponent)) - 1;
  const joint = { id: node.id, from, to };
  model.links.push(
    hasPipe(pipe)
      ? { ...pipe, ...joint, kind: "pipe" }
      : { ...joint, kind: "equipment", type: "equipment", minorK: 0, equipment: pipe.equipment },
  );
  model.hasDryOutlets ||= node.outlet !== undefined && pressure <= 0;
  return to;
}

/** An emitter that is compensating is a fixed demand, since EPANET has no such law. */
function addLateral(
  model: InpModel,
  start: number,
  { lateral, pressures }: LateralFlow,
  riser = 0,
): void {
  const { kind, slope, isOpposite } = lateral;
  const { emitter, spacing, diameter, roughness, hazenC, barbK = 0 } = kind;
  const { id, elevation, position: { x, y } = { x: 0, y: 0 } } = model.nodes[start];
  const bore = { length: spacing, diameter, roughness, hazenC, minorK: barbK };
  let last = start;
  for (const [index, pressure] of pressures.entries()) {
    const distance = spacing * (index + 1);
    const isFixed = isCompensating(pressure, emitter) || emitter.exponent === 0;
    const node = {
      id: `${id}-${isOpposite ? "B" : "A"}${index + 1}`,
      elevation: elevation + riser + slope * distance,
      demand: isFixed && pressure > 0 ? emitter.ratedFlow : 0,
      outlet: isFixed ? undefined : emitter,
      position: { x, y: isOpposite ? y - distance : y + distance },
    };
    last = extend(model, last, node, bore, pressure);
  }
}

/** Adds a zone's sections and emitters, from a node that the model has. */
export function addZone(model: InpModel, solved: ZoneOutcome, prefix: string, inlet: number): void {
  const {
    zone: { outlets },
    sections,
    laterals,
  } = solved;
  const { position: { y } = { y: 0 } } = model.nodes[inlet];
  let [last, x] = [inlet, model.nodes[inlet].position?.x ?? 0];
  for (const [index, worked] of sections.entries()) {
    const { section, outflow, flow } = worked;
    const isRated = outlets && outlets.exponent > 0 && section.outflow > 0 && !laterals;
    const node = {
      id: prefix + section.name,
      elevation: section.elevation,
      riser: section.riser,
      demand: isRated ? 0 : laterals ? section.outflow : outflow,
      outlet: isRated ? { ...outlets, ratedFlow: section.outflow } : undefined,
      position: { x: (x += section.length), y },
    };
    if (flow === 0) model.courses.set(model.links.length, "still");
    last = extend(model, last, node, section, outletPressure(worked));
    for (const state of laterals?.[index] ?? []) addLateral(model, last, state, section.riser);
  }
}

export const COMPENSATING_NOTE = "Emitters that are compensating are written as fixed demands.";

/** Throws unless the zones can go in one file, with water of this viscosity. */
export function checkWritable(zones: readonly ZoneOutcome[], viscosity: number): void {
  if (countEmitters(zones.flatMap(({ laterals = [] }) => laterals.flat())) > MAX_EMITTERS)
    throw new InputError(
      `An EPANET file is written for up to ${countOf(MAX_EMITTERS, "emitter")}. Write fewer zones at a time.`,
    );
  const odd = zones.find(({ zone }) => zone.fluid.viscosity !== viscosity);
  if (odd)
    throw new InputError(
      `${odd.zone.place}: an EPANET file has one viscosity, and this zone's is not the first's. Write them to separate files.`,
    );
}

/** With no level of its own, the inlet is a reservoir, and no tank. */
function reservoirOf({ zone, inletPressure }: ZoneOutcome, prefix: string, y: number): NetworkNode {
  if (inletPressure === undefined)
    throw new InputError(
      `${zone.place}: an EPANET file needs a head at the inlet. Give an Inlet pressure or a Minimum pressure.`,
    );
  const head = zone.inletElevation + inletPressure;
  return { id: `${prefix}Inlet`, elevation: head, demand: 0, head, position: { x: 0, y } };
}

/** Every zone, each from a reservoir at its inlet's head, with a node for every emitter. */
export function submainModel({ zones, units, account }: SubmainOutcome): InpModel {
  const states = zones.flatMap(({ laterals = [] }) => laterals.flat());
  const [{ zone: first }] = zones;
  checkWritable(zones, first.fluid.viscosity);
  const compensates = states.some(({ lateral }) => lateral.kind.emitter.compensates);
  const model: InpModel = {
    title: [account.credits.project ?? "Submain", ...(compensates ? [COMPENSATING_NOTE] : [])],
    nodes: [],
    links: [],
    courses: new Map(),
    viscosity: first.fluid.viscosity,
    isInFeet: units.length === UNITS.ft,
    hasDryOutlets: false,
  };
  const reach = states.reduce((most, { lateral }) => Math.max(most, lateral.length), 0);
  for (const [index, solved] of zones.entries()) {
    const prefix = zones.length > 1 ? `${solved.zone.name}-` : "";
    const inlet = reservoirOf(solved, prefix, -index * (2 * reach + ZONE_GAP));
    addZone(model, solved, prefix, model.nodes.push(inlet) - 1);
  }
  return model;
}
