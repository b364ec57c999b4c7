import { worstFirst } from "../../engine/checks/judge.js";
import type { Json } from "../../reports/job.js";
import { LOSS_EQUATIONS, type Chapter, type Edition, type Findings } from "../../reports/report.js";
import { verdictOf } from "../../tables/account/account.js";
import { faultJson } from "../faults.js";
import { hasShifts, inShifts } from "../network/shift-wording.js";
import { resultOfShifts } from "../network/outcome.js";
import { pumpingJson } from "../network/pumping.js";
import { basisOfMain, pipeworkJson, shiftJson } from "../network/report.js";
import { linksTable, nodesTable, pumpsTables } from "../network/result-tables.js";
import { shownInWords } from "../network/verdict.js";
import { curvesTables, workedLinks, workedNodes } from "../network/working-tables.js";
import { chapterOf, submainEdition } from "../submain/edition.js";
import { flushingOf } from "../submain/flushing.js";
import { sectionsJson } from "../submain/report.js";
import { basisOf } from "../submain/wording.js";
import { notCheckedJson } from "../unchecked.js";
import {
  asSubmains,
  chiefLines,
  isFailing,
  isSchemeWithinLimits,
  resultOfLine,
  resultOfScheme,
  type SchemeOutcome,
  type ZoneLine,
} from "./outcome.js";
import {
  billOfScheme,
  chosenPipesTable,
  notesOnLine,
  offeredTo,
  regulatorOf,
  schemeShiftsTable,
  zoneLinesTable,
} from "./result-tables.js";
import { mainFailuresInWords, provisoOfScheme, savingOf, verdictOnScheme } from "./verdict.js";

/** The title of its chapter in a report. */
export const THE_MAIN = "The main";

const SCHEME_METHOD = [
  "In each shift, every open zone is solved to its last outlet at the pressure that the main gives it, and the main at the flows that the zones then draw.",
  "A zone's inlet gets its node's pressure less the Valve loss, or its Regulator's if that is lower. What it needs is the least there that meets every minimum.",
  "At rest the zones' valves are shut, so only the main is judged then, and only the main is screened for surge.",
];

const FLUSHING_METHOD = "Each zone is flushed in turn, with the other zones shut.";

const methodOf = ({ flushes }: SchemeOutcome): string[] => [
  ...SCHEME_METHOD,
  ...(flushes.length > 0 ? [FLUSHING_METHOD] : []),
];

/** The zones' own inlet pressures are in their table. */
function basisOfZones(outcome: SchemeOutcome): string[] {
  return basisOf(asSubmains(outcome)).filter((line) => !line.startsWith("Inlet pressure:"));
}

function mainChapter(outcome: SchemeOutcome): Chapter {
  const failures = mainFailuresInWords(outcome);
  return {
    title: THE_MAIN,
    result: resultOfShifts(outcome),
    verdict:
      failures.length > 0
        ? failures
        : ["It is within its limits, at the flows that its zones draw."],
    basis: [...shownInWords(outcome), ...basisOfMain(outcome.main)],
    beforeCharts: [],
    afterCharts: [workedLinks(outcome), workedNodes(outcome), ...curvesTables(outcome)],
  };
}

function zoneChapters(outcome: SchemeOutcome): Chapter[] {
  const zones = asSubmains(outcome);
  const lines = chiefLines(outcome).sort((a, b) => Number(isFailing(b)) - Number(isFailing(a)));
  return lines.flatMap((line) => {
    if (!line.solved || !line.shift) return [];
    const chapter = chapterOf(line.solved, zones);
    const fed = `It is fed at "${outcome.main.nodes[line.node as number].id}"${inShifts(outcome.main, [line.shift.name])}.`;
    const verdict = isFailing(line) ? notesOnLine(line, outcome) : chapter.verdict;
    return {
      ...chapter,
      result: resultOfLine(line, outcome),
      verdict,
      basis: [fed, ...chapter.basis],
    };
  });
}

