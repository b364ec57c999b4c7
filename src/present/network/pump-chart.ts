import * as Plot from "@observablehq/plot";
import { isToBeChosen } from "../../engine/model/network.js";
import type { Duty } from "../../engine/solve/network/duty.js";
import type { CurvePoint } from "../../hydraulics/pump.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { alongThePipe, upTheSide } from "../../reports/axes.js";
import { COLOURS, drawChart, type Canvas, type Chart } from "../../reports/chart.js";
import { fromSI } from "../../units/units.js";
import { dutyInWords } from "./duty-wording.js";
import { hasShifts, inShifts } from "./shift-wording.js";

const STEPS = 60;

type Named = CurvePoint & { name: string };

/** Duties whose flows are nearer than `reach` share a label. */
function labelsOf(points: readonly Named[], reach: number): Named[] {
  const labels: Named[] = [];
  for (const point of points.toSorted((a, b) => a.flow - b.flow || a.name.localeCompare(b.name))) {
    const last = labels.at(-1);
    if (last && point.flow - last.flow < reach) last.name += `, ${point.name}`;
    else labels.push({ ...point });
  }
  return labels;
}

/**
 * A pump's curve, with its duty in each shift.
 * @param duties those of one pump, with the one that the tables show first
 */
export function pumpChart(canvas: Canvas, main: TabledMain, duties: readonly Duty[]): Chart {
  const [{ pump, shift }] = duties;
  const { law, curve } = pump;
  const { units } = main;
  const points = duties
    .filter(({ state }) => ["running", "off its curve", "at shut-off"].includes(state))
    .map(({ flow, lift: head, shift: { name } }) => ({ flow, head, name }));
  const flows = points.map(({ flow }) => flow);
  const most = Math.max(...flows, 0) || law.usualFlow;
  const [first, last] = curve ? law.range : [Math.min(...flows, most) / 2, 1.5 * most];

  function between(start: number, end: number): CurvePoint[] {
    const even = Array.from(
      { length: STEPS + 1 },
      (_, step) => start + ((end - start) * step) / STEPS,
    );
    const corners = curve?.points.map(({ flow }) => flow).filter((at) => at > start && at < end);
    return [...even, ...(corners ?? [])]
      .sort((a, b) => a - b)
      .map((flow) => ({ flow, head: law.liftAt(flow).head }));
  }
  const at = {
    x: ({ flow }: CurvePoint) => fromSI(flow, units.flow),
    y: ({ head }: CurvePoint) => fromSI(head, units.length),
  };
  const isChosen = isToBeChosen(pump);
  const isExtended = duties.some(({ state }) => state === "off its curve");
  const extended = isExtended ? between(Math.min(first, ...flows), Math.max(last, ...flows)) : [];
  return drawChart(
    canvas,
    {
      title: `Pump "${pump.id}"`,
      caption: `${isChosen ? "Its curve must pass over every point. " : ""}Duty${inShifts(main, [shift.name])}: ${dutyInWords(duties[0], main)}.`,
      legend: [
        ...(isChosen
          ? []
          : [
              {
                label: curve ? `Curve ${curve.name}` : "Constant power",
                colour: COLOURS.blue,
                dash: "",
              },
            ]),
        ...(isExtended ? [{ label: "Extended", colour: COLOURS.blue, dash: "3 3" }] : []),
        {
          label: hasShifts(main) ? "Duty, by shift" : "Duty",
          colour: COLOURS.vermilion,
          symbol: "circle",
          isFilled: true,
        },
      ],
    },
    {
      ...alongThePipe(canvas, `Flow (${units.flow.label})`),
      y: { ...upTheSide(`Head (${units.length.label})`), zero: true },
      marks: [
        Plot.line(extended, { ...at, stroke: COLOURS.blue, strokeDasharray: "3 3" }),
        Plot.line(isChosen ? [] : between(first, last), {
          ...at,
          stroke: COLOURS.blue,
          strokeWidth: 2,
        }),
        // Room round the duties, which have no curve to give them any.
        Plot.dot(
          isChosen
            ? points.flatMap(({ flow, head }) => [
                { flow: 0, head },
                { flow: 1.15 * flow, head: 1.1 * head },
              ])
            : [],
          { ...at, opacity: 0 },
        ),
        Plot.dot(curve?.points ?? [], { ...at, r: 2.5, fill: COLOURS.blue }),
        Plot.dot(points, { ...at, r: 4.5, fill: COLOURS.vermilion }),
        Plot.text(hasShifts(main) ? labelsOf(points, (last - first) / 10) : [], {
          ...at,
          text: "name",
          dy: 14,
          lineWidth: 10,
          textOverflow: "ellipsis",
        }),
      ],
    },
  );
}
