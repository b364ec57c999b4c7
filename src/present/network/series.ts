// A main's inputs and results in each shift, as a designer's own columns may repeat them.

import type { Shift } from "../../engine/judge/shift.js";
import { GRAVITY, headOfPressure } from "../../hydraulics/water.js";
import type { KnownSeries } from "../../tables/evidence/series.js";
import type { Row } from "../../tables/rows/row.js";
import {
  alongRows,
  GIVEN,
  overall,
  pipeSeries,
  pointSeries,
  type SeriesMaker,
  type WorkedPipe,
  type WorkedPoint,
} from "../series.js";
import { linkResults } from "./link-results.js";
import { nodeResults } from "./node-results.js";
import type { SolvedMain } from "./outcome.js";

interface WorkedLink extends WorkedPipe {
  start: WorkedPoint;
  end: WorkedPoint;
  lift?: number;
}

interface WorkedNode extends WorkedPoint {
  atOutlet: WorkedPoint;
  atRest: WorkedPoint;
  flow: number;
}

function workedNodes(solved: SolvedMain, shift: Shift): WorkedNode[] {
  return nodeResults(solved, shift).map(({ pressure, outletPressure, demand, supply }, at) => {
    const level = shift.nodes[at].elevation;
    const resting = solved.rest.heads[at] - level;
    const point = {
      pressure: pressure ?? undefined,
      level,
      lost: Math.abs(resting - (pressure ?? 0)) || 0,
    };
    return {
      ...point,
      atOutlet: { ...point, pressure: outletPressure },
      atRest: { pressure: resting, level, lost: 0 },
      flow: Math.abs(supply ?? demand),
    };
  });
}

function workedLinks(solved: SolvedMain, shift: Shift): WorkedLink[] {
  const { links, density } = solved.main;
  const nodes = workedNodes(solved, shift);
  return linkResults(solved, shift).map((result, at) => {
    const link = links[at];
    const pipe = link.kind === "pipe" ? link : undefined;
    const [start, end] = [nodes[link.from], nodes[link.to]];
    const frictionFactor = result.frictionFactor ?? undefined;
    const velocity = Math.abs(result.velocity ?? NaN);
    return {
      ...pipe,
      ...{ start, end, velocity, frictionFactor },
      outside: pipe?.outside ?? pipe?.product?.outside,
      rating: pipe?.rating && headOfPressure(pipe.rating, density),
      flow: Math.abs(result.flow),
      reynolds: result.reynolds ?? undefined,
      loss: Math.abs(result.loss),
      frictionLoss:
        pipe &&
        ((frictionFactor ?? 0) * pipe.length * velocity ** 2) / (2 * GRAVITY * pipe.diameter),
      lift: result.lift,
      levels: [start.level, end.level],
    };
  });
}

export function mainSeries(solved: SolvedMain): KnownSeries[] {
  const { main, shifts } = solved;
  function inShifts<Item>(
    rows: Row<string>[],
    work: (solved: SolvedMain, shift: Shift) => Item[],
  ): SeriesMaker<Item> {
    return alongRows(() => {
      const all = shifts.map((shift) => work(solved, shift));
      return rows.map((row, at): [Row<string>, Item[]] => [row, all.map((items) => items[at])]);
    });
  }
  const ofLink = inShifts(main.table.rows, workedLinks);
  const ofNode = inShifts(main.nodeTable.rows, workedNodes);
  const ofShift = overall(shifts);
  const length = main.links.reduce(
    (sum, link) => sum + (link.kind === "pipe" ? link.length : 0),
    0,
  );
  return [
    ...pipeSeries(ofLink),
    ...pointSeries(ofLink, ({ end }) => end),
    ...pointSeries(ofLink, ({ start }) => start, ["start", "inlet"]),
    ofLink("pressure", ({ lift }) => lift, { result: "Head" }),
    ofLink("pressure", ({ end }) => end.lost, {
      result: "Head loss",
      saying: ["cumulative", "total"],
    }),
    ...pointSeries(ofNode, (node) => node),
    ...pointSeries(ofNode, ({ atOutlet }) => atOutlet),
    ...pointSeries(ofNode, ({ atRest }) => atRest, ["static"]),
    ofNode("pressure", ({ lost }) => lost, {
      result: "Head loss",
      saying: ["cumulative", "total"],
    }),
    ofNode("flow", ({ flow }) => flow, { result: "Flow", worked: ({ flow }) => flow / 3 }),
    ofShift("flow", ({ flow }) => flow, { result: "Flow" }),
    ofShift("velocity", ({ topVelocity }) => topVelocity, { result: "Velocity" }),
    ofShift("pressure", ({ points, worstNode }) => points[worstNode]?.pressure[0], {
      result: "Pressure",
    }),
    ofShift("pressure", ({ heads, worstNode }) => solved.rest.heads[worstNode] - heads[worstNode], {
      result: "Head loss",
    }),
    ofShift("pressure", ({ sparePressure }) => sparePressure),
    ofShift("length", () => length, GIVEN),
  ];
}
