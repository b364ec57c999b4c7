import { isError } from "../../cells/cell.js";
import { calculate, type ReadCell } from "../../formulas/evaluate.js";
import {
  argumentsOf,
  headOf,
  isLog,
  numberIn,
  some,
  type Expression,
} from "../../formulas/expression.js";
import { parseFormula } from "../../formulas/parse.js";
import { formulaText } from "../../formulas/print.js";
import { readsCell, referencesIn } from "../../formulas/references.js";
import { separate } from "../algebra/product.js";
import { expressionIn, valueAt, type FormulaCell, type ParsedBook } from "../find/book.js";
import { linkOf } from "../find/cone.js";
import { inputsOf, perturbed, withRealAgeing } from "../find/samples.js";
import { overlay, settle } from "../find/settle.js";
import { isBranch, withoutGuardConditions } from "../recognise/branches.js";
import { isRounding, unrounded } from "../recognise/loosen.js";
import { doubtAbout } from "../recognise/plausibility.js";
import { solveLoop, type Solution, type Solving } from "../recognise/solve-loop.js";
import { isAddInCall } from "../recognise/targets.js";
import { keptParts, type Replacement } from "./change.js";
import { asLastPass, closedForms } from "./closed-forms.js";
import { worstArm, worstDifference } from "./compare.js";
import { cutsOf, cutsRound, type Cut, type Inner } from "./cuts.js";

/** Perturbed inputs reach smaller f, where a harmless nudge counts for more. */
const PERTURBED_TOLERANCE = 1e-8;
/** Excel's limit is 8,192 characters, and a filled-down formula grows with its row numbers. */
const MAX_LENGTH = 7000;
const MAX_LOOP_CELLS = 16;

/** A way to break a loop. */
export interface Repair {
  cut: Cut;
  solution: Solution;
  /** By index in the loop. The cut's own comes first. */
  replacements: Map<number, Replacement>;
}

export type Diagnosis =
  | ({ kind: "proved" } & Repair)
  /** It would be Colebrook but for a guard. `worst` is the largest difference that the guard made. */
  | ({ kind: "guard"; guard: Expression; worst: number } & Repair)
  | { kind: "doubtful"; reason: string }
  | { kind: "unrecognised" };

interface Trial extends Solving {
  book: ParsedBook;
  loop: readonly FormulaCell[];
}

const doubtful = (reason: string): Diagnosis => ({ kind: "doubtful", reason });

/** Gives a function that finds how far a cell's new formula is from the loop's own answers. */
function comparer(
  { book, loop, samples, present }: Trial,
  cut: Cut,
  solution: Solution,
): (formula: Expression, index: number) => number | undefined {
  const fair = withRealAgeing(samples, unrounded(cut.equation), present);
  const settled = fair.flatMap((sample) => {
    const values = settle(cut.exact, sample);
    return Array.isArray(values) && !values.some(isError) ? { sample, values } : [];
  });
  return (formula, index) => {
    // What is proved is the text that will be written, read back.
    const cell = loop[index];
    const written = parseFormula(formulaText(formula, cell.sheet), {
      ...cell,
      book: book.snapshot,
    });
    const isCut = index === cut.index;
    if ((isCut ? loop : [cell]).some((member) => readsCell(written, member))) return Infinity;
    const exact = isCut ? unrounded(written) : written;
    const pairs = settled.map(({ sample, values }) => ({
      sample,
      answer: values[index],
      value: calculate(exact, { read: overlay(sample.read, loop, values) }),
    }));
    const whole = worstDifference(pairs, solution);
    if (!isCut || whole === undefined) return whole;
    const equation = unrounded(withoutGuardConditions(cut.equation, present));
    const arms = some(equation, isBranch) ? worstArm(equation, exact, solution, fair) : 0;
    return arms === undefined ? undefined : Math.max(whole, arms);
  };
}

