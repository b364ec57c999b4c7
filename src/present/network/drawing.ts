import * as Plot from "@observablehq/plot";
import { rounded } from "../../cells/words.js";
import type { Link } from "../../engine/model/network.js";
import {
  COLOURS,
  drawChart,
  type Canvas,
  type Chart,
  type LegendEntry,
} from "../../reports/chart.js";
import { fromSI } from "../../units/units.js";
import { inShifts } from "./fault-wording.js";
import { placeLabels, type NodeName } from "./labels.js";
import type { SolvedMain } from "./outcome.js";
import { positionsOf, type MapPoint } from "./positions.js";

/** More names than this would hide the drawing. */
const MOST_NAMED = 24;
const MOST_LETTERS = 12;
const MARGIN = 26;
const DEVICES = [
  { kind: "pump", label: "Pump", symbol: "triangle", colour: "currentColor", isFilled: true },
  {
    kind: "valve",
    label: "Control valve",
    symbol: "diamond",
    colour: "currentColor",
    isFilled: true,
  },
  {
    kind: "equipment",
    label: "Equipment",
    symbol: "cross",
    colour: "currentColor",
    isFilled: true,
  },
] as const;

interface Spot extends MapPoint {
  id: string;
  /** In the unit that is shown. NaN where it is cut off. */
  pressure: number;
  isSource: boolean;
  fails: boolean;
}

/** Scales that keep a map's shape, and stretch a diagram to fill the frame. */
function drawingFrame(
  width: number,
  positions: readonly MapPoint[],
  isMap: boolean,
): Plot.PlotOptions {
  const [x, y] = (["x", "y"] as const).map((axis) => {
    const sorted = Float64Array.from(positions, (position) => position[axis]).sort();
    const [low, high] = [sorted[0], sorted[sorted.length - 1]];
    return { middle: (low + high) / 2, span: high - low };
  });
  const across = width - 2 * MARGIN;
  const wanted = isMap ? (across * y.span) / x.span : 36 * y.span;
  const down = Math.max(60, Math.min(wanted, Math.min(1.1 * width, 460)));
  const perPixel = Math.max(x.span / across, y.span / down);
  const scale = ({ middle, span }: typeof x, pixels: number): Plot.ScaleOptions => {
    const half = (isMap ? perPixel * pixels : span || 1) / 2;
    return { axis: null, domain: [middle - half, middle + half] };
  };
  const margins = {
    marginLeft: MARGIN,
    marginRight: MARGIN,
    marginTop: MARGIN,
    marginBottom: MARGIN,
  };
  return {
    height: Math.round(down + 2 * MARGIN),
    ...margins,
    x: scale(x, across),
    y: scale(y, down),
  };
}

function spotsOf({ main, shown }: SolvedMain, positions: readonly MapPoint[]): Spot[] {
  const failing = new Set(shown.failures.flatMap(({ at }) => (at.kind === "node" ? at.index : [])));
  return main.nodes.map(({ id, elevation, head }, at) => ({
    ...positions[at],
    id,
    pressure: fromSI(shown.heads[at] - elevation, main.pressureUnit, main.density),
    isSource: head !== undefined,
    fails: failing.has(at),
  }));
}

/** The worst node's name, and then the others' if they are few. */
function namesOf(
  { main, shown }: SolvedMain,
  spots: Spot[],
  frame: Plot.PlotOptions,
  width: number,
  gap: number,
): NodeName[] {
  const x = Plot.scale({ x: { ...frame.x, range: [MARGIN, width - MARGIN] } });
  const y = Plot.scale({ y: { ...frame.y, range: [Number(frame.height) - MARGIN, MARGIN] } });
  const nodes = spots.map(({ id, ...spot }) => ({
    x: x.apply(spot.x),
    y: y.apply(spot.y),
    text: id.length > MOST_LETTERS ? `${id.slice(0, MOST_LETTERS - 1)}…` : id,
  }));
  const isFew = nodes.length <= MOST_NAMED;
  const named = [...new Set([nodes[shown.worstNode], ...(isFew ? nodes : [])])];
  const obstacles = isFew
    ? { nodes, pipes: main.links.map(({ from, to }) => [nodes[from], nodes[to]]) }
    : { nodes: [], pipes: [] };
  return placeLabels(named, obstacles, gap, width).map((label) => ({
    ...label,
    x: x.invert?.(label.x),
    y: y.invert?.(label.y),
  }));
}

