import { addTo } from "../../cells/groups.js";
import { listOf } from "../../cells/words.js";
import type { Fault } from "../../engine/checks/check.js";
import type { PointState, Ref } from "../../engine/checks/state.js";
import { SLACK } from "../../engine/model/limits.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { shown } from "../../reports/quantities.js";
import { noteOn } from "../check-words.js";
import { failureClauses, notesOn, type Placing } from "../faults.js";
import type { SolvedMain } from "./outcome.js";
import { inShifts } from "./shift-wording.js";

export const quoted = (items: readonly { id: string }[], most?: number): string => {
  const names = items.map(({ id }) => `"${id}"`);
  return listOf(names, "and", most);
};

export const pressureIn = (
  { pressureUnit, density }: TabledMain,
  head: number,
  digits = 4,
): string => shown(head, pressureUnit, density, digits);

/** The limits that each node or each link breaks, and when. */
export function faultNotes(
  { main, shifts, flushes, rest }: SolvedMain,
  kind: Ref["kind"],
): Map<number, string[]> {
  const isOfKind = ({ at }: Fault): boolean => at.kind === kind;
  const running = new Map<number, Fault[]>();
  for (const fault of [...shifts, ...flushes].flatMap(({ failures }) => failures.filter(isOfKind)))
    addTo(running, fault.at.index, fault);

  const notes = new Map<number, string[]>();
  for (const [index, faults] of running) {
    for (const note of notesOn(faults)) {
      const names = faults.flatMap((fault) => (noteOn(fault) === note && fault.shift) || []);
      addTo(notes, index, note + inShifts(main, names));
    }
  }
  for (const fault of rest.failures.filter(isOfKind))
    addTo(notes, fault.at.index, `${noteOn(fault)} at rest`);
  return notes;
}

const byNames: Placing = (faults, figures) => {
  const [worst] = faults;
  if (worst.check === "cut-off") {
    const names = listOf(faults.map(({ at }) => `"${at.name}"`));
    return `${names} cut off from every fixed head, by a link that is closed or faces the other way`;
  }
  const place = `${worst.at.kind === "link" ? "in" : "at"} "${worst.at.name}"`;
  return `${noteOn(worst)} ${place} (${figures})${faults.length > 1 ? `, and ${faults.length - 1} more` : ""}`;
};

export const describeFailures = (failures: readonly Fault[], main: TabledMain): string =>
  failureClauses(failures, main, byNames).join("; ");

export const isUnderSuction = ({ point, pressure }: PointState): boolean =>
  point.role === "suction" && pressure[0] < -SLACK;
