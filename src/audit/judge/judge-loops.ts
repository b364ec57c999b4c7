import { cellAddress } from "../../tables/address.js";
import { percent, rounded } from "../../words.js";
import { patternOf, shiftBetween, type Book, type FormulaCell } from "../find/book.js";
import type { Verdict } from "../findings.js";
import { calculate } from "../../formulas/evaluate.js";
import { formulaText, print } from "../../formulas/print.js";
import {
  couldBeColebrook,
  diagnose,
  TOLERANCE,
  type Diagnosis,
  type Repair,
} from "../prove/repair.js";
import { inputsOf } from "../prove/samples.js";
import { agrees, overlay, settle } from "../prove/settle.js";
import { adviceOnWiderLoop } from "./advice.js";

const NOT_UNDERSTOOD =
  "It reads a function or a cell that cannot be calculated here, so no replacement can be proved. Move that part to a cell of its own, recalculate, save, and scan again.";

/** What was learnt from one loop, which serves for every copy of it. */
interface Study {
  loop: readonly FormulaCell[];
  diagnosis: Diagnosis;
  /** Why it is left, if it is not recognised. */
  advice?: string;
}

function adviseOn(book: Book, loop: readonly FormulaCell[]): string {
  if (couldBeColebrook(loop)) {
    if (settle(loop, book.read) === "not understood") return NOT_UNDERSTOOD;
    return (
      adviceOnWiderLoop(book, loop) ??
      "This loop has a logarithm, but is not a form of Colebrook's equation that one new formula can replace. Check it by hand."
    );
  }
  return "This loop is not Colebrook's equation.";
}

/** Checks a repair against this loop's own converged value, at its present inputs. */
function judgeRepair(
  book: Book,
  loop: readonly FormulaCell[],
  study: Study,
  diagnosis: Diagnosis & Repair,
): Omit<Verdict, "cells"> {
  const left = (group: string, reason: string, weight?: number): Omit<Verdict, "cells"> => ({
    outcome: "left",
    group,
    reason,
    weight,
  });
  const settled = settle(loop, book.read);
  if (settled === "not understood") return left("unknown", NOT_UNDERSTOOD);
  const cell = loop[diagnosis.cut];
  const context = {
    read: overlay(book.read, loop, []),
    shift: shiftBetween(study.loop[0], loop[0]),
  };
  const newValue = calculate(diagnosis.native, context);
  const answer = settled === "unsettled" ? { error: "#N/A" } : settled[diagnosis.cut];

  if (diagnosis.kind === "guard") {
    const error =
      typeof answer === "number" && typeof newValue === "number" ? answer / newValue - 1 : 0;
    const size =
      Math.abs(error) > TOLERANCE
        ? `${cellAddress(cell)} settles at ${rounded(Number(answer), 6)} where Colebrook gives ${rounded(Number(newValue), 6)}, ${percent(Math.abs(error))} too ${error < 0 ? "low" : "high"}`
        : `it does no harm at these inputs, but ${diagnosis.worst < Infinity ? `is up to ${percent(diagnosis.worst)} out` : "changes the answer"} at others`;
    return left(
      "guard",
      `The guard ${print(diagnosis.guard, cell.sheet, context.shift)} changes the equation, and is probably a mistake: ${size}. Remove it, and scan again.`,
      Math.abs(error),
    );
  }
  if (newValue === undefined || !agrees(answer, newValue, TOLERANCE)) {
    return left(
      "unproved",
      "At these inputs the loop does not settle on the replacement's value. Check that Re and k/D are those of a real pipe.",
    );
  }

  const oldValue = cell.value;
  if (settled !== "unsettled") loop.forEach((member, index) => (member.value = settled[index]));
  const addIn =
    diagnosis.addIn && agrees(answer, calculate(diagnosis.addIn, context), TOLERANCE)
      ? diagnosis.addIn
      : undefined;
  const after = {
    native: formulaText(diagnosis.native, cell.sheet, context.shift),
    addIn: addIn && formulaText(addIn, cell.sheet, context.shift),
  };
  return {
    outcome: "replaced",
    group: "",
    reason:
      "A Colebrook loop. The replacement equals its converged value at these inputs and at perturbed ones.",
    change: {
      sheet: cell.sheet,
      row: cell.row,
      column: cell.column,
      before: cell.formula,
      after,
      oldValue,
      newValue,
      relied: loop,
    },
  };
}

/** Gives a function that judges loops, studying each pattern of formulas once. */
export function loopJudge(book: Book): (loop: readonly FormulaCell[]) => Verdict {
  const studies = new Map<string, Study>();

  /** A row with blank inputs may teach nothing, so a pattern is tried again where other inputs are filled in. */
  function studyOf(loop: readonly FormulaCell[], pattern: string): Study {
    const understood = studies.get(pattern);
    if (understood) return understood;
    const inputs = couldBeColebrook(loop) ? inputsOf(loop) : [];
    const key = `${pattern} ${inputs.map(({ sheet, row, column }) => Number(book.read(sheet, row, column)) > 0).join()}`;
    const known = studies.get(key);
    if (known) return known;
    const diagnosis = diagnose(book, loop);
    const study = {
      loop,
      diagnosis,
      advice: diagnosis.kind === "unrecognised" ? adviseOn(book, loop) : undefined,
    };
    studies.set("native" in diagnosis ? pattern : key, study);
    return study;
  }

  return (loop) => {
    const pattern = patternOf(loop);
    const verdict = { outcome: "left", cells: loop, group: pattern } as const;
    if (loop.some((cell) => cell.isArray))
      return {
        ...verdict,
        reason:
          "It runs through an array formula. Enter it as an ordinary formula, and scan again.",
      };
    const study = studyOf(loop, pattern);
    const { diagnosis } = study;
    if (diagnosis.kind === "unrecognised") return { ...verdict, reason: study.advice ?? "" };
    if (diagnosis.kind === "doubtful") return { ...verdict, reason: diagnosis.reason };
    const judged = judgeRepair(book, loop, study, diagnosis);
    return { ...judged, cells: loop, group: `${pattern} ${judged.group}` };
  };
}
