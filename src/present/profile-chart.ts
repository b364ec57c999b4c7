import * as Plot from "@observablehq/plot";
import { alongThePipe, upTheSide } from "../reports/axes.js";
import { COLOURS, drawChart, type Canvas, type Chart } from "../reports/chart.js";
import { fromSI, type Unit } from "../units/units.js";

/** A point along a pipe. Its figures are levels, in metres. */
export interface ProfilePoint {
  distance: number;
  ground: number;
  head: number;
  atRest?: number;
  needed?: number;
  /** The head that is left after equipment that stands here. */
  afterEquipment?: number;
  /** Its own name, and that of the pipe which leads on from it. */
  name?: string;
  pipe?: string;
}

/** In pixels. */
const [LETTER_WIDTH, SIDES] = [6, 72];

/** The names along the top, and the sizes along the ground, where there is room for them. */
function labelsAlong(
  { width }: Canvas,
  points: readonly ProfilePoint[],
  unit: Unit,
): Plot.Markish[] {
  const perLetter = (LETTER_WIDTH * (points.at(-1)?.distance ?? 0)) / (width - SIDES);
  let free = Infinity;
  const named = points.toReversed().filter(({ name, distance }) => {
    const half = (perLetter * ((name?.length ?? 0) + 1)) / 2;
    const fits = name !== undefined && distance + half <= free;
    if (fits) free = distance - half;
    return fits;
  });
  const sized = points.slice(1).flatMap((end, at) => {
    const { pipe, distance, ground } = points[at];
    const fits = pipe !== undefined && end.distance - distance > perLetter * pipe.length;
    return fits
      ? { pipe, distance: (distance + end.distance) / 2, ground: (ground + end.ground) / 2 }
      : [];
  });
  const x = ({ distance }: { distance: number }): number => fromSI(distance, unit);
  return [
    Plot.ruleX(named, { x, strokeOpacity: 0.15 }),
    Plot.text(named, { x, text: "name", frameAnchor: "top", dy: -13 }),
    Plot.text(sized, { x, y: ({ ground }) => fromSI(ground, unit), text: "pipe", dy: -9 }),
  ];
}

const LINES = [
  { key: "head", label: "Hydraulic grade", colour: COLOURS.blue, dash: "" },
  { key: "atRest", label: "At rest", colour: COLOURS.grey, dash: "2 3" },
  { key: "ground", label: "Ground", colour: COLOURS.vermilion, dash: "5 3" },
] as const;

const MARKS = [
  {
    key: "needed",
    label: "Head needed",
    colour: COLOURS.green,
    symbol: "triangle",
    isFilled: true,
  },
  {
    key: "afterEquipment",
    label: "Equipment",
    colour: COLOURS.blue,
    symbol: "square",
    isFilled: true,
  },
] as const;

/** The step down in the grade line, at equipment that stands just after a point. */
export const afterEquipment = (point: ProfilePoint, loss: number): ProfilePoint => ({
  ...point,
  needed: undefined,
  head: point.head - loss,
  afterEquipment: point.head - loss,
});

/** The ground and the hydraulic grade line. */
export function profileChart(
  canvas: Canvas,
  points: readonly ProfilePoint[],
  { title, start, unit }: { title: string; start: string; unit: Unit },
): Chart {
  const along = (key: Exclude<keyof ProfilePoint, "name" | "pipe">): Plot.LineOptions => ({
    x: ({ distance }: ProfilePoint) => fromSI(distance, unit),
    y: (point: ProfilePoint) => fromSI(point[key] ?? NaN, unit),
  });
  const lines = LINES.filter(({ key }) => points[0][key] !== undefined);
  const marks = MARKS.filter(({ key }) => points.some((point) => point[key] !== undefined));
  const caption = "Pressure is the height of the grade line above the ground.";
  const legend = [...lines, ...marks];
  return drawChart(
    canvas,
    { title, caption, legend },
    {
      ...alongThePipe(canvas, `Distance from ${start} (${unit.label})`),
      y: upTheSide(`Level (${unit.label})`),
      ...(points[0].name !== undefined && { marginTop: 38 }),
      marks: [
        ...labelsAlong(canvas, points, unit),
        ...lines.map(({ key, colour, dash }) =>
          Plot.line(points, {
            ...along(key),
            stroke: colour,
            strokeWidth: 2,
            strokeDasharray: dash,
          }),
        ),
        ...marks.map(({ key, symbol, colour }) =>
          Plot.dot(points, { ...along(key), symbol, fill: colour }),
        ),
      ],
    },
  );
}
