import { ifItLoses } from "../../engine/model/equipment.js";
import { outletDrop } from "../../engine/model/network.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { billTable, costFigure } from "../../reports/bill.js";
import { AS_GIVEN, shown } from "../../reports/quantities.js";
import { DARCY_METHOD, LOSS_EQUATIONS, type Chapter, type Findings } from "../../reports/report.js";
import { EQUIPMENT_METHOD } from "../equipment.js";
import { furtherLimits } from "../limits.js";
import { hasLimits, provisoOf } from "./coverage.js";
import { pressureIn } from "./fault-wording.js";
import { isWithinLimits, type MainOutcome } from "./outcome.js";
import { dutyFigures } from "./pumping.js";
import {
  linksTable,
  pumpsTables,
  shiftsTable,
  standingAlone,
  tablesOfShift,
} from "./result-tables.js";
import { pipeSchedule, valveSchedule } from "./schedules.js";
import { verdictInWords } from "./verdict.js";
import { workingOfMain } from "./working-tables.js";

const AT_REST =
  "Ratings are checked in each shift, and at rest: with nothing drawing and the pumps running.";
const CURVE_METHOD =
  "A curve of one point has 4/3 of its head at no flow, and none at twice its flow. Three points from no flow lie on h = A − B Qⁿ. Others are joined by straight lines.";

/** The title of its chapter in a report. */
export const THE_MAIN = "The main";

export function basisOfMain(main: TabledMain): string[] {
  const { limits, nodes, units, viscosity } = main;
  const { minimumPressure, velocity } = limits;
  return [
    minimumPressure !== undefined &&
      nodes.some(({ demand, outlet }) => demand > 0 || outlet) &&
      `Minimum pressure: ${pressureIn(main, minimumPressure, AS_GIVEN)} at each node that draws and has none of its own.`,
    velocity !== undefined && `Max velocity: ${shown(velocity, units.velocity)}.`,
    ...furtherLimits(limits, (head) => pressureIn(main, head, AS_GIVEN)),
    `Viscosity: ${viscosity.toExponential(4)} m²/s.`,
  ].filter((line) => line !== false);
}

export const methodOfMain = ({ links, nodes }: TabledMain): string[] =>
  [
    `${DARCY_METHOD} ${LOSS_EQUATIONS}`,
    "In the main, flow and loss are positive from From to To.",
    links.some((link) => link.kind === "pipe" && link.rating) && AT_REST,
    links.some((link) => link.kind === "pump" && link.curve) && CURVE_METHOD,
    links.some(({ equipment }) => ifItLoses(equipment)) && EQUIPMENT_METHOD,
    nodes.some(outletDrop) &&
      "A node's limits are for its outlet, which has the node's pressure less its Fixed loss and its Riser.",
  ].filter((line) => line !== false);

/** Its plan and its long section, and then what it is built from. */
export const chapterOfMain = (
  outcome: MainOutcome,
  zones?: readonly { name: string }[],
): Chapter => ({
  title: THE_MAIN,
  verdict: [],
  basis: [],
  beforeCharts: [],
  afterCharts: [
    ...pipeSchedule(outcome),
    ...valveSchedule(outcome, zones),
    ...pumpsTables(outcome),
  ],
});

export function networkReport(outcome: MainOutcome): Findings {
  const { main, shifts, sizing, bill } = outcome;
  const isWithin = isWithinLimits(outcome, shifts);
  const verdict = verdictInWords(outcome);
  const [front, goods] = [[shiftsTable(outcome, false)], [billTable(bill)]];
  const summary = [...front, ...pumpsTables(outcome), ...goods];
  const overShifts = shifts.length > 1 ? pipeSchedule(outcome) : [];
  return {
    title: sizing ? "Sizes for a main" : "Pipe network",
    verdict,
    isWithinLimits: isWithin && !hasLimits(main) ? undefined : isWithin,
    proviso: provisoOf(outcome),
    tables: [...tablesOfShift(outcome), ...overShifts, ...summary],
    summary,
    standalone: () => standingAlone(linksTable(outcome), outcome),
    basis: basisOfMain(main),
    method: methodOfMain(main),
    edition() {
      const chapter = chapterOfMain(outcome);
      return {
        verdict,
        figures: [...dutyFigures(outcome), costFigure(bill)],
        front,
        goods,
        details: chapter.afterCharts,
        chapters: [chapter],
        working: () => workingOfMain(outcome),
      };
    },
  };
}
