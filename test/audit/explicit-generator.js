/**
 * Explicit friction formulas, spelt and laid out at random, with or without a slip.
 */

/**
 * Each method gives its formula from the pieces that `spell` offers. `part` may move a piece to a
 * helper cell, and `slip(right, ...wrong)` marks a place where the fingers can slip.
 */
const METHODS = {
  "swamee-jain": ({ re, rough, log, pow, part, slip, fromLog, pick }) => {
    const viscous = slip(
      pick([`5.74/${pow(re, 0.9)}`, `5.74*${pow(re, -0.9)}`]),
      `(5.74/${re})^0.9`,
      `5.74/${re}*0.9`,
      `5.74/${re}`,
      `57.4/${re}^0.9`,
      `5.74*${re}^0.9`,
    );
    const [a, b] = [part(rough(3.7)), part(viscous)];
    const sum = slip(pick([`${a}+${b}`, `${b}+${a}`]), `${a}-${b}`, `(${a}+5.74)/${re}^0.9`);
    return pick([() => fromLog(2, log(sum)), () => `1.325/${slip("LN", "LOG")}(${sum})^2`])();
  },
  haaland: ({ re, e, rough, log, pow, part, slip, fromLog }) => {
    const first = slip(
      pow(`(${rough(3.7)})`, 1.11),
      `${e}/3.7^1.11`,
      `${e}^1.11/3.7`,
      `${e}/3.7*1.11`,
    );
    const sum = slip(
      `${part(first)}+${part(`6.9/${re}`)}`,
      `(${e}/3.7+6.9/${re})^1.11`,
      `(${first}+6.9)/${re}`,
    );
    return fromLog(1.8, log(sum));
  },
  blasius: ({ re, pow, slip, pick }) =>
    slip(
      pick([`0.3164/${pow(re, 0.25)}`, `0.316*${pow(re, -0.25)}`, `0.3164/SQRT(SQRT(${re}))`]),
      `(0.3164/${re})^0.25`,
      `0.3164*${re}^0.25`,
      `0.3164/${re}*0.25`,
      `0.3164/${re}^0.2`,
    ),
  moody: ({ re, e, part, slip, pick }) => {
    const sum = part(`${pick(["20000", "2*10^4"])}*${e}+${pick(["1000000", "10^6"])}/${re}`);
    return slip(
      `0.0055*(1+(${sum})^(1/3))`,
      `0.0055*(1+(${sum})^1/3)`,
      `0.0055*(1+${sum})^(1/3)`,
      `0.0055*1+(${sum})^(1/3)`,
    );
  },
  churchill: ({ re, e, part, slip }) => {
    const inner = `${slip(`(7/${re})^0.9`, `7/${re}*0.9`)}+0.27*${e}`;
    const log = `${slip("LN", "LOG")}(${slip(`1/(${inner})`, `1/${inner}`)})`;
    const [a, b] = [part(slip(`(2.457*${log})^16`, `2.457*${log}^16`)), part(`(37530/${re})^16`)];
    return `8*((8/${re})^12+1/(${a}+${b})^1.5)^${slip("(1/12)", "1/12")}`;
  },
  chen: ({ re, e, rough, log, part, slip, fromLog, pick }) => {
    const second = slip(
      pick([`(7.149/${re})^0.8981`, `5.8506/${re}^0.8981`]),
      `7.149/${re}*0.8981`,
    );
    const inner = part(log(`${slip(`${e}^1.1098/2.8257`, `${e}*1.1098/2.8257`)}+${second}`));
    return fromLog(
      2,
      log(`${rough(3.7065)}-${slip(`5.0452/${re}*${inner}`, `5.0452/(${re}*${inner})`)}`),
    );
  },
  "zigrang-sylvester": ({ re, rough, log, part, slip, fromLog }) => {
    const a = rough(3.7);
    const inner = part(log(`${a}-5.02/${re}*${part(log(`${a}+13/${re}`))}`));
    return fromLog(2, log(slip(`${a}-5.02/${re}*${inner}`, `(${a}-5.02)/${re}*${inner}`)));
  },
  serghides: ({ re, rough, log, helper, slip }) => {
    const first = rough(3.7);
    const a = helper(`-2*${log(`${first}+12/${re}`)}`);
    const b = helper(`-2*${log(`${first}+2.51*${a}/${re}`)}`);
    const c = helper(`-2*${log(`${first}+2.51*${b}/${re}`)}`);
    return `(${a}-(${b}-${a})^2/(${c}-2*${b}+${a}))^${slip("-2", "2", "-1")}`;
  },
  fang: ({ re, e, part, slip }) => {
    const first = slip(`0.234*${e}^1.1007`, `(0.234*${e})^1.1007`, `0.234*${e}*1.1007`);
    const sum = part(`${first}-60.525/${re}^1.1105+56.291/${re}^1.0712`);
    return slip(`1.613*${slip("LN", "LOG")}(${sum})^-2`, `(1.613*LN(${sum}))^-2`);
  },
  barr6: (spell) => barr(spell, `4.518*${spell.log(`${spell.re}/7`)}`),
  "barr5-corrected": (spell) =>
    barr(spell, `5.02*${spell.log(`${spell.re}/(4.518*${spell.log(`${spell.re}/7`)})`)}`),
  unrolled: ({ re, rough, log, helper, slip, fromLog, random }) => {
    const first = rough(3.7);
    const viscous = slip(
      random.pick([(f) => `2.51/(${re}*SQRT(${f}))`, (f) => `2.51/${re}/${f}^0.5`]),
      (f) => `2.51/${re}*SQRT(${f})`,
      (f) => `2.51/SQRT(${re}*${f})`,
      (f) => `2.51/(${re}*${f})`,
    );
    const step = (f) => fromLog(2, log(`${first}+${viscous(f)}`));
    let friction = random.chance(0.5) ? helper(0.02) : "0.02";
    for (let count = random.integer(0, 5); count > 0; count--) friction = helper(step(friction));
    return step(friction);
  },
};

