import { cellAddress, type Position } from "../../cells/address.js";
import { isError, type Cell } from "../../cells/cell.js";
import { percent, rounded } from "../../cells/words.js";
import { NOT_FOUND } from "../../formulas/builtins.js";
import { calculate, calculateNumber, type Context } from "../../formulas/evaluate.js";
import { argumentsOf, headOf, some } from "../../formulas/expression.js";
import { LOOK_UPS } from "../../formulas/look-ups.js";
import { print } from "../../formulas/print.js";
import { referencesIn } from "../../formulas/references.js";
import {
  cellsReadBy,
  patternOf,
  perShape,
  shiftBetween,
  valueAt,
  type FormulaCell,
  type ParsedBook,
} from "../find/book.js";
import { linkOf, type ConeCell } from "../find/cone.js";
import type { LoopVerdict } from "../find/findings.js";
import { disagreement, explain, isSound } from "../find/recalculate.js";
import { agrees, overlay, settle, TOLERANCE } from "../find/settle.js";
import { changeOf } from "../prove/change.js";
import { couldBeColebrook, diagnose, type Diagnosis, type Repair } from "../prove/repair.js";
import { isRounding, unrounded } from "../recognise/loosen.js";
import type { Surroundings } from "../score/meaning.js";
import type { Sighting, Survey } from "../score/survey.js";
import { adviceOn, adviceOnPump, hasFrictionLaw } from "./advice.js";
import { reasonForSlip, roughnessSlipCheck, slipAmong, type SlipCheck } from "./loop-slips.js";

const REMEDY =
  "No replacement can be proved. Recalculate and save the workbook, or type that value in, and scan again.";
const PROVED =
  "A circular reference for friction. The replacement gives the value that it settles on, at these inputs and at others.";
/** Excel stops iterating well within this of the answer. */
const STOPPED_SHORT = 0.05;

/** What was learnt from one loop, which serves for every copy of it. */
interface LoopStudy {
  origin: readonly FormulaCell[];
  diagnosis: Diagnosis;
  slipIn?: SlipCheck;
}

type Judgement = Omit<LoopVerdict, "cells">;

export interface LoopSetting extends Surroundings {
  survey: Survey;
}

const left = (group: string, reason: string, weight?: number): Judgement => ({
  outcome: "left",
  group,
  reason,
  weight,
});

const looksUp = perShape(({ expression }) => some(expression, (part) => headOf(part) in LOOK_UPS));

function guardReason(
  diagnosis: Diagnosis & { kind: "guard" },
  cell: FormulaCell,
  answer: Cell,
  context: Context,
): Judgement {
  const { guard, worst, replacements, cut } = diagnosis;
  const exact = calculateNumber(replacements.get(cut.index)?.native ?? guard, context);
  const error = Number(answer) / exact - 1 || 0;
  const size =
    Math.abs(error) > TOLERANCE
      ? `${cellAddress(cell)} settles at ${rounded(Number(answer), 6)} where Colebrook gives ${rounded(exact, 6)}, ${percent(Math.abs(error))} too ${error < 0 ? "low" : "high"}`
      : `it does no harm at these inputs, but ${worst < Infinity ? `is up to ${percent(worst)} out` : "changes the answer"} at others`;
  const typed = print(guard, cell.sheet, context.shift);
  const text = typed.length > 80 ? `${typed.slice(0, 80)}…` : typed;
  const isMixed = headOf(guard) === "IF" && referencesIn(argumentsOf(guard)[0]).length > 0;
  if (isMixed && Math.abs(error) <= TOLERANCE)
    return left(
      "guard",
      `${text} tests the loop's own value and other cells at once. Give each test an IF of its own, and scan again.`,
    );
  const reason = isRounding(guard)
    ? `${text} rounds within the loop, which moves its answer: ${size}. Round only the result, and scan again.`
    : `The guard ${text} changes the equation, and is probably a mistake: ${size}. Remove it, and scan again.`;
  return left("guard", reason, Math.abs(error));
}

/** Checks a repair against this loop's own converged value, at its present inputs. */
function judgeRepair(
  book: ParsedBook,
  loop: readonly FormulaCell[],
  diagnosis: Diagnosis & Repair,
  shift: Position,
): Judgement {
  const { cut, replacements } = diagnosis;
  const cell = loop[cut.index];
  const exact = loop.map((member, index) => linkOf(member, cut.exact[index].expression));
  const settled = settle(exact, { read: book.read, shift });
  const values = Array.isArray(settled) ? settled : loop.map(() => NOT_FOUND);
  const context = { read: overlay(book.read, loop, values), shift };
  if (diagnosis.kind === "guard") return guardReason(diagnosis, cell, values[cut.index], context);

  const changes = [...replacements].flatMap(([index, replacement]) => {
    const change = changeOf(loop[index], replacement, context, loop);
    const value = cut.isLoose
      ? calculate(unrounded(replacement.native), context)
      : change?.newValue;
    return change && agrees(values[index], value, TOLERANCE) ? change : [];
  });
  if (changes.length < replacements.size)
    return left(
      "unproved",
      "At these inputs the loop does not settle on the replacement's value. Check that Re and k/D are those of a real pipe.",
    );
  if (Array.isArray(settled)) loop.forEach((member, index) => (member.value = values[index]));
  cell.value = changes[0].newValue;
  return { outcome: "replaced", group: "", reason: PROVED, changes };
}

