import { isCompensating } from "../../engine/model/outlet.js";
import { valveLoss, type Link } from "../../engine/model/network.js";
import { hasOutlet } from "../../engine/model/zone.js";
import type { InpModel } from "../../files/epanet/model.js";
import { networkModel } from "../network/epanet-model.js";
import {
  addZone,
  checkWritable,
  COMPENSATING_NOTE,
  withExponent,
} from "../submain/epanet-model.js";
import type { ZoneOutcome } from "../submain/outcome.js";
import type { SchemeOutcome, ZoneLine } from "./outcome.js";
import { regulatorOf } from "./result-tables.js";

const REFITTED_NOTE =
  "EPANET allows one exponent, so outlets that have another are adjusted to give the same flow at their present pressures.";

/** Those of its outlets that a file has as emitters, once for each lateral or section. */
function exponentsIn({ zone, laterals }: ZoneOutcome): number[] {
  if (!laterals) return zone.sections.filter(hasOutlet).map(() => zone.outlets?.exponent ?? 0);
  return laterals
    .flat()
    .map(({ lateral: { kind }, lowest }) =>
      isCompensating(lowest.pressure, kind.emitter) ? 0 : kind.emitter.exponent,
    );
}

/** Adds a zone's valve and its inlet, unless it has neither a loss nor a regulator. Gives the inlet. */
function addValve(model: InpModel, line: ZoneLine, node: number): number {
  const [feeder, setting] = [model.nodes[node], regulatorOf(line)];
  if (setting === undefined && valveLoss(feeder) === 0) return node;
  const { elevation, position, equipment } = feeder;
  const to =
    model.nodes.push({ id: `${line.given.name}-Inlet`, elevation, position, demand: 0 }) - 1;
  const joint = { id: `${line.given.name}-Valve`, from: node, to, minorK: 0, equipment };
  const valve: Link =
    setting === undefined
      ? { ...joint, kind: "equipment", type: "valve" }
      : { ...joint, kind: "valve", type: "PRV", setting };
  model.links.push(valve);
  return to;
}

/** The shift that the tables show: the main, and each open zone with a node for every emitter. */
export function schemeModel(outcome: SchemeOutcome): InpModel {
  const { main, shown, account } = outcome;
  const open = outcome.lines.filter(({ shift }) => shift?.name === shown.name);
  const zones = open.flatMap(({ solved }) => solved ?? []);
  checkWritable(zones, main.viscosity);
  const ofNodes = shown.nodes.map(({ outlet }) => outlet?.exponent ?? 0);
  const exponents = [...new Set([...zones.flatMap(exponentsIn), ...ofNodes])].filter(
    (each) => each > 0,
  );
  const compensates = zones.some(({ laterals = [] }) =>
    laterals.flat().some(({ lateral }) => lateral.kind.emitter.compensates),
  );

  const model = { ...networkModel(outcome), exponent: exponents.at(0) };
  model.nodes = model.nodes.map((node, at) =>
    withExponent({ ...node, feed: undefined }, shown.points[at].pressure[0], model.exponent),
  );
  model.title = [
    [account.credits.project ?? "Scheme", ...model.title.slice(1)].join(". "),
    ...(compensates ? [COMPENSATING_NOTE] : []),
    ...(exponents.length > 1 ? [REFITTED_NOTE] : []),
  ];
  for (const line of open) {
    if (line.solved)
      addZone(
        model,
        line.solved,
        `${line.given.name}-`,
        addValve(model, line, line.node as number),
      );
  }
  return model;
}