function barr({ re, e, rough, log, part, slip, fromLog }, top) {
  const bottom = slip(
    `${re}*(1+${re}^0.52*${e}^0.7/29)`,
    `${re}*(1+${re}^0.52)*${e}^0.7/29`,
    `${re}*1+${re}^0.52*${e}^0.7/29`,
  );
  return fromLog(2, log(`${rough(3.7)}+${part(top)}/(${part(bottom)})`));
}

export const METHOD_IDS = Object.keys(METHODS);

/** The ways of giving a pipe. Row 1 has the headings, if there are any. */
function pipes({ re, k, d }) {
  const velocity = (re * 1e-6) / (d / 1000);
  const flow = velocity * Math.PI * (d / 2000) ** 2 * 1000;
  return [
    {
      cells: [
        ["Re", re],
        ["k/D", k / d],
      ],
      re: "A2",
      e: "B2",
    },
    {
      cells: [
        ["Re", re],
        ["k (mm)", k],
        ["D (mm)", d],
      ],
      re: "A2",
      k: "B2",
      d: "C2",
      wrongUnit: "(C2/1000)",
    },
    {
      cells: [
        ["Q (L/s)", flow],
        ["D (mm)", d],
        ["k (mm)", k],
        ["V", "=A2/1000/(PI()*(B2/1000)^2/4)"],
        ["Re", "=D2*B2/1000/0.000001"],
      ],
      re: "E2",
      k: "C2",
      d: "B2",
      wrongUnit: "(B2/1000)",
    },
    {
      cells: [
        ["V (m/s)", velocity],
        ["Diameter (m)", d / 1000],
        ["Roughness (mm)", k],
        ["nu", 1e-6],
      ],
      re: "(A2*B2/$D$2)",
      k: "(C2/1000)",
      d: "B2",
      wrongK: "C2",
    },
    {
      cells: [
        ["Re", re],
        ["k (m)", k / 1000],
        ["D (m)", d / 1000],
        ["k/D", "=B2/C2"],
      ],
      re: "A2",
      e: "D2",
    },
  ];
}

/**
 * @param slipAt which of the formula's slips to make, counting from 0, or undefined for none
 * @returns the cells, the address of f, and how many slips could have been made
 */
export function randomFormula(random, method, slipAt) {
  const size = {
    re: random.logBetween(8e3, 3e6),
    k: random.logBetween(0.0015, 1),
    d: random.between(40, 500),
  };
  const pipe = random.pick(pipes(size));
  const [isLabelled, isFanning] = [random.chance(0.7), random.chance(0.2)];
  const cells = {};
  const helper = (content, heading) => {
    const letter = String.fromCharCode(
      65 + Object.keys(cells).filter((cell) => cell.endsWith("2")).length,
    );
    cells[`${letter}2`] = typeof content === "string" ? content.replace(/^=?/, "=") : content;
    if (heading && isLabelled) cells[`${letter}1`] = heading;
    return `${letter}2`;
  };
  pipe.cells.forEach(([heading, content]) => helper(content, heading));

  let slipCount = 0;
  const slip = (right, ...wrong) => {
    slipCount += wrong.length;
    return wrong[slipAt - slipCount + wrong.length] ?? right;
  };
  // With no headings, only a k/D that no pipe has can show a slip of units.
  const showsUnits = isLabelled || (size.k / size.d) * 1000 > 0.05;
  const [k, d] = pipe.e
    ? []
    : slip(
        [pipe.k, pipe.d],
        ...(showsUnits ? [[pipe.wrongK ?? pipe.k, pipe.wrongUnit ?? pipe.d]] : []),
      );
  const e = pipe.e ?? `(${k}/${d})`;
  const logName = slip(random.pick(["LOG", "LOG10"]), "LN");
  const [form, square] = [random.integer(0, 3), slip("^2", "", "*2")];
  const spell = {
    random,
    pick: random.pick,
    re: pipe.re,
    e,
    slip,
    helper,
    part: (text) => (random.chance(0.25) ? helper(text) : `(${text})`),
    log: (text) => `${logName}(${text})`,
    pow: (base, power) => random.pick([`${base}^${power}`, `POWER(${base},${power})`]),
    rough: (constant) =>
      pipe.e
        ? `${e}/${constant}`
        : slip(
            random.pick([`${k}/${d}/${constant}`, `${k}/(${constant}*${d})`]),
            `${k}/${constant}*${d}`,
          ),
    fromLog: (times, text) =>
      [
        () => `1/(-${times}*${text})${square}`,
        () => `(1/(${times}*${text}))${square}`,
        () => `1/${helper(`-${times}*${text}`)}${square}`,
        () => `${times === 2 ? 0.25 : "1/3.24"}/${text}${square}`,
      ][form](),
  };
  const darcy = METHODS[method](spell);
  const formula = isFanning ? `(${darcy})/4` : darcy;
  const guarded = random.pick([
    formula,
    formula,
    `IF(${pipe.re}<2300,${isFanning ? 16 : 64}/${pipe.re},${formula})`,
    `IFERROR(${formula},"")`,
  ]);
  const cell = helper(guarded, isFanning ? "Fanning f" : "f");
  return {
    cells,
    cell,
    slipCount,
    isFanning,
    reynolds: size.re,
    relativeRoughness: size.k / size.d,
  };
}