function schemeEdition(
  outcome: SchemeOutcome,
  { verdict, basis }: Pick<Findings, "verdict" | "basis">,
): Edition {
  const [main, zones] = [mainChapter(outcome), asSubmains(outcome)];
  const { details = [], method = [LOSS_EQUATIONS] } =
    zones.zones.length > 0 ? submainEdition(zones) : {};
  return {
    verdict,
    front: [
      schemeShiftsTable(outcome, false),
      ...pumpsTables(outcome),
      zoneLinesTable(outcome, false),
      billOfScheme(outcome),
    ],
    details: [...main.afterCharts, ...details],
    chapters: [main, ...zoneChapters(outcome)],
    basis: [...new Set([...basis, ...method])],
    method: [...methodOf(outcome), ...method],
  };
}

export function schemeReport(outcome: SchemeOutcome): Findings {
  const { main, sizing } = outcome;
  const verdict = verdictOnScheme(outcome);
  const basis = [
    ...shownInWords(outcome).map((text) =>
      text.replace("The figures", "The pipes' and the nodes' figures"),
    ),
    ...new Set([...methodOf(outcome), ...basisOfMain(main), ...basisOfZones(outcome)]),
  ];
  return {
    title: sizing ? "Sizes for a scheme" : "Scheme check",
    verdict,
    isWithinLimits: isSchemeWithinLimits(outcome),
    proviso: provisoOfScheme(outcome),
    tables: [
      zoneLinesTable(outcome, false),
      schemeShiftsTable(outcome, false),
      ...pumpsTables(outcome),
      linksTable(outcome),
      nodesTable(outcome),
      ...(sizing ? [chosenPipesTable(outcome, false), billOfScheme(outcome)] : []),
    ],
    standalone: () => (sizing ? chosenPipesTable(outcome, true) : zoneLinesTable(outcome, true)),
    basis,
    edition: () => schemeEdition(outcome, { verdict, basis }),
  };
}

function lineJson(line: ZoneLine, outcome: SchemeOutcome): object {
  const { given, shift, node, feed, solved } = line;
  const {
    inletFlow = null,
    inletPressure = null,
    minPressure = null,
    maxPressure = null,
  } = solved?.summary ?? {};
  return {
    name: given.name,
    shift: shift?.name ?? null,
    node: node === undefined ? null : outcome.main.nodes[node].id,
    inletFlow,
    inletPressure,
    neededPressure: feed?.needs ?? null,
    offeredPressure: offeredTo(line) ?? null,
    regulator: regulatorOf(line) ?? null,
    minPressure,
    maxPressure,
    flushing: solved && flushingOf(solved),
    result: resultOfLine(line, outcome),
    sections: solved ? sectionsJson(solved) : [],
    notes: notesOnLine(line, outcome),
  };
}

/** In SI base units, with pressures as metres of head. */
export function schemeJson(outcome: SchemeOutcome): Json {
  const { main, shifts, flushes, lines, sizing } = outcome;
  const inZones = lines.flatMap(({ given, shift, solved }, at) =>
    (solved?.faults ?? [])
      // Flushing is the same whatever the shift.
      .filter(({ condition }) => condition !== "flushing" || lines[at - 1]?.given !== given)
      .map((fault) => ({ ...fault, shift: shift?.name, zone: given.name })),
  );
  const zoneOf = (fault: object): object => ("zone" in fault ? { zone: fault.zone } : {});
  return {
    result: resultOfScheme(outcome),
    faults: worstFirst([...outcome.faults, ...inZones]).map((fault) => ({
      ...faultJson(fault, hasShifts(main)),
      ...zoneOf(fault),
    })),
    notChecked: notCheckedJson([outcome, ...lines.flatMap(({ solved }) => solved ?? [])]),
    cost: sizing?.cost ?? null,
    gap: sizing?.gap ?? null,
    ...(sizing && { costBasis: outcome.costBasis, saving: savingOf(outcome, sizing) ?? null }),
    ...pumpingJson(outcome),
    shifts: shifts.map((shift) => ({
      pumpHead: null,
      ...shiftJson(outcome, shift, resultOfScheme(outcome, [shift])),
    })),
    ...(flushes.length > 0 && {
      flushes: flushes.map((flush) =>
        shiftJson(outcome, flush, verdictOf(flush.failures.length === 0, outcome.account)),
      ),
    }),
    zones: lines.map((line) => lineJson(line, outcome)),
    ...pipeworkJson(outcome),
    notes: verdictOnScheme(outcome),
  };
}