/** Gives a loop's cells their converged values. Text says why they cannot be known. */
function converge(
  book: ParsedBook,
  loop: readonly FormulaCell[],
  links: readonly ConeCell[],
  shift: Position,
): boolean | string {
  const members = loop.map((cell, index) => linkOf(cell, links[index].expression));
  const settled = settle(members, { read: book.read, shift });
  if (settled === "unsettled") return false;
  if (!Array.isArray(settled)) return explain(book, settled.cell, settled.obstacle);
  // Arithmetic is surely understood, but a look-up could be misread.
  const disputed = loop.findIndex(
    ({ shape, saved }, index) =>
      looksUp(shape) &&
      book.snapshot.iterates &&
      isSound(saved, book) &&
      !agrees(saved, settled[index], STOPPED_SHORT),
  );
  if (disputed >= 0) return disagreement(loop[disputed], settled[disputed]);
  if (settled.some(isError)) return false;
  loop.forEach((cell, index) => (cell.value = settled[index]));
  return true;
}

/** Gives a function that judges loops, studying each pattern of formulas once. */
export function loopJudge(setting: LoopSetting): (loop: readonly FormulaCell[]) => LoopVerdict {
  const { book, survey } = setting;
  const studies = new Map<string, LoopStudy>();
  const firsts = new Map<string, { origin: FormulaCell; links: ConeCell[] }>();
  const advice = new Map<string, string>();

  /** A row with blank inputs may teach nothing, so a pattern is tried again where others are filled in. */
  function studyFor(loop: readonly FormulaCell[], pattern: string, hasSettled: boolean): LoopStudy {
    const understood = studies.get(pattern);
    if (understood) return understood;
    const filled = loop.flatMap(cellsReadBy).map((cell) => Number(valueAt(book.read, cell)) > 0);
    const key = `${pattern} ${filled.join()}`;
    const known = studies.get(key);
    if (known) return known;

    function isPublishedWhole(): boolean {
      const sightings = survey.lookAtLoop(loop);
      const isPublished = ({ study }: Sighting): boolean =>
        !study.unread && study.formulas.every(({ match }) => match.kind !== "other");
      return (
        sightings.length > 0 &&
        sightings.every(isPublished) &&
        !slipAmong(sightings, setting, hasSettled)
      );
    }
    let isVouchedFor: boolean | undefined;
    const pump =
      loop.some(({ shape }) => hasFrictionLaw(shape)) &&
      loop.filter(({ shape }) => shape.hasLog).length === 1 &&
      adviceOnPump(loop, book);
    const diagnosis: Diagnosis = pump
      ? { kind: "doubtful", reason: pump }
      : diagnose(book, loop, () => (isVouchedFor ??= isPublishedWhole()));
    const slipIn =
      "cut" in diagnosis ? roughnessSlipCheck(diagnosis.solution, loop, setting) : undefined;
    const study = { origin: loop, diagnosis, slipIn };
    studies.set("cut" in diagnosis ? pattern : key, study);
    return study;
  }

  function judge(loop: readonly FormulaCell[], pattern: string): Judgement {
    if (loop.some((cell) => cell.isArray))
      return left(
        "",
        "It runs through an array formula. Enter it as an ordinary formula, and scan again.",
      );
    if (!couldBeColebrook(loop)) return left("", adviceOn(loop, [], book));
    const first = firsts.get(pattern) ?? {
      origin: loop[0],
      links: loop.map((cell) => linkOf(cell)),
    };
    firsts.set(pattern, first);
    const hasSettled = converge(book, loop, first.links, shiftBetween(first.origin, loop[0]));
    if (typeof hasSettled === "string") return left("unknown", `${hasSettled} ${REMEDY}`);

    const { origin, diagnosis, slipIn } = studyFor(loop, pattern, hasSettled);
    const shift = shiftBetween(origin[0], loop[0]);
    const isAlone = "cut" in diagnosis && diagnosis.solution.logs.length === 0;
    const sightings = isAlone ? [] : survey.lookAtLoop(loop);
    const slip = slipIn?.({ read: book.read, shift }) ?? slipAmong(sightings, setting, hasSettled);
    if (slip) return left(slip.slip, reasonForSlip(slip), Math.abs(slip.error ?? 0));
    if ("cut" in diagnosis) return judgeRepair(book, loop, diagnosis, shift);
    if (diagnosis.kind === "doubtful") return left("", diagnosis.reason);
    advice.set(pattern, advice.get(pattern) ?? adviceOn(loop, sightings, book));
    return left("", advice.get(pattern) ?? "");
  }

  return (loop) => {
    const pattern = patternOf(loop);
    const judged = judge(loop, pattern);
    return { ...judged, cells: loop, group: `${pattern} ${judged.group}` };
  };
}
