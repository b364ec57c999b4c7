import type { FrictionLaw } from "./friction.js";

const { log, log10 } = Math;

type Interval = readonly [low: number, high: number];

/** An explicit stand-in for Colebrook-White. In each law, `re` is Re and `e` is k/D. */
export interface Approximation {
  /** What users type as `method`. */
  id: string;
  label: string;
  friction: FrictionLaw;
  /** The range that its authors state, where they state one. */
  reynolds?: Interval;
  relativeRoughness?: Interval;
}

/** f from x = 1/√f. A formula that gives x ≤ 0 or x = ∞ has no meaning there. */
function fromInverseRoot(x: number): number {
  return x > 0 && x < Infinity ? 1 / (x * x) : NaN;
}

/** f from the argument of Colebrook's logarithm, x = −2 log y. */
function fromArgument(y: number): number {
  return fromInverseRoot(-2 * log10(y));
}

function barr5Numerator(re: number): number {
  return 5.02 * log10(re / (4.518 * log10(re / 7)));
}

function barrDenominator(re: number, e: number): number {
  return re * (1 + (re ** 0.52 * e ** 0.7) / 29);
}

/** Tjong and Brough's equation 5 as printed: its bracket closes too early. Not for design. */
export const barr5: FrictionLaw = (re, e) =>
  fromArgument(e / 3.7 + barr5Numerator(re) / ((re * (1 + re ** 0.52) * e ** 0.7) / 29));

/** Equation 5 with the bracket where equation 6 has it. */
export const barr5Corrected: FrictionLaw = (re, e) =>
  fromArgument(e / 3.7 + barr5Numerator(re) / barrDenominator(re, e));

/** Tjong and Brough's equation 6. */
export const barr6: FrictionLaw = (re, e) =>
  fromArgument(e / 3.7 + (4.518 * log10(re / 7)) / barrDenominator(re, e));

const churchill: FrictionLaw = (re, e) => {
  const a = (2.457 * log(1 / ((7 / re) ** 0.9 + 0.27 * e))) ** 16;
  const b = (37530 / re) ** 16;
  return 8 * ((8 / re) ** 12 + (a + b) ** -1.5) ** (1 / 12);
};

const chen: FrictionLaw = (re, e) => {
  const inner = e ** 1.1098 / 2.8257 + (7.149 / re) ** 0.8981;
  return fromArgument(e / 3.7065 - (5.0452 / re) * log10(inner));
};

const zigrangSylvester: FrictionLaw = (re, e) => {
  const step = (y: number): number => e / 3.7 - (5.02 / re) * log10(y);
  return fromArgument(step(step(e / 3.7 + 13 / re)));
};

const serghides: FrictionLaw = (re, e) => {
  const step = (x: number): number => -2 * log10(e / 3.7 + (2.51 * x) / re);
  const a = -2 * log10(e / 3.7 + 12 / re);
  const b = step(a);
  const c = step(b);
  const curvature = c - 2 * b + a;
  return fromInverseRoot(curvature === 0 ? c : a - (b - a) ** 2 / curvature);
};

const fang: FrictionLaw = (re, e) => {
  const y = 0.234 * e ** 1.1007 - 60.525 / re ** 1.1105 + 56.291 / re ** 1.0712;
  return 1.613 * fromInverseRoot(-log(y));
};

/** Every explicit formula. The functions, the pane, the reports and the help all read this list. */
export const APPROXIMATIONS: readonly Approximation[] = [
  { id: "barr5", label: "Barr (5) as printed", friction: barr5 },
  { id: "barr5-corrected", label: "Barr (5) corrected", friction: barr5Corrected },
  { id: "barr6", label: "Barr (6)", friction: barr6 },
  {
    id: "blasius",
    label: "Blasius",
    friction: (re) => 0.3164 * re ** -0.25,
    reynolds: [3e3, 1e5],
    relativeRoughness: [0, 0],
  },
  {
    id: "haaland",
    label: "Haaland",
    friction: (re, e) => fromInverseRoot(-1.8 * log10((e / 3.7) ** 1.11 + 6.9 / re)),
    reynolds: [4e3, 1e8],
    relativeRoughness: [1e-6, 0.05],
  },
  {
    id: "swamee-jain",
    label: "Swamee-Jain",
    friction: (re, e) => fromArgument(e / 3.7 + 5.74 / re ** 0.9),
    reynolds: [5e3, 1e8],
    relativeRoughness: [1e-6, 0.05],
  },
  {
    id: "moody",
    label: "Moody",
    friction: (re, e) => 0.0055 * (1 + Math.cbrt(2e4 * e + 1e6 / re)),
    reynolds: [4e3, 1e8],
    relativeRoughness: [0, 0.01],
  },
  { id: "churchill", label: "Churchill", friction: churchill },
  {
    id: "chen",
    label: "Chen",
    friction: chen,
    reynolds: [4e3, 4e8],
    relativeRoughness: [1e-7, 0.05],
  },
  {
    id: "zigrang-sylvester",
    label: "Zigrang-Sylvester",
    friction: zigrangSylvester,
    reynolds: [4e3, 1e8],
    relativeRoughness: [4e-5, 0.05],
  },
  { id: "serghides", label: "Serghides", friction: serghides },
  { id: "fang", label: "Fang", friction: fang, reynolds: [3e3, 1e8], relativeRoughness: [0, 0.05] },
  { id: "rough", label: "Fully rough", friction: (_re, e) => fromArgument(e / 3.7) },
];

export function isInStatedRange(
  method: Approximation,
  reynolds: number,
  relativeRoughness: number,
): boolean {
  const within = (value: number, [low, high]: Interval = [0, Infinity]): boolean =>
    value >= low && value <= high;
  return within(reynolds, method.reynolds) && within(relativeRoughness, method.relativeRoughness);
}
