import type { Fault } from "../../engine/checks/check.js";
import { emitterTestOf } from "../../engine/judge/worst-emitter.js";
import type { LateralKind } from "../../engine/model/lateral.js";
import type { Outlet } from "../../engine/model/outlet.js";
import type { LateralFlow } from "../../engine/solve/line/lateral-flow.js";
import { headOfPressure } from "../../hydraulics/water.js";
import {
  boreColumn,
  given,
  ifAny,
  notesWithFaults,
  numberColumn,
  pressureColumns,
  tabulate,
  textColumn,
  withFailing,
  type ColumnRecipe,
  type ResultTable,
} from "../../reports/result-table.js";
import type { UnitSystem } from "../../units/unit-systems.js";
import { UNITS, type Unit } from "../../units/units.js";
import { notesOn } from "../faults.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";

export const LATERAL_METHOD =
  "A lateral's emitters are a spacing apart, the first one spacing from its inlet. Each spacing loses its friction and Barb K × V²/2g. A plain emitter gives q = q_rated (p/p_rated)ⁿ; a compensating one gives q_rated from p₀ upward, and q_rated √(p/p₀) below. Flow variation is (highest − lowest) / highest, and EU is (1 − 1.27 CV/√(emitters per plant)) q_min/q_mean.";

/** The kinds of lateral, as they were read. */
export function kindsTable(
  kinds: readonly LateralKind[],
  { units, pressureUnit }: { units: UnitSystem; pressureUnit: Unit },
  emitterUnit: Unit,
  density: number,
): ResultTable {
  type Figure = (kind: LateralKind) => number | undefined;
  const figure = (name: string, unit: Unit, of: Figure): ColumnRecipe<LateralKind> | false =>
    ifAny(kinds, given(numberColumn(name, unit, 1, of, () => density)));
  const plain = ({ emitter }: LateralKind): Outlet | undefined =>
    emitter.compensates ? undefined : emitter;
  return tabulate("Kinds of lateral", kinds, [
    textColumn("Lateral", (kind) => kind.name),
    given(boreColumn("Bore", units.diameter, 1, (kind) => kind.diameter)),
    ifAny(
      kinds,
      given(
        boreColumn("Roughness", units.diameter, 3, (kind) =>
          kind.hazenC ? undefined : kind.roughness,
        ),
      ),
    ),
    figure("C", UNITS.none, (kind) => kind.hazenC),
    figure("Spacing", units.length, (kind) => kind.spacing),
    figure("Emitter flow", emitterUnit, ({ emitter }) => emitter.ratedFlow),
    figure("Rated pressure", pressureUnit, (kind) => plain(kind)?.ratedPressure),
    figure("Exponent", UNITS.none, (kind) => plain(kind)?.exponent),
    figure("Compensates from", pressureUnit, ({ emitter }) =>
      emitter.compensates ? emitter.ratedPressure : undefined,
    ),
    figure("Min pressure", pressureUnit, (kind) => kind.minPressure),
    figure("Max pressure", pressureUnit, (kind) => kind.maxPressure),
    figure("Rating", pressureUnit, ({ rating }) => rating && headOfPressure(rating, density)),
    figure("Barb K", UNITS.none, (kind) => kind.barbK),
    figure("CV", UNITS.percent, (kind) => kind.cv),
    figure("Per plant", UNITS.none, (kind) => (kind.cv ? kind.emittersPerPlant : undefined)),
  ]);
}

interface Line {
  zone: ZoneOutcome;
  section: string;
  state: LateralFlow;
  faults: string[];
}

function linesOfLaterals(solved: ZoneOutcome): Line[] {
  const { points, failuresAt } = solved;
  const fails = emitterTestOf(solved, points);
  return points.flatMap(({ at, lateral: state }) => {
    if (!state) return [];
    const isOwn = (fault: Fault): boolean =>
      fault.at.kind === "lateral" && fault.at.isOpposite === at.isOpposite;
    const own = notesOn(failuresAt.get(at.index)?.filter(isOwn) ?? []);
    const varies = own.length === 0 && fails(state, state.lowest.pressure);
    return { zone: solved, section: at.name, state, faults: varies ? ["variation"] : own };
  });
}

/** A row for each lateral of these zones, or nothing if none is a block. */
export function lateralsTables(
  outcome: SubmainOutcome,
  zones: readonly ZoneOutcome[],
): ResultTable[] {
  const { units, pressureUnit, emitterUnit = UNITS.lh } = outcome;
  const lines = zones.flatMap(linesOfLaterals);
  const pressure = pressureColumns<Line>(pressureUnit, 3, ({ zone }) => zone.zone.fluid.density);
  const table = tabulate<Line>("Laterals", lines, [
    zones.length > 1 && textColumn("Zone", ({ zone }) => zone.zone.name),
    textColumn(
      "Section",
      ({ section, state }) => section + (state.lateral.isOpposite ? ", opposite" : ""),
    ),
    textColumn("Lateral", ({ state }) => state.lateral.kind.name),
    given(numberColumn("Length", units.length, 1, ({ state }) => state.lateral.length)),
    given(numberColumn("Slope", UNITS.percent, 1, ({ state }) => state.lateral.slope)),
    numberColumn("Emitters", UNITS.none, 0, ({ state }) => state.lateral.count),
    numberColumn("Inlet flow", emitterUnit, 1, ({ state }) => state.inletFlow),
    pressure("Inlet pressure", ({ state }) => state.inletPressure),
    pressure("Lowest", ({ state }) => state.lowest.pressure),
    pressure("Highest", ({ state }) => state.highest.pressure),
    textColumn("Notes", ({ zone, state, faults }) =>
      notesWithFaults(faults, state === zone.worst?.state ? ["worst"] : []),
    ),
  ]);
  return lines.length > 0 ? [withFailing(table, lines, ({ faults }) => faults.length > 0)] : [];
}

/** The kinds that these zones use, or nothing if none is a block. */
export function kindsTables(outcome: SubmainOutcome, zones: readonly ZoneOutcome[]): ResultTable[] {
  const kinds = new Set(
    zones.flatMap(({ laterals = [] }) => laterals.flat().map(({ lateral }) => lateral.kind)),
  );
  const { emitterUnit = UNITS.lh } = outcome;
  return kinds.size > 0
    ? [kindsTable([...kinds], outcome, emitterUnit, zones[0].zone.fluid.density)]
    : [];
}
