/** Colebrook loops spelt at random, and near misses. Re is in A1, k in B1, D in C1 and f in F1. */

function solve(next) {
  let x = 7;
  for (let step = 0; step < 300; step++) x = next(x);
  return x;
}

/** Each law gives 1/√f as a formula in x, and as a function for the test to solve on its own. */
function laws(random, slip) {
  const rough = slip === "roughness constant" ? 0.37 : random.pick([3.7, 3.71, 3.72]);
  const smooth = slip === "smooth constant" ? 25.1 : random.pick([2.51, 2.52]);
  const re = slip === "power of Re" ? "A1^0.9" : "A1";
  const log = (argument) =>
    slip === "wrong base"
      ? `LN(${argument})`
      : random.pick([
          `LOG(${argument})`,
          `LOG10(${argument})`,
          `LOG(${argument},10)`,
          `(LN(${argument})/LN(10))`,
        ]);
  const first = random.pick([
    `B1/C1/${rough}`,
    `B1/(${rough}*C1)`,
    `(B1/C1)/${rough}`,
    `1/${rough}*B1/C1`,
  ]);
  const second = (x) =>
    random.pick([`${smooth}*${x}/${re}`, `${smooth}/${re}*${x}`, `${smooth}/(${re}/${x})`]);
  const sum = (x) =>
    slip === "wrong sign"
      ? `${first}-${second(x)}`
      : random.pick([`${first}+${second(x)}`, `${second(x)}+${first}`]);
  const standard = (multiplier) => (x, re, e) =>
    -multiplier * Math.log10(e / rough + (smooth * x) / re);
  const common = [
    [(x) => `-2*${log(sum(x))}`, standard(2)],
    [(x) => `2*${log(`1/(${sum(x)})`)}`, standard(2)],
    [(x) => `-${log(`(${sum(x)})^2`)}`, standard(2)],
  ];
  if (slip) return common;
  return [
    ...common,
    [(x) => `-0.869*LN(${sum(x)})`, standard(0.869 * Math.LN10)],
    [(x) => `2*${log(`${rough}*C1*A1`)}-2*${log(`B1*A1+${rough}*${smooth}*C1*${x}`)}`, standard(2)],
    [
      (x) => `1.14-2*${log(`B1/C1+9.35*${x}/A1`)}`,
      (x, re, e) => 1.14 - 2 * Math.log10(e + (9.35 * x) / re),
    ],
    [
      (x) => `1.74-2*${log(`2*B1/C1+18.7*${x}/A1`)}`,
      (x, re, e) => 1.74 - 2 * Math.log10(2 * e + (18.7 * x) / re),
    ],
    [
      (x) => `1.14+2*${log("C1/B1")}-2*${log(`1+9.3*${x}/(A1*B1/C1)`)}`,
      (x, re, e) => 1.14 - 2 * Math.log10(e + (9.3 * x) / re),
    ],
    [(x) => `2*${log(`A1/${x}`)}-0.8`, (x, re) => 2 * Math.log10(re / x) - 0.8],
    [(x) => `2*${log("A1")}-2*${log(`2.51*${x}`)}`, (x, re) => 2 * Math.log10(re / (2.51 * x))],
  ];
}

export const SLIPS = [
  "roughness constant",
  "smooth constant",
  "power of Re",
  "wrong base",
  "wrong sign",
  "no root",
  "no square",
  "big nudge",
  "high floor",
];

export function randomLoop(random, slip) {
  const [re, k, d] = [
    random.logBetween(5e3, 3e6),
    random.logBetween(0.005, 0.5),
    random.between(40, 500),
  ];
  const [formula, law] = random.pick(laws(random, slip));
  const isFanning = random.chance(0.25);
  const guards = (cell, start) => [
    cell,
    `IF(${cell}=0,${start},${cell})`,
    `IFERROR(${cell},${start})`,
    `IF(ISERROR(${cell}),${start},${cell})`,
    `MAX(${cell},0.00001)`,
    `(${cell}+1E-30)`,
    `ABS(${cell})`,
    `IF(${cell}>0,${cell},${start})`,
  ];
  const guard = (cell, start) =>
    ({ "big nudge": `(${cell}+0.001)`, "high floor": `MAX(${cell},0.09)` })[slip] ??
    random.pick(guards(cell, start));
  const inverseRoot = (f) => {
    const darcy = isFanning ? `(4*${f})` : f;
    return slip === "no root"
      ? `(1/${darcy})`
      : random.pick([
          `(1/SQRT(${darcy}))`,
          `${darcy}^(-0.5)`,
          `POWER(${darcy},-1/2)`,
          `SQRT(1/${darcy})`,
        ]);
  };
  const frictionOf = (x) => {
    const darcy =
      slip === "no square"
        ? `1/(${x})`
        : random.pick([`1/(${x})^2`, `(${x})^-2`, `(1/(${x}))^2`, `POWER(${x},-2)`]);
    return isFanning ? `${darcy}/4` : darcy;
  };
  const damp = (cell, next) =>
    random.pick([
      next,
      next,
      `0.3*${cell}+0.7*(${next})`,
      `(${cell}+(${next}))/2`,
      `${cell}+0.5*((${next})-${cell})`,
      `AVERAGE(${cell},${next})`,
    ]);
  const branch = (next) =>
    random.pick([
      next,
      next,
      `IF(A1<2300,64/A1,${next})`,
      `IF(A1=0,0,IF(A1>2000,${next},64/A1))`,
      `IFERROR(${next},0.02)`,
    ]);

  const layouts = [
    () => ({ F1: branch(damp("F1", frictionOf(formula(inverseRoot(guard("F1", 0.02)))))) }),
    () => ({ E1: guard("F1", 0.02), F1: branch(frictionOf(formula(inverseRoot("E1")))) }),
    () => ({
      E1: inverseRoot(guard("F1", 0.02)),
      G1: formula("E1"),
      F1: branch(damp("F1", frictionOf("G1"))),
    }),
    () => ({ G1: damp("G1", formula(guard("G1", 7))), F1: frictionOf("G1") }),
    () => ({ E1: guard("G1", 7), G1: formula("E1"), F1: frictionOf("G1") }),
  ];
  const formulas = random.pick(slip ? layouts.slice(0, 3) : layouts)();
  const cells = {
    A1: re,
    B1: k,
    C1: d,
    ...Object.fromEntries(Object.entries(formulas).map(([cell, text]) => [cell, `=${text}`])),
  };
  return { cells, friction: solve((x) => law(x, re, k / d)) ** -2 / (isFanning ? 4 : 1) };
}