function diagnoseCut(trial: Trial, cut: Cut): Diagnosis {
  const { book, loop } = trial;
  const solution = solveLoop(cut.equation, trial);
  if (!solution) return { kind: "unrecognised" };
  const [doubt] = [...solution.equations.values()].flatMap(
    (equation) => doubtAbout(equation, book) ?? [],
  );
  // In a loop on a slope, what multiplies the logarithm is the pipe's own, and no constant.
  const isOnSlope = [...solution.equations.values()].some(({ m }) => separate(m).inputs.length > 0);
  if (doubt && isOnSlope) return { kind: "unrecognised" };
  if (doubt)
    return doubtful(`It has Colebrook's form, but ${doubt}. That is probably a mistake: check it.`);

  const forms = closedForms(solution);
  // An inner loop stands in the equation as a call to the add-in, which the workbook must not get.
  const isOurs = (part: Expression): boolean =>
    some(part, isAddInCall) && !cut.exact.some(({ expression }) => some(expression, isAddInCall));
  if (isOurs(forms.native)) return { kind: "unrecognised" };
  const formulas = new Map([[cut.index, forms.native], ...cut.others]);
  if (formulaText(forms.native, loop[cut.index].sheet).length > MAX_LENGTH)
    return doubtful(
      "Its replacement would be too long for a cell. Put its inputs in cells of their own on this sheet, and scan again.",
    );
  const readsLoop = (part: Expression): boolean => loop.some((cell) => readsCell(part, cell));
  if (readsLoop(forms.native))
    return doubtful(
      "It also reads itself through a range, or in a branch of an IF that is not Colebrook's equation, so it would still be circular. Mend that part by hand, and scan again.",
    );

  const differenceOf = comparer(trial, cut, solution);
  const differences = [...formulas].map(([index, formula]) => differenceOf(formula, index));
  if (!differences.every((difference) => difference !== undefined))
    return doubtful(
      "It looks like Colebrook's equation, but it does not settle at enough inputs, or in every branch of its IFs, for a replacement to be proved. Check it by hand.",
    );
  const worst = Math.max(...differences);
  const isProved = worst <= PERTURBED_TOLERANCE;
  const hasAddIn =
    isProved &&
    solution.logs.length === 0 &&
    (differenceOf(forms.addIn, cut.index) ?? 1) <= PERTURBED_TOLERANCE;
  const replacements = new Map(
    [...formulas].map(([index, native]) => {
      const addIn = hasAddIn && index === cut.index ? forms.addIn : undefined;
      return [index, { native, addIn, kept: keptParts(expressionIn(loop[index]), readsLoop) }];
    }),
  );
  if (isProved) return { kind: "proved", cut, solution, replacements };
  const guards = solution.guards.filter((part) => !isOurs(part));
  const guard =
    guards.find((part) => /^(\+|MAX|MIN)$/.test(headOf(part)) || isRounding(part)) ?? guards.at(0);
  return guard
    ? { kind: "guard", cut, solution, replacements, guard, worst }
    : { kind: "unrecognised" };
}

const PREFERENCE: Diagnosis["kind"][] = ["proved", "guard", "doubtful", "unrecognised"];

const better = (first: Diagnosis, second: Diagnosis): Diagnosis =>
  PREFERENCE.indexOf(second.kind) < PREFERENCE.indexOf(first.kind) ? second : first;

/** Proves some of a loop's cells as a loop of their own, with the others as its inputs. */
function solveInner({ book, loop }: Trial, members: number[]): Inner | undefined {
  const cells = members.map((index) => loop[index]);
  const inner = diagnose(book, cells, () => false);
  if (inner.kind !== "proved") return undefined;
  const formulas = new Map(
    [...inner.replacements].map(([at, { native }]) => [members[at], native]),
  );
  const shortened = new Map(formulas).set(members[inner.cut.index], asLastPass(inner.solution));
  return { formulas, shortened };
}

function cutsToTry(trial: Trial): Iterable<Cut> {
  const links = trial.loop.map((cell) => linkOf(cell));
  // An unrolled loop goes in another cell if it can, so that the friction formula stays readable.
  const cuts = cutsOf(links, ({ expression }) => some(expression, isLog) !== trial.mayUnroll);
  return cuts.length > 0 || !trial.mayUnroll
    ? cuts
    : cutsRound(links, (members) => solveInner(trial, members));
}

/** Tries each cell as the one to rewrite. */
function diagnoseCuts(trial: Trial): Diagnosis {
  let best: Diagnosis = { kind: "unrecognised" };
  for (const cut of cutsToTry(trial)) {
    best = better(best, diagnoseCut(trial, cut));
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

/** @param isVouchedFor whether the loop's friction formula is a published one, with no slip */
export function diagnose(
  book: ParsedBook,
  loop: readonly FormulaCell[],
  isVouchedFor: () => boolean,
): Diagnosis {
  const inputs = inputsOf(loop.map((cell) => linkOf(cell)));

  function diagnoseAt(read: ReadCell): Diagnosis {
    const trial = {
      book,
      loop,
      present: { read },
      samples: perturbed(inputs, read),
      mayUnroll: false,
    };
    const alone = diagnoseCuts(trial);
    // Unrolling would copy a nudge such as f + 0.001 faithfully, mistake and all.
    const isNudged =
      alone.kind === "guard" &&
      headOf(alone.guard) === "+" &&
      argumentsOf(alone.guard).some((part) => (numberIn(part) ?? 0) > PERTURBED_TOLERANCE);
    if (alone.kind === "proved" || isNudged || !isVouchedFor()) return alone;
    const unrolled = diagnoseCuts({ ...trial, mayUnroll: true });
    // A factor that the equation alone cannot account for is no mistake of a guard's.
    return unrolled.kind === "unrecognised" ? alone : unrolled;
  }

  const diagnosis = diagnoseAt(book.read);
  if ("cut" in diagnosis) return diagnosis;

  // The flow may be too slow to test the equation on. One of the inputs, raised, will make it
  // turbulent.
  for (const input of inputs) {
    const value = valueAt(book.read, input);
    const raised = typeof value === "number" && value > 0 ? value * 3000 : 1e5;
    const retried = diagnoseAt(overlay(book.read, [input], [raised]));
    if (retried.kind === "proved") return retried;
  }
  return diagnosis;
}