/** The network from above, with each node in the colour of its pressure. */
export function drawingOf(canvas: Canvas, solved: SolvedMain): Chart {
  const { main, shown, rest } = solved;
  const { positions, isMap } = positionsOf(main);
  const spots = spotsOf(solved, positions);
  const fed = spots.filter(({ isSource, pressure }) => !isSource && !Number.isNaN(pressure));
  const cutOff = spots.filter(({ pressure }) => Number.isNaN(pressure));
  const pressures = Float64Array.from(fed, ({ pressure }) => pressure).sort();
  const [lowest = 0, highest = 0] = [pressures.at(0), pressures.at(-1)];
  const colours = Plot.scale({
    color: { type: "linear", scheme: "viridis", domain: [lowest, highest] },
  });

  const failing = new Set(
    [...shown.failures, ...rest.failures].flatMap(({ at }) =>
      at.kind === "link" ? main.links[at.index] : [],
    ),
  );
  const isShut = (link: Link): boolean => link.isClosed === true;
  const lines = (links: readonly Link[], style: Plot.LinkOptions): Plot.Markish =>
    Plot.link(links, {
      x1: ({ from }: Link) => positions[from].x,
      y1: ({ from }: Link) => positions[from].y,
      x2: ({ to }: Link) => positions[to].x,
      y2: ({ to }: Link) => positions[to].y,
      stroke: COLOURS.grey,
      ...style,
    });
  const dots = (some: readonly MapPoint[], style: Plot.DotOptions): Plot.Markish =>
    Plot.dot(some, { x: "x", y: "y", ...style });
  const middlesOf = (kind: Link["kind"]): MapPoint[] =>
    main.links
      .filter((link) => link.kind === kind)
      .map(({ from, to }) => ({
        x: (positions[from].x + positions[to].x) / 2,
        y: (positions[from].y + positions[to].y) / 2,
      }));

  const radius = Math.max(1.5, Math.min(5.5, canvas.width / (3 * Math.sqrt(spots.length) + 20)));
  const worst = spots[shown.worstNode];
  const frame = drawingFrame(canvas.width, positions, isMap);
  const steps = highest > lowest ? [0, 1 / 3, 2 / 3, 1] : [0];
  const legend: (LegendEntry | false)[] = [
    ...steps.map((share): LegendEntry => {
      const pressure = lowest + share * (highest - lowest);
      const label = `${rounded(pressure, 3)} ${main.pressureUnit.label}`;
      return { label, colour: colours.apply(pressure), symbol: "circle", isFilled: true };
    }),
    { label: "Fixed head", colour: COLOURS.sky, symbol: "square", isFilled: true },
    ...DEVICES.map(({ kind, ...entry }) => middlesOf(kind).length > 0 && entry),
    main.links.some(isShut) && { label: "Closed", colour: COLOURS.grey, dash: "3 3" },
    cutOff.length > 0 && { label: "Cut off", colour: COLOURS.grey, symbol: "times" },
    spots.some(({ fails }) => fails) && {
      label: "Node fails",
      colour: COLOURS.vermilion,
      symbol: "circle",
    },
    failing.size > 0 && { label: "Pipe fails", colour: COLOURS.vermilion, dash: "" },
  ];
  return drawChart(
    canvas,
    {
      title: `Pressures${inShifts(main, [shown.name])}`,
      caption: `${isMap ? "A plan from the coordinates" : "A diagram, not to scale"}. The worst node, "${worst.id}", has a wide ring.`,
      legend: legend.filter((entry) => entry !== false),
    },
    {
      ...frame,
      marks: [
        lines(
          main.links.filter((link) => !isShut(link)),
          { strokeWidth: 1.5 },
        ),
        lines(main.links.filter(isShut), { strokeDasharray: "3 3" }),
        lines([...failing], { stroke: COLOURS.vermilion, strokeWidth: 3 }),
        dots(fed, {
          r: radius,
          fill: ({ pressure }: Spot) => colours.apply(pressure),
          stroke: COLOURS.grey,
          strokeWidth: 0.5,
        }),
        dots(cutOff, { r: radius, symbol: "times", stroke: COLOURS.grey }),
        dots(
          spots.filter(({ fails }) => fails),
          { r: radius + 1.5, stroke: COLOURS.vermilion },
        ),
        dots(
          spots.filter(({ isSource }) => isSource),
          { r: 5, symbol: "square", fill: COLOURS.sky },
        ),
        ...DEVICES.map(({ kind, symbol, colour }) =>
          dots(middlesOf(kind), { r: 4, symbol, fill: colour }),
        ),
        dots([worst], { r: radius + 5, stroke: "currentColor" }),
        Plot.text(namesOf(solved, spots, frame, canvas.width, radius + 6), {
          x: "x",
          y: "y",
          text: "text",
        }),
      ],
    },
  );
}
