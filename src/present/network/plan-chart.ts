// The main from above, with its sizes, its zones and its valves.

import * as Plot from "@observablehq/plot";
import { fails } from "../../engine/checks/judge.js";
import { draws, type Link, type NetworkPipe } from "../../engine/model/network.js";
import {
  COLOURS,
  drawChart,
  type Canvas,
  type Chart,
  type LegendEntry,
} from "../../reports/chart.js";
import type { Verdict } from "../../tables/account/account.js";
import { fromSI } from "../../units/units.js";
import { pipeNameOf, sizeNameOf } from "../bill/parts.js";
import type { SolvedMain } from "./outcome.js";
import {
  dots,
  middleOf,
  pipeworkDrawing,
  type PipeStyle,
  type PipeworkDrawing,
} from "./pipework-drawing.js";

export interface ZoneOnPlan {
  node: number;
  name: string;
  result: Verdict;
}

/** Each has a shape as well as a colour. */
const RESULTS = [
  { result: "pass", label: "Zone passes", colour: COLOURS.green, symbol: "circle" },
  { result: "check", label: "Zone in doubt", colour: COLOURS.orange, symbol: "hexagon" },
  { result: "fail", label: "Zone fails", colour: COLOURS.vermilion, symbol: "star" },
] as const;

const INKS = [COLOURS.blue, COLOURS.purple, COLOURS.sky, COLOURS.orange, COLOURS.green, "#6b4c9a"];
const OTHER_SIZES = { label: "Other sizes", colour: COLOURS.grey, width: 1.5 };

/** In pixels. Beside a shorter pipe a size could be taken for its neighbour's, so its colour must do. */
const ROOM_FOR_SIZE = 70;
/** In pixels, under the drawing. */
const ROOM_FOR_SCALE = 14;

const pipesIn = ({ main }: SolvedMain): NetworkPipe[] =>
  main.links.filter((link) => link.kind === "pipe");

/** The widest sizes each have a colour, and a wider pipe a wider line. */
function stylesOf(solved: SolvedMain): Map<string, PipeStyle> {
  const widestFirst = pipesIn(solved).sort((a, b) => b.diameter - a.diameter);
  const names = [...new Set(widestFirst.map((pipe) => pipeNameOf(pipe, solved.main)))];
  const inked = names.slice(0, INKS.length);
  return new Map(
    inked.map((name, at) => [name, { colour: INKS[at], width: 4 - (2 * at) / inked.length }]),
  );
}

/** Coordinates may be in any unit, so the pipes' own lengths give the scale. */
function scaleBar(
  solved: SolvedMain,
  { positions, frame, isMap }: PipeworkDrawing,
): Plot.Markish[] {
  const unit = solved.main.units.length;
  const ratios = pipesIn(solved).map(({ from, to, length }) => {
    const [a, b] = [positions[from], positions[to]];
    return fromSI(length, unit) / Math.hypot(a.x - b.x, a.y - b.y);
  });
  const known = Float64Array.from(ratios.filter(Number.isFinite)).sort();
  const usual = known[known.length >> 1];
  if (!isMap || !usual) return [];
  // A pipe is seldom quite straight.
  const scale = Math.abs(usual - 1) < 0.2 ? 1 : usual;
  const [[left, right], [bottom]] = [frame.x?.domain, frame.y?.domain] as number[][];
  const room = ((right - left) * scale) / 4;
  const decade = 10 ** Math.floor(Math.log10(room));
  const length = decade * ([5, 2].find((step) => step * decade <= room) ?? 1);
  const end = { x: left + length / scale, y: bottom };
  return [
    Plot.ruleY([bottom], { x1: left, x2: end.x, dy: 32, strokeWidth: 3 }),
    Plot.text([end], {
      ...{ x: "x", y: "y", dx: 5, dy: 32, textAnchor: "start" },
      text: () => `${Number(length.toPrecision(1))} ${unit.label}`,
    }),
  ];
}

/** A click on a zone can be told by its `data-part`. */
export function mainPlan(
  canvas: Canvas,
  solved: SolvedMain,
  zones: readonly ZoneOnPlan[] = [],
): Chart {
  const { main } = solved;
  const pipework = pipeworkDrawing(canvas, solved, solved.faults.filter(fails));
  const { positions, radius, frame } = pipework;
  const below = pipework.isMap ? ROOM_FOR_SCALE : 0;
  const styles = stylesOf(solved);
  const styleOf = (link: Link): PipeStyle =>
    (link.kind === "pipe" && styles.get(pipeNameOf(link, main))) || OTHER_SIZES;
  const placed = zones.map((zone) => ({ ...zone, ...positions[zone.node] }));
  const groups = RESULTS.map((each) => ({
    ...each,
    own: placed.filter(({ result }) => result === each.result),
  }));
  const others = [...main.nodes.keys()].filter((at) => !main.nodes[at].feed);
  const offtakes = others.filter((at) => draws(main.nodes[at])).map((at) => positions[at]);
  const legend: (LegendEntry | false)[] = [
    ...[...styles].map(([label, { colour }]) => ({ label, colour, dash: "" })),
    pipesIn(solved).some((pipe) => styleOf(pipe) === OTHER_SIZES) && { ...OTHER_SIZES, dash: "" },
    ...groups.map(({ own, ...entry }) => own.length > 0 && { ...entry, isFilled: true }),
    offtakes.length > 0 && { label: "Offtake", colour: "currentColor", symbol: "circle" },
    ...pipework.legend,
  ];
  // The first have first choice of the room.
  const names = [
    ...groups.toReversed().flatMap(({ own }) => own.map((zone) => [zone, zone.name] as const)),
    ...others.map((at) => [positions[at], main.nodes[at].id] as const),
    ...pipesIn(solved)
      .filter((pipe) => pipework.lengthOf(pipe) > ROOM_FOR_SIZE)
      .map((pipe) => [middleOf(pipe, positions), sizeNameOf(pipe, main)] as const),
  ];
  const marked = zones.length > 0 ? " Each zone is marked at its valve, by its worst result." : "";
  const chart = drawChart(
    canvas,
    {
      title: "Plan",
      caption: pipework.kind + marked,
      legend: legend.filter((entry) => entry !== false),
    },
    {
      ...frame,
      height: Number(frame.height) + below,
      marginBottom: Number(frame.marginBottom) + below,
      marks: [
        ...pipework.pipes(styleOf),
        ...pipework.devices,
        dots(offtakes, { r: radius, stroke: "currentColor" }),
        ...groups.map(({ own, colour, symbol }) =>
          dots(own, { r: radius + 1, fill: colour, symbol }),
        ),
        pipework.names(names, radius + 3),
        ...scaleBar(solved, pipework),
        dots(placed, {
          r: radius + 6,
          fill: "transparent",
          title: ({ name, result }) => `${name}: ${result}`,
          className: "parts",
        }),
      ],
    },
  );
  chart.figure
    .querySelectorAll(".parts > *")
    .forEach((mark, at) => mark.setAttribute("data-part", zones[at].name));
  return chart;
}
