import type { Cell } from "../../cell.js";
import { expressionOf } from "../algebra/product.js";
import type { Book, FormulaCell } from "../find/book.js";
import { calculate, calculateNumber, type Context } from "../../formulas/evaluate.js";
import { headOf, referencesIn, type Expression } from "../../formulas/expression.js";
import { parseFormula } from "../../formulas/parse.js";
import { formulaText } from "../../formulas/print.js";
import { standardArguments } from "../judge/recognise/equation.js";
import { inline } from "../judge/recognise/inline.js";
import { doubtAbout } from "../judge/recognise/plausibility.js";
import { solveLoop, type Solution } from "../judge/recognise/solve-loop.js";
import { inputsOf, perturbed } from "./samples.js";
import { agrees, overlay, settle } from "./settle.js";
import { closedForms, type Target } from "./targets.js";

/** How closely a replacement must match its loop at the present inputs. */
export const TOLERANCE = 1e-9;
/** Perturbed inputs reach smaller f, where a harmless nudge counts for more. */
const PERTURBED_TOLERANCE = 1e-8;
const SAMPLES_NEEDED = 5;
/** Excel's limit is 8,192 characters, and a filled-down formula grows with its row numbers. */
const MAX_LENGTH = 7000;
const MAX_LOOP_CELLS = 16;

/** A way to break a loop by rewriting one of its cells. */
export interface Repair {
  /** The index of that cell in the loop. */
  cut: number;
  native: Expression;
  /** Undefined unless it was proved too. */
  addIn?: Expression;
}

export type Diagnosis =
  | ({ kind: "proved" } & Repair)
  /** It would be Colebrook but for a guard. `worst` is the largest difference that the guard made. */
  | ({ kind: "guard"; guard: Expression; worst: number } & Repair)
  | { kind: "doubtful"; reason: string }
  | { kind: "unrecognised" };

/** Whether a sample is a pipe flow at all. Far below the laminar limit, a replacement promises nothing. */
function isPipeFlow({ equations }: Solution, sample: Context): boolean {
  return [...equations.values()].map(standardArguments).every(({ reynolds, relativeRoughness }) => {
    const [re, roughness] = [reynolds, relativeRoughness].map((product) =>
      calculateNumber(expressionOf(product), sample),
    );
    // The forms written with D/k have no answer of their own at k = 0.
    return (
      re >= 500 && re <= 1e9 && roughness <= 0.5 && (roughness > 0 || relativeRoughness.scale === 0)
    );
  });
}

/** The largest relative difference from the loop's own answers, or undefined if too few could be compared. */
function worstDifference(
  formula: Expression,
  solution: Solution,
  answers: { sample: Context; answer: Cell }[],
): number | undefined {
  let [worst, compared] = [0, 0];
  for (const { sample, answer } of answers) {
    const value = calculate(formula, sample);
    const counts = isPipeFlow(solution, sample);
    if (counts) compared++;
    // A branch that gives 0 or text, as for no flow, must be kept at any Reynolds number.
    if (!agrees(answer, value, 0) && (counts || answer === 0 || typeof answer === "string")) {
      worst = Math.max(
        worst,
        typeof value === "number" && typeof answer === "number"
          ? Math.abs(answer / value - 1)
          : Infinity,
      );
    }
  }
  return compared >= SAMPLES_NEEDED ? worst : undefined;
}

function diagnoseCut(
  book: Book,
  loop: readonly FormulaCell[],
  cut: number,
  samples: Context[],
): Diagnosis {
  const cell = loop[cut];
  const expression = inline(cell, cell, loop);
  const solution = expression && solveLoop(expression, samples);
  if (!solution) return { kind: "unrecognised" };
  const [doubt] = [...solution.equations.values()].flatMap(
    (equation) => doubtAbout(equation, book) ?? [],
  );
  if (doubt)
    return {
      kind: "doubtful",
      reason: `It has Colebrook's form, but ${doubt}. That is probably a mistake: check it.`,
    };

  // The loop's cells are hidden from the replacement, so one that still read them could not pass.
  const answers = samples.flatMap(({ read }) => {
    const settled = settle(loop, read);
    const answer = Array.isArray(settled) ? settled[cut] : null;
    return typeof answer === "object" ? [] : { sample: { read: overlay(read, loop, []) }, answer };
  });
  const forms = closedForms(solution);
  // What is proved is the text that will be written, read back.
  const differenceOf = (target: Target): number | undefined =>
    worstDifference(
      parseFormula(formulaText(forms[target], cell.sheet), { ...cell, book: book.snapshot }),
      solution,
      answers,
    );

  const worst = differenceOf("native");
  if (formulaText(forms.native, cell.sheet).length > MAX_LENGTH) {
    return {
      kind: "doubtful",
      reason:
        "Its replacement would be too long for a cell. Put Re and k/D in cells of their own, and scan again.",
    };
  }
  if (worst === undefined)
    return {
      kind: "doubtful",
      reason:
        "It looks like Colebrook, but it does not converge for enough inputs to prove a replacement.",
    };
  if (worst <= PERTURBED_TOLERANCE) {
    return {
      kind: "proved",
      cut,
      native: forms.native,
      addIn: (differenceOf("addIn") ?? 1) <= PERTURBED_TOLERANCE ? forms.addIn : undefined,
    };
  }
  const guard =
    solution.guards.find((part) => /^(\+|MAX|MIN|ROUND)$/.test(headOf(part))) ??
    solution.guards.at(0);
  return guard
    ? { kind: "guard", cut, native: forms.native, guard, worst }
    : { kind: "unrecognised" };
}

const PREFERENCE: Diagnosis["kind"][] = ["proved", "guard", "doubtful", "unrecognised"];

/** Tries each cell as the one to rewrite, starting with the one that holds the logarithm. */
function diagnoseOn(book: Book, loop: readonly FormulaCell[], samples: Context[]): Diagnosis {
  let best: Diagnosis = { kind: "unrecognised" };
  const cuts = [...loop.keys()].sort(
    (a, b) => Number(loop[b].shape.hasLog) - Number(loop[a].shape.hasLog),
  );
  for (const cut of cuts) {
    const diagnosis = diagnoseCut(book, loop, cut, samples);
    if (PREFERENCE.indexOf(diagnosis.kind) < PREFERENCE.indexOf(best.kind)) best = diagnosis;
    // Another cut could keep a mistaken floor such as MAX(f, 0.09), which should be reported.
    const isMistake =
      best.kind === "guard" && best.worst < Infinity && referencesIn(best.guard).length === 0;
    if (best.kind === "proved" || isMistake) break;
  }
  return best;
}

export function couldBeColebrook(loop: readonly FormulaCell[]): boolean {
  return loop.length <= MAX_LOOP_CELLS && loop.some(({ shape }) => shape.hasLog);
}

export function diagnose(book: Book, loop: readonly FormulaCell[]): Diagnosis {
  if (!couldBeColebrook(loop)) return { kind: "unrecognised" };
  const inputs = inputsOf(loop);
  const diagnosis = diagnoseOn(book, loop, perturbed(inputs, book.read));
  if ("native" in diagnosis) return diagnosis;

  // The flow may be too slow to test the equation on. One of the inputs, raised, will make it turbulent.
  for (const input of inputs) {
    const value = book.read(input.sheet, input.row, input.column);
    const raised = typeof value === "number" && value > 0 ? value * 3000 : 1e5;
    const retried = diagnoseOn(
      book,
      loop,
      perturbed(inputs, overlay(book.read, [input], [raised])),
    );
    if (retried.kind === "proved") return retried;
  }
  return diagnosis;
}
