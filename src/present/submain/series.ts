// A zone's inputs and results, as a designer's own columns may repeat them.

import { findPipe } from "../../catalogue/pipes.js";
import type { CheckedZone } from "../../engine/judge/check-zone.js";
import { countEmitters } from "../../engine/model/lateral.js";
import { hasPipe, knowsPressure, sectionOf } from "../../engine/model/zone.js";
import { withFlows, type SolvedZone } from "../../engine/solve/line/solve-zone.js";
import { headOfPressure } from "../../hydraulics/water.js";
import { peekBoreByWall } from "../../read/outside-columns.js";
import type { TabledZone } from "../../read/submain/read-zone.js";
import type { KnownSeries } from "../../tables/evidence/series.js";
import type { Row } from "../../tables/rows/row.js";
import {
  alongRows,
  COUNTED,
  GIVEN,
  overall,
  pipeSeries,
  pointSeries,
  type WorkedPipe,
  type WorkedPoint,
} from "../series.js";
import { lateralSeries } from "./lateral-series.js";
import type { SolvedSubmains, ZoneOutcome } from "./outcome.js";

interface WorkedSection extends WorkedPipe {
  start: WorkedPoint;
  end: WorkedPoint;
  chainage: number;
  outflow?: number;
  riser?: number;
  emitters?: number;
}

/** A sized table's own results are for the pipes that it had, at much the same flows. */
function asTabled(outcome: ZoneOutcome): SolvedZone<TabledZone> {
  const { zone, sizing, needs, laterals } = outcome;
  if (!sizing) return outcome;
  const sections = zone.sections.map((section, at) => {
    const row = zone.rows[at];
    const named = findPipe(String(row.peek("pipe")))?.diameter;
    const diameter = row.peekNumber("diameter") || named || peekBoreByWall(row) || section.diameter;
    return sectionOf(section, { ...section, diameter });
  });
  const flows = outcome.sections.map(({ flow }) => flow);
  return withFlows({ ...zone, sections }, { flows, needs, laterals });
}

function workedRows(outcome: ZoneOutcome): [Row<string>, WorkedSection[]][] {
  const { zone, sections, inletPressure, laterals } = asTabled(outcome);
  let end: WorkedPoint = { pressure: inletPressure, level: zone.inletElevation, lost: 0 };
  let chainage = 0;
  const levels: WorkedPipe["levels"] = [end.level, end.level];
  const inlet = { start: end, end, chainage, levels, flow: sections[0].flow, loss: 0 };
  const rows = sections.map((solved, at): [Row<string>, WorkedSection[]] => {
    const { section, pressure, cumulativeLoss } = solved;
    const start = end;
    end = { pressure, level: section.elevation, lost: cumulativeLoss };
    chainage += section.length;
    const worked: WorkedSection = {
      ...(hasPipe(section) && section),
      ...solved,
      ...{ start, end, chainage },
      outside: section.outside ?? section.product?.outside,
      rating: section.rating && headOfPressure(section.rating, zone.fluid.density),
      loss: end.lost - start.lost,
      levels: [start.level, end.level],
      emitters: laterals && countEmitters(laterals[at]),
    };
    return [zone.rows[at], [worked]];
  });
  return zone.inlet ? [[zone.inlet, [inlet]], ...rows] : rows;
}

function overallSeries(zones: readonly ZoneOutcome[]): KnownSeries[] {
  const of = overall(zones);
  const worked = ({ summary }: CheckedZone): number => summary.totalLoss;
  const pressures = zones.some(({ zone }) => knowsPressure(zone))
    ? [
        ...(["inletPressure", "minPressure", "maxPressure"] as const).map((key) =>
          of("pressure", ({ summary }) => summary[key], { result: "Pressure", worked }),
        ),
        of("pressure", ({ sections }) => sections.at(-1)?.pressure, { result: "Pressure", worked }),
        of(
          "pressure",
          ({ summary: { maxPressure = NaN, minPressure = NaN } }) => maxPressure - minPressure,
        ),
      ]
    : [];
  return [
    ...pressures,
    of("pressure", worked, { result: "Head loss" }),
    of("flow", ({ summary }) => summary.inletFlow, { result: "Flow" }),
    of("flow", ({ sections }) => sections.at(-1)?.section.outflow, {
      ...GIVEN,
      saying: ["each", "outlet"],
    }),
    of("velocity", ({ summary }) => summary.topVelocity, { result: "Velocity" }),
    of("length", ({ zone }) => zone.sections.reduce((sum, { length }) => sum + length, 0), GIVEN),
    of("length", ({ zone }) => zone.sections.at(-1)?.length, {
      ...GIVEN,
      saying: ["pipe", "each"],
    }),
    of("number", ({ zone }) => zone.sections.length, COUNTED),
    of("number", ({ laterals }) => laterals?.flat().length, COUNTED),
    of("number", ({ summary }) => summary.emitters?.count, COUNTED),
  ];
}

export function submainSeries({ zones, lateralRows }: SolvedSubmains): KnownSeries[] {
  const of = alongRows(() => zones.flatMap(workedRows));
  const atOutlet = ({ end, riser = 0 }: WorkedSection): WorkedPoint => ({
    ...end,
    pressure: (end.pressure ?? NaN) - riser,
    level: end.level + riser,
  });
  const atRest = ({ end }: WorkedSection): WorkedPoint => ({
    ...end,
    pressure: (end.pressure ?? NaN) + end.lost,
    lost: 0,
  });
  const pressures = [
    ...pointSeries(of, ({ end }) => end),
    ...pointSeries(of, atOutlet),
    ...pointSeries(of, ({ start }) => start, ["start", "inlet"]),
    ...pointSeries(of, atRest, ["static"]),
  ];
  return [
    ...pipeSeries(of),
    ...(zones.some(({ zone }) => knowsPressure(zone)) ? pressures : []),
    of("pressure", ({ end }) => end.lost, { result: "Head loss", saying: ["cumulative", "total"] }),
    of("flow", ({ outflow }) => outflow, {
      result: "Flow",
      worked: ({ outflow = 0 }) => outflow / 3,
    }),
    of("length", ({ chainage }) => chainage, GIVEN),
    of("number", ({ emitters }) => emitters, COUNTED),
    ...overallSeries(zones),
    ...(lateralRows.length > 0 ? lateralSeries(lateralRows) : []),
  ];
}
