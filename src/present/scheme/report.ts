import { billTable, costFigure } from "../../reports/bill.js";
import type { Chapter, Edition, Findings } from "../../reports/report.js";
import { verdictOf } from "../../tables/account/account.js";
import { dutyFigures } from "../network/pumping.js";
import { basisOfMain, chapterOfMain, methodOfMain } from "../network/report.js";
import { pumpsTables, tablesOfShift } from "../network/result-tables.js";
import { pipeSchedule } from "../network/schedules.js";
import { inShifts } from "../network/shift-wording.js";
import { workingOfMain } from "../network/working-tables.js";
import { basisOf } from "../submain/basis.js";
import { chaptersOf, methodOfZones, tablesOfZones } from "../submain/edition.js";
import { kindsTables } from "../submain/lateral-tables.js";
import { waterFigures } from "../water.js";
import {
  asSubmains,
  chiefLines,
  isFailing,
  isMainSound,
  isSchemeWithinLimits,
  resultOfLine,
  type SchemeOutcome,
} from "./outcome.js";
import {
  chosenPipesTable,
  notesOnLine,
  schemeShiftsTable,
  zoneLinesTable,
} from "./result-tables.js";
import { dayFigures, groupingTables, SHIFT_METHOD, wateringsOf } from "./timetable.js";
import { mainFailuresInWords, provisoOfScheme, verdictOnScheme } from "./verdict.js";

const SCHEME_METHOD = [
  "In each shift, every open zone is solved to its last outlet at the pressure that the main gives it, and the main at the flows that the zones then draw.",
  "A zone's inlet gets its node's pressure less the Valve loss, or its Regulator's if that is lower. What it needs is the least there that meets every minimum.",
  "At rest the zones' valves are shut, so only the main is judged then, and only the main is screened for surge.",
];

const FLUSHING_METHOD = "Each zone is flushed in turn, with the other zones shut.";

function methodOf(outcome: SchemeOutcome): string[] {
  const { main, shifts, flushes } = outcome;
  const zones = asSubmains(outcome);
  return [
    ...SCHEME_METHOD,
    ...(flushes.length > 0 ? [FLUSHING_METHOD] : []),
    ...methodOfMain(main),
    ...(zones.zones.length > 0 ? methodOfZones(zones) : []),
    ...(shifts.some(({ runTime }) => runTime) ? [SHIFT_METHOD] : []),
  ];
}

/** The zones' own inlet pressures are in their tables. */
const isNoInlet = (line: string): boolean => !line.startsWith("Inlet pressure:");

function mainChapter(outcome: SchemeOutcome): Chapter {
  const isSound = isMainSound(outcome);
  return {
    ...chapterOfMain(outcome, outcome.submains.zones),
    result: verdictOf(isSound, outcome.account),
    verdict: isSound
      ? ["It is within its limits, at the flows that its zones draw."]
      : mainFailuresInWords(outcome),
  };
}

function zoneChapters(outcome: SchemeOutcome): Chapter[] {
  const lines = chiefLines(outcome)
    .filter(({ solved }) => solved)
    .sort((a, b) => Number(isFailing(b)) - Number(isFailing(a)));
  const zones = asSubmains(outcome, lines);
  return chaptersOf(zones, zones.zones).map((chapter, at) => {
    const line = lines[at];
    const when = inShifts(outcome.main, [String(line.shift?.name)]);
    const fed = `It is fed at "${outcome.main.nodes[line.node as number].id}"${when}.`;
    return {
      ...chapter,
      result: resultOfLine(line, outcome),
      verdict: isFailing(line) ? notesOnLine(line, outcome) : chapter.verdict,
      basis: [fed, ...chapter.basis.filter(isNoInlet)],
    };
  });
}

function schemeEdition(outcome: SchemeOutcome, verdict: string[]): Edition {
  const { bill } = outcome;
  const [main, zones] = [mainChapter(outcome), asSubmains(outcome)];
  const { details, working } = tablesOfZones(zones, zones.zones);
  return {
    verdict,
    figures: [
      ...waterFigures(wateringsOf(outcome), outcome.main.units),
      ...dutyFigures(outcome),
      ...dayFigures(outcome),
      costFigure(bill),
    ],
    front: [
      schemeShiftsTable(outcome, false),
      ...groupingTables(outcome),
      zoneLinesTable(outcome, false),
    ],
    goods: [billTable(bill), ...kindsTables(zones, zones.zones)],
    details: [...main.afterCharts, ...details],
    chapters: [main, ...zoneChapters(outcome)],
    working: () => [...workingOfMain(outcome), ...working()],
  };
}

export function schemeReport(outcome: SchemeOutcome): Findings {
  const { main, shifts, sizing } = outcome;
  const verdict = verdictOnScheme(outcome);
  const summary = [
    zoneLinesTable(outcome, false),
    schemeShiftsTable(outcome, false),
    ...groupingTables(outcome),
    billTable(outcome.bill),
  ];
  return {
    title: sizing ? "Sizes for a scheme" : "Scheme check",
    verdict,
    isWithinLimits: isSchemeWithinLimits(outcome),
    proviso: provisoOfScheme(outcome),
    tables: [
      ...tablesOfShift(outcome),
      ...(shifts.length > 1 ? pipeSchedule(outcome) : []),
      ...(sizing ? [chosenPipesTable(outcome, false)] : []),
      ...pumpsTables(outcome),
      ...summary,
    ],
    summary,
    standalone: () => (sizing ? chosenPipesTable(outcome, true) : zoneLinesTable(outcome, true)),
    basis: [...basisOfMain(main), ...basisOf(asSubmains(outcome)).filter(isNoInlet)],
    method: methodOf(outcome),
    edition: () => schemeEdition(outcome, verdict),
  };
}
