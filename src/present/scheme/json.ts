import { worstFirst } from "../../engine/checks/judge.js";
import type { Json } from "../../reports/job.js";
import { verdictOf } from "../../tables/account/account.js";
import { faultJson } from "../faults.js";
import { pipeworkJson, shiftJson } from "../network/json.js";
import { pumpingJson } from "../network/pumping.js";
import { hasShifts } from "../network/shift-wording.js";
import { flushingOf } from "../submain/flushing.js";
import { sectionsJson } from "../submain/json.js";
import { notCheckedJson } from "../unchecked.js";
import { resultOfLine, resultOfScheme, type SchemeOutcome, type ZoneLine } from "./outcome.js";
import { notesOnLine, offeredTo, regulatorOf } from "./result-tables.js";
import { savingOf } from "./sizing-wording.js";
import { timetableJson } from "./timetable.js";
import { verdictOnScheme } from "./verdict.js";

function lineJson(line: ZoneLine, outcome: SchemeOutcome): object {
  const { given, shift, node, feed, solved } = line;
  const {
    inletFlow = null,
    inletPressure = null,
    minPressure = null,
    maxPressure = null,
    area,
    applicationRate,
    runTime,
    dailyVolume,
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
    ...{ area, applicationRate, runTime, dailyVolume },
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
    ...timetableJson(outcome),
    shifts: shifts.map((shift) => ({
      pumpHead: null,
      runTime: shift.runTime,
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
