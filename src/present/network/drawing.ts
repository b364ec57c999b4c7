import * as Plot from "@observablehq/plot";
import { rounded } from "../../cells/words.js";
import {
  COLOURS,
  drawChart,
  type Canvas,
  type Chart,
  type LegendEntry,
} from "../../reports/chart.js";
import { fromSI } from "../../units/units.js";
import { inShifts } from "./shift-wording.js";
import type { SolvedMain } from "./outcome.js";
import { dots, pipeworkDrawing } from "./pipework-drawing.js";
import type { MapPoint } from "./positions.js";

interface Spot extends MapPoint {
  id: string;
  /** In the unit that is shown. NaN where it is cut off. */
  pressure: number;
  isSource: boolean;
  fails: boolean;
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

/** The network from above, with each node in the colour of its pressure. */
export function drawingOf(canvas: Canvas, solved: SolvedMain): Chart {
  const { main, shown, rest } = solved;
  const pipework = pipeworkDrawing(canvas, solved, [...shown.failures, ...rest.failures]);
  const { radius } = pipework;
  const spots = spotsOf(solved, pipework.positions);
  const fed = spots.filter(({ isSource, pressure }) => !isSource && !Number.isNaN(pressure));
  const cutOff = spots.filter(({ pressure }) => Number.isNaN(pressure));
  const pressures = Float64Array.from(fed, ({ pressure }) => pressure).sort();
  const [lowest = 0, highest = 0] = [pressures.at(0), pressures.at(-1)];
  const colours = Plot.scale({
    color: { type: "linear", scheme: "viridis", domain: [lowest, highest] },
  });

  const worst = spots[shown.worstNode];
  const steps = highest > lowest ? [0, 1 / 3, 2 / 3, 1] : [0];
  const legend: (LegendEntry | false)[] = [
    ...steps.map((share): LegendEntry => {
      const pressure = lowest + share * (highest - lowest);
      const label = `${rounded(pressure, 3)} ${main.pressureUnit.label}`;
      return { label, colour: colours.apply(pressure), symbol: "circle", isFilled: true };
    }),
    ...pipework.legend,
    cutOff.length > 0 && { label: "Cut off", colour: COLOURS.grey, symbol: "times" },
    spots.some(({ fails }) => fails) && {
      label: "Node fails",
      colour: COLOURS.vermilion,
      symbol: "circle",
    },
  ];
  const named = [...new Set([shown.worstNode, ...spots.keys()])].map(
    (at) => [spots[at], spots[at].id] as const,
  );
  return drawChart(
    canvas,
    {
      title: `Pressures${inShifts(main, [shown.name])}`,
      caption: `${pipework.kind} The worst node, "${worst.id}", has a wide ring.`,
      legend: legend.filter((entry) => entry !== false),
    },
    {
      ...pipework.frame,
      marks: [
        ...pipework.pipes(),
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
        ...pipework.devices,
        dots([worst], { r: radius + 5, stroke: "currentColor" }),
        pipework.names(named, radius + 6),
      ],
    },
  );
}
