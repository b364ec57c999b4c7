import { InputError } from "../../cells/input-error.js";
import type { Shift } from "../../engine/judge/shift.js";
import { isToBeChosen, type Link } from "../../engine/model/network.js";
import type { Course, InpModel } from "../../files/epanet/model.js";
import { SHUT_OFF } from "../../hydraulics/pump.js";
import { UNITS } from "../../units/units.js";
import { isHeldBack } from "./link-results.js";
import type { MainOutcome } from "./outcome.js";
import { shownInWords } from "./verdict.js";

function courseOf(link: Link, index: number, shift: Shift): Course {
  if (isHeldBack(link, index, shift)) return "held back";
  return shift.flows[index] === 0 ? "still" : shift.flows[index] > 0 ? "forward" : "backward";
}

/** A pump that is to be chosen has its duty as its curve. With no head to give, it is a check valve. */
function asRun(link: Link, index: number, { chosen, flows }: Shift): Link {
  if (!chosen || link.kind !== "pump" || !isToBeChosen(link)) return link;
  const { id, from, to } = link;
  if (chosen.head === 0)
    return { kind: "equipment", type: "valve", id, from, to, minorK: 0, hasCheckValve: true };
  const [flow, head] =
    flows[index] > 0 ? [flows[index], chosen.head] : [link.law.usualFlow, chosen.head / SHUT_OFF];
  return { ...link, curve: { name: "Duty", points: [{ flow, head }] } };
}

/** The shift that the tables show, with any sizes that were chosen. */
export function networkModel(outcome: MainOutcome): InpModel {
  const { main, shown, account } = outcome;
  const { links, viscosity, units, table } = main;
  const fixed = links.findIndex((link) => link.kind === "pipe" && link.fixedFriction);
  if (fixed >= 0)
    throw new InputError(
      `${table.rows[fixed].place("friction")}: an EPANET file cannot hold a fixed f. Give a Roughness or a C.`,
    );
  return {
    title: [account.credits.project ?? "Pipe network", ...shownInWords(outcome)],
    nodes: [...shown.nodes],
    links: links.map((link, at) => asRun(link, at, shown)),
    courses: new Map(links.map((link, at) => [at, courseOf(link, at, shown)])),
    viscosity,
    isInFeet: units.length === UNITS.ft,
    hasDryOutlets: shown.nodes.some(({ outlet }, at) => outlet && shown.outflows[at] === 0),
  };
}
