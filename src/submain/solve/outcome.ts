import type { Table } from "../../tables/read-table.js";
import type { TypedSettings } from "../../tables/settings/settings.js";
import type { Source } from "../../tables/source.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import type { Unit } from "../../units/units.js";
import { pressureUnitOf, readScheme, type TabledZone } from "../read/read-scheme.js";
import type { SubmainKey } from "../read/schema.js";
import type { Obstacle } from "../size/best-design.js";
import type { CostBasis } from "../size/problem.js";
import { solveZone, type SolvedZone } from "./solve.js";
import { summarise, type ZoneSummary } from "./summary.js";

export interface ZoneOutcome extends SolvedZone<TabledZone> {
  summary: ZoneSummary;
  /** Present if the pipes were chosen by sizing. */
  sizing?: { costs: number[]; obstacles: Obstacle[] };
}

/** A solved or sized table. The functions, the pane and the command line all show this. */
export interface Outcome {
  table: Table<SubmainKey>;
  units: UnitSystem;
  pressureUnit: Unit;
  zones: ZoneOutcome[];
  costBasis?: CostBasis;
}

export function checkZone(zone: TabledZone): ZoneOutcome {
  const solved = solveZone(zone);
  return { ...solved, summary: summarise(solved) };
}

export function solveScheme(source: Source, settings: TypedSettings): Outcome {
  const scheme = readScheme(source, settings);
  return {
    table: scheme.table,
    units: scheme.units,
    pressureUnit: pressureUnitOf(scheme),
    zones: scheme.zones.map(checkZone),
  };
}

export function costOf({ sizing }: ZoneOutcome): number | undefined {
  return sizing?.costs.reduce((sum, cost) => sum + cost, 0);
}
