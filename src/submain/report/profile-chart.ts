import * as Plot from "@observablehq/plot";
import { COLOURS, drawChart, type Canvas, type Chart } from "../../reports/chart.js";
import { fromSI } from "../../units/units.js";
import { percent } from "../../words.js";
import type { Outcome, ZoneOutcome } from "../solve/outcome.js";
import { inReportOrder, MOST_DRAWN, titleOf } from "./edition.js";

const MAX_POINTS = 600;

interface Point {
  distance: number;
  ground: number;
  /** Measured down from the inlet's ground if no pressure is known. */
  head: number;
}

function pointsOf({ zone, inletPressure = 0, sections }: ZoneOutcome): Point[] {
  const inletHead = zone.inletElevation + inletPressure;
  let distance = 0;
  const ends = sections.map(({ section, cumulativeLoss }) => ({
    distance: (distance += section.length),
    ground: section.elevation,
    head: inletHead - cumulativeLoss,
  }));
  const stride = Math.ceil(ends.length / MAX_POINTS);
  const drawn = ends.filter((_, index) => (ends.length - 1 - index) % stride === 0);
  return [{ distance: 0, ground: zone.inletElevation, head: inletHead }, ...drawn];
}

/**
 * The ground and the hydraulic grade line; then pressure in its allowed band. None without a
 * pressure.
 */
export function profileCharts(canvas: Canvas, outcome: Outcome, solved: ZoneOutcome): Chart[] {
  const { maxPressure } = solved.summary;
  if (maxPressure === undefined) return [];
  const { units, pressureUnit } = outcome;
  const { fluid, limits, name } = solved.zone;
  const points = pointsOf(solved);
  const length = (metres: number): number => fromSI(metres, units.length);
  const pressure = (head: number): number => fromSI(head, pressureUnit, fluid.density);
  const x = (point: Point): number => length(point.distance);
  const frame = {
    height: Math.round(Math.min(220, canvas.width * 0.56)),
    x: {
      label: `Distance from the inlet (${units.length.label})`,
      labelAnchor: "center",
      labelArrow: "none",
      ticks: 6,
    },
  } as const;
  const ofZone = outcome.zones.length > 1 ? `, zone ${name}` : "";

  const profile = drawChart(
    canvas,
    {
      title: `Profile${ofZone}`,
      caption: "Pressure is the height of the grade line above the ground.",
      legend: [
        { label: "Hydraulic grade", colour: COLOURS.blue, dash: "" },
        { label: "Ground", colour: COLOURS.vermilion, dash: "5 3" },
      ],
    },
    {
      ...frame,
      y: {
        label: `Level (${units.length.label})`,
        labelArrow: "none",
        grid: true,
        nice: true,
        ticks: 5,
      },
      marks: [
        Plot.line(points, {
          x,
          y: (point: Point) => length(point.head),
          stroke: COLOURS.blue,
          strokeWidth: 2,
        }),
        Plot.line(points, {
          x,
          y: (point: Point) => length(point.ground),
          stroke: COLOURS.vermilion,
          strokeWidth: 2,
          strokeDasharray: "5 3",
        }),
      ],
    },
  );
  const floor = Math.max(maxPressure * (1 - limits.variation), solved.zone.minimumPressure ?? 0);
  const minimum =
    solved.zone.minimumPressure === undefined ? "" : ", and stops at the Minimum pressure";
  const band = { y1: pressure(floor), y2: pressure(maxPressure) };
  const pressures = drawChart(
    canvas,
    {
      title: `Pressure${ofZone}`,
      caption: `The band runs from the highest outlet pressure to ${percent(limits.variation)} below it${minimum}.`,
      legend: [
        { label: "Pressure", colour: COLOURS.blue, dash: "" },
        { label: "Allowed band", colour: `${COLOURS.green}44`, isFilled: true },
      ],
    },
    {
      ...frame,
      y: {
        label: `Pressure (${pressureUnit.label})`,
        labelArrow: "none",
        grid: true,
        nice: true,
        ticks: 5,
      },
      marks: [
        Plot.rect(maxPressure > floor ? [band] : [], {
          y1: "y1",
          y2: "y2",
          fill: COLOURS.green,
          fillOpacity: 0.2,
        }),
        Plot.line(points, {
          x,
          y: (point: Point) => pressure(point.head - point.ground),
          stroke: COLOURS.blue,
          strokeWidth: 2,
        }),
      ],
    },
  );
  return [profile, pressures];
}

/** Between two charts that stand side by side. */
const GAP = 16;

/** For a report, in which each zone has its two charts in one row. */
export function schemeCharts({ document, width }: Canvas, outcome: Outcome): Chart[] {
  const canvas = { document, width: (width - GAP) / 2 };
  return inReportOrder(outcome)
    .slice(0, MOST_DRAWN)
    .flatMap((zone) =>
      profileCharts(canvas, outcome, zone).map((chart) => ({
        ...chart,
        chapter: titleOf(zone, outcome),
      })),
    );
}
