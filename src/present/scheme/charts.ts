import { COLOURS, drawChart, type Canvas, type Chart } from "../../reports/chart.js";
import { mainCharts } from "../network/charts.js";
import { dots, pipeworkDrawing } from "../network/pipework-drawing.js";
import { halfOf, zonesCharts } from "../submain/zone-charts.js";
import { asSubmains, isFailing, linesByZone, resultOfLine, type SchemeOutcome } from "./outcome.js";
import { THE_MAIN } from "./report.js";

/** Each has a shape as well as a colour. */
const RESULTS = [
  { result: "pass", label: "Zone passes", colour: COLOURS.green, symbol: "circle" },
  { result: "check", label: "Zone in doubt", colour: COLOURS.orange, symbol: "hexagon" },
  { result: "fail", label: "Zone fails", colour: COLOURS.vermilion, symbol: "star" },
] as const;

/** The main from above, with each zone marked by its worst result in any shift. */
function zonesDrawing(canvas: Canvas, outcome: SchemeOutcome): Chart {
  const pipework = pipeworkDrawing(
    canvas,
    outcome,
    outcome.faults.filter(({ severity }) => severity === "fail"),
  );
  const zones = linesByZone(outcome).flatMap((lines) => {
    const line = lines.find(isFailing) ?? lines[0];
    const {
      node,
      given: { name },
    } = line;
    return node === undefined
      ? []
      : { ...pipework.positions[node], node, name, result: resultOfLine(line, outcome) };
  });
  const groups = RESULTS.map((each) => ({
    ...each,
    zones: zones.filter(({ result }) => result === each.result),
  }));
  const radius = pipework.radius + 2;
  const worstFirst = groups.toReversed().flatMap((group) => group.zones);
  const chart = drawChart(
    canvas,
    {
      title: "The zones",
      caption: `${pipework.kind} Each zone is marked at its node, by its worst result in any shift.`,
      legend: [
        ...groups.map(({ zones: own, ...entry }) => own.length > 0 && { ...entry, isFilled: true }),
        ...pipework.legend,
      ].filter((entry) => entry !== false),
    },
    {
      ...pipework.frame,
      marks: [
        ...pipework.pipes,
        ...pipework.devices,
        ...groups.map(({ zones: own, colour, symbol }) =>
          dots(own, { r: radius, fill: colour, symbol }),
        ),
        pipework.names(
          worstFirst.map(({ node, name }) => [node, name]),
          radius + 3,
        ),
        dots(zones, {
          r: radius + 4,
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

/** The scheme's own pictures. A click on a zone can be told by its `data-part`. */
export const overviewCharts = (canvas: Canvas, outcome: SchemeOutcome): Chart[] => [
  zonesDrawing(canvas, outcome),
  ...mainCharts(canvas, outcome),
];

/** For a report: those, and each zone's. */
export const schemeCharts = (canvas: Canvas, outcome: SchemeOutcome): Chart[] => [
  ...overviewCharts({ ...canvas, width: halfOf(canvas.width) }, outcome).map((chart) => ({
    ...chart,
    chapter: THE_MAIN,
  })),
  ...zonesCharts(canvas, asSubmains(outcome)),
];
