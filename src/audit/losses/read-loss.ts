import { listOf, rounded } from "../../cells/words.js";
import { calculateNumber } from "../../formulas/evaluate.js";
import { numeral, type Expression } from "../../formulas/expression.js";
import { print } from "../../formulas/print.js";
import { cellOf, referenceTo } from "../../formulas/references.js";
import { HAZEN_WILLIAMS, MANNING } from "../../hydraulics/loss-laws.js";
import { UNITS } from "../../units/units.js";
import type { FormulaCell } from "../find/book.js";
import type { LabelKind } from "../find/label-words.js";
import { withFactors } from "./factors.js";
import { flowInputsOf } from "./flow-inputs.js";
import type { LossFormula, LossInputs, LossPart, LossSetting, Unreadable } from "./loss-formula.js";
import { isUS, operandsBeside, pipeInputsOf, type PipeInputs } from "./pipe-inputs.js";
import { filledIn, scaled } from "./templates.js";
import { FRICTIONS, isKind, MOTIONS, type LossTerm, type Operand } from "./terms.js";
import { lawAmong, lawByPowers } from "./which-law.js";
import { workingOf } from "./working.js";

const NO_N = "Manning's n could not be found in it. Put n in a cell of its own, headed n.";
const NO_LENGTH =
  'No length could be found in it. Give it a cell headed, say, "Length (m)", or head the loss as "m/100 m".';
/** Sheets turn a head into a pressure at this density, unless they have their own. */
const USUAL_DENSITY = 1000;

/** What must be headed before a loss can be worked again. */
function whatIsUntold({ flow, velocity, diameter, length }: PipeInputs, home: FormulaCell): string {
  const moving = flow ?? velocity;
  const untold = [!moving && "flow", !diameter && "bore"].filter((name) => name !== false);
  if (untold.length > 0)
    return `Its ${listOf(untold)} could not be told. Head each input with its name and unit, such as "Flow (L/s)" and "Bore (mm)".`;
  const bare = [moving, diameter, length].flatMap((one) =>
    one && !one.label.unit ? print(one.base, home.sheet) : [],
  );
  return bare.length > 0
    ? `No known unit is given for ${listOf(bare)}. Put one in each heading, such as "Flow (L/s)".`
    : "";
}

const inSI = ({ base, label }: Operand): Expression => scaled(base, label.unit?.scale ?? 1);

function motionOf(
  moving: Operand,
  bore: Operand,
): Pick<LossInputs, "flow" | "velocity" | "diameter"> {
  const [given, diameter] = [moving, bore].map(inSI);
  const area = filledIn("PI()*diameter^2/4", { diameter });
  return isKind(moving, "flow")
    ? { diameter, flow: given, velocity: filledIn("given/area", { given, area }) }
    : { diameter, flow: filledIn("given*area", { given, area }), velocity: given };
}

function relativeRoughnessOf({ base, label }: Operand, diameter: Operand): Expression {
  if (!label.unit) return base;
  const bore = scaled(diameter.base, (diameter.label.unit?.scale ?? 1) / label.unit.scale);
  return filledIn("roughness/bore", { roughness: base, bore });
}

/** A velocity brings a flow and the square of a bore. */
function powersIn({ operands }: LossTerm, bore: Operand): LossFormula["powers"] {
  const powerOf = (...kinds: LabelKind[]): number =>
    operands.filter((one) => isKind(one, ...kinds)).reduce((sum, { power }) => sum + power, 0);
  return {
    flow: powerOf(...MOTIONS),
    diameter: (powerOf("diameter") || bore.power) - 2 * powerOf("velocity"),
  };
}

/** The length that the heading is for, or that the formula reads, or else the row's, which it should read. */
function lengthOf(
  home: FormulaCell,
  { length }: PipeInputs,
  setting: LossSetting,
): Pick<LossFormula, "label"> & Pick<LossInputs, "length"> {
  const label = setting.labelOf(home);
  // "hf/m" beside a length is a loss in metres.
  if (length && !(label.head && label.per))
    return { label: { ...label, per: undefined }, length: inSI(length) };
  if (label.per) return { label, length: numeral(Number(label.per.toPrecision(12))) };
  const beside =
    label.head && operandsBeside(home, "length", setting).find((one) => one.label.unit);
  return { label, length: beside && inSI(beside) };
}

/** Reads a loss in a row that has a flow. */
export function readLoss(part: LossPart, setting: LossSetting): LossFormula | Unreadable {
  const { home, term } = part;
  const { book, frictionAt } = setting;
  const valueOf = ({ base }: Pick<Operand, "base">): number => calculateNumber(base, book);
  const pipe = pipeInputsOf(term, home, setting);
  const [moving, bore, untold] = [
    pipe.flow ?? pipe.velocity,
    pipe.diameter,
    whatIsUntold(pipe, home),
  ];
  if (untold || !bore || !moving) return { law: lawByPowers(term), doubt: untold };

  const reynoldsIn = (cells: Expression[]): number | undefined =>
    cells
      .flatMap((cell) => cellOf(cell) ?? [])
      .map((at) => frictionAt(at)?.point?.reynolds)
      .find(Boolean);
  const inline = [referenceTo(home), ...term.working.map(({ base }) => base)];
  const powers = powersIn(term, bore);
  const { law, coefficient } = lawAmong(
    pipe.others,
    powers,
    reynoldsIn(inline) !== undefined,
    valueOf,
  );
  if (law === MANNING && !coefficient) return { law, doubt: NO_N };

  const motion = motionOf(moving, bore);
  const [metres, speed] = [motion.diameter, motion.velocity].map((base) =>
    Math.abs(valueOf({ base })),
  );
  if (metres < 0.0005 || metres > 20 || speed > 100) {
    const doubt = `By their headings its bore is ${rounded(metres, 3)} m and its velocity ${rounded(speed, 3)} m/s, which no pipe has. Check the units in those headings.`;
    return { law, doubt };
  }

  const around = flowInputsOf(home, setting);
  const frictions = pipe.others.filter((one) => one === coefficient || isKind(one, ...FRICTIONS));
  const frictionCells = [...frictions.map(({ base }) => base), ...inline];
  const reynolds = reynoldsIn(frictionCells) ?? (around.reynolds ? valueOf(around.reynolds) : NaN);
  const { label, length } = lengthOf(home, pipe, setting);
  const isStrickler = coefficient !== undefined && valueOf(coefficient) > 1;
  const inputs = {
    ...motion,
    length,
    relativeRoughness: around.roughness && relativeRoughnessOf(around.roughness, bore),
    viscosity: around.viscosityFor(Math.abs(reynolds), speed * metres),
    ...(law === HAZEN_WILLIAMS && { hazenC: coefficient?.base }),
    ...(law === MANNING && {
      manningN: filledIn(isStrickler ? "1/own" : "own", { own: coefficient?.base }),
    }),
  };
  const density = pipe.others.find((one) => {
    const [low, high] = isKind(one, "density") ? [600, 2000] : [990, 999.9];
    return valueOf(one) >= low && valueOf(one) <= high;
  });
  const read = { ...part, label, law, pipe, around, inputs, powers, coefficient, frictionCells };
  const formula = withFactors(
    {
      ...read,
      head: label.head ?? (isUS(pipe.length ?? bore) ? UNITS.ft : UNITS.m),
      density: density ? valueOf(density) : USUAL_DENSITY,
      factors: [],
      spare: pipe.others.filter((one) => one !== coefficient && one !== density),
      working: workingOf(read, setting),
    },
    setting,
  );
  return formula.inputs.length ? formula : { law, doubt: NO_LENGTH };
}
