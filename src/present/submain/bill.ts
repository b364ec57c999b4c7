import { hasPipe } from "../../engine/model/zone.js";
import { shown } from "../../reports/quantities.js";
import type { ResultTable } from "../../reports/result-table.js";
import { UNITS } from "../../units/units.js";
import { billOf, equipmentItems, pipeNameOf, type BillItem } from "../bill.js";
import type { SubmainOutcome } from "./outcome.js";

/** The tube and the emitters of each kind of lateral. */
export function lateralItems(outcome: SubmainOutcome): BillItem[] {
  const { zones, emitterUnit = UNITS.lh } = outcome;
  const items = new Map<string, BillItem>();
  const add = (name: string, key: "length" | "count", amount: number): void =>
    void items.set(name, { name, [key]: (items.get(name)?.[key] ?? 0) + amount });
  for (const { lateral } of zones.flatMap(({ laterals = [] }) => laterals.flat())) {
    const { kind, length, count } = lateral;
    add(`${kind.name}: tube, ${pipeNameOf(kind, outcome)}`, "length", length);
    add(`${kind.name}: emitters, ${shown(kind.emitter.ratedFlow, emitterUnit)}`, "count", count);
  }
  return [...items.values()];
}

export const equipmentOf = ({ zones }: SubmainOutcome): BillItem[] =>
  equipmentItems(zones.flatMap(({ zone }) => zone.sections));

/** What all the zones take. Laterals and equipment follow the total, since they have no price. */
export function billOfMaterials(outcome: SubmainOutcome, isSpilt = false): ResultTable {
  const pipes = outcome.zones.flatMap(({ zone, sizing }) =>
    zone.sections.flatMap((pipe, at) => (hasPipe(pipe) ? { pipe, cost: sizing?.costs[at] } : [])),
  );
  const unpriced = [...lateralItems(outcome), ...equipmentOf(outcome)];
  const hasCounts = outcome.emitterUnit !== undefined || unpriced.length > 0;
  return billOf(pipes, outcome, isSpilt, hasCounts ? unpriced : undefined);
}
