import * as Plot from "@observablehq/plot";
import { rounded } from "../../cells/words.js";
import { spreadOf, type Varying } from "../../engine/checks/variation.js";
import type { WorstEmitter } from "../../engine/judge/worst-emitter.js";
import {
  COLOURS,
  drawChart,
  type Canvas,
  type Chart,
  type LegendEntry,
} from "../../reports/chart.js";
import { fromSI, UNITS } from "../../units/units.js";
import type { SubmainOutcome, ZoneOutcome } from "./outcome.js";
import { planOf, type Patch } from "./plan.js";
import { ofZone, placeOfWorst } from "./wording.js";

/** From least to most. They darken evenly, so they keep their order in grey. */
const SHADES = ["#fff6c9", "#c3e7b4", "#7fcdbb", "#41a6c4", "#2573b4"];
const INK = "#000000";

/** The bounds of the shades. There is one shade if the values hardly differ. */
function boundsOf(low: number, high: number): number[] {
  if (high - low <= 1e-4 * Math.abs(high)) return [low, high];
  return [...SHADES.map((_, step) => low + ((high - low) * step) / SHADES.length), high];
}

function legendOf(bounds: number[], shades: string[]): LegendEntry[] {
  const step = bounds[1] - bounds[0];
  const places = Math.max(0, 1 - Math.floor(Math.log10(step)));
  return shades.map((colour, at) => ({
    label:
      shades.length === 1
        ? `All ${rounded(bounds[0])}`
        : `${bounds[at].toFixed(places)} to ${bounds[at + 1].toFixed(places)}`,
    colour,
    isFilled: true,
  }));
}

/** Neighbours along a lateral that look alike, as one. */
function mergedPatches<Item extends Patch>(
  patches: Item[],
  isAlike: (a: Item, b: Item) => boolean,
): Item[] {
  const runs: Item[] = [];
  for (const patch of patches) {
    const last = runs.at(-1);
    if (last?.x1 === patch.x1 && last.y2 === patch.y1 && isAlike(last, patch)) last.y2 = patch.y2;
    else runs.push({ ...patch });
  }
  return runs;
}

/** Diagonal lines, for what fails. They are drawn in the chart's own units, and so show in grey. */
function hatching(document: Document, id: string): Element {
  const element = (name: string, attributes: Record<string, string>): Element => {
    const made = document.createElementNS("http://www.w3.org/2000/svg", name);
    for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
    return made;
  };
  const pattern = element("pattern", {
    id,
    width: "5",
    height: "5",
    patternUnits: "userSpaceOnUse",
    patternTransform: "rotate(45)",
  });
  pattern.append(element("rect", { width: "1.8", height: "5", fill: INK }));
  return pattern;
}

let hatchings = 0;

export function planChart(
  canvas: Canvas,
  outcome: SubmainOutcome,
  solved: ZoneOutcome,
  measure: Varying,
): Chart {
  const { units, pressureUnit, emitterUnit = UNITS.lh } = outcome;
  const worst = solved.worst as WorstEmitter;
  const unit = measure === "flow" ? emitterUnit : pressureUnit;
  const inUnit = (value: number): number => fromSI(value, unit, solved.zone.fluid.density);
  const length = (metres: number): number => fromSI(metres, units.length);
  const { least: low, most: high } = spreadOf(solved.points, measure);
  const bounds = boundsOf(inUnit(low), inUnit(high));
  const shades = bounds.length > 2 ? SHADES : [SHADES[2]];
  const shadeOf = ({ value }: Patch): string =>
    shades[bounds.slice(1, -1).filter((bound) => inUnit(value) >= bound).length];

  const { patches, chainages } = planOf(solved, measure);
  const failing = mergedPatches(
    patches.filter(({ fails }) => fails),
    () => true,
  );
  const corners = Object.fromEntries(
    (["x1", "x2", "y1", "y2"] as const).map((key) => [key, (patch: Patch) => length(patch[key])]),
  );
  const marked = [
    [
      length(chainages[worst.section]),
      length(worst.state.lateral.isOpposite ? -worst.distance : worst.distance),
    ],
  ];
  const id = `hatching-${++hatchings}`;
  const legend: LegendEntry[] = [
    ...legendOf(bounds, shades),
    { label: "Worst emitter", colour: COLOURS.vermilion, symbol: "circle", isFilled: true },
    ...(failing.length > 0
      ? [{ label: "Fails", colour: `url(#${id})`, isFilled: true, backing: SHADES[0] }]
      : []),
  ];
  return drawChart(
    canvas,
    {
      title: `Emitter ${measure} (${unit.label})${ofZone(solved, outcome)}`,
      caption: `In plan, not to scale. Each patch shows its weakest emitter. The worst is ${placeOfWorst(solved, outcome)}.`,
      legend,
    },
    {
      height: Math.round(Math.min(300, 0.72 * canvas.width)),
      x: {
        label: `Along the submain (${units.length.label})`,
        labelAnchor: "center",
        labelArrow: "none",
        ticks: 6,
        inset: 6,
      },
      y: {
        label: `Along the laterals (${units.length.label})`,
        labelArrow: "none",
        ticks: 6,
        inset: 6,
        tickFormat: (y: number) => String(Math.abs(y)),
      },
      color: { type: "identity" },
      marks: [
        () => hatching(canvas.document, id) as SVGElement,
        Plot.rect(
          mergedPatches(patches, (a, b) => shadeOf(a) === shadeOf(b)),
          { ...corners, fill: shadeOf, shapeRendering: "crispEdges" },
        ),
        Plot.rect(failing, { ...corners, fill: `url(#${id})` }),
        Plot.ruleY([0], { x1: 0, x2: length(chainages[chainages.length - 1]), strokeWidth: 3 }),
        Plot.dot(marked, { r: 7, fill: "#ffffff", stroke: INK }),
        Plot.dot(marked, { r: 4, fill: COLOURS.vermilion }),
      ],
    },
  );
}
