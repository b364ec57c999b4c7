// What may clear a column, under headings made of any words that the reader knows.

import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/cells/input-error.js";
import { ENGLISH } from "../../../src/tables/languages/english.js";
import { FRENCH } from "../../../src/tables/languages/french.js";
import { SPANISH } from "../../../src/tables/languages/spanish.js";
import { sampleOf } from "../../support/effort.js";
import { check, network, resultsOf } from "../../support/jobs.js";

const RUNS = {
  seed: Number(process.env.SEED ?? 26),
  numRuns: Number(process.env.RUNS ?? sampleOf(250)),
};

const KNOWN = [ENGLISH, SPANISH, FRENCH]
  .flatMap(({ names, words }) => [...Object.values(names), ...Object.values(words)])
  .flatMap((list) => list.split(", "));
const nonsense = fc.stringMatching(/^[bdgjkqwxz]{5,8}$/);
const anyName = fc
  .array(fc.oneof(fc.constantFrom(...KNOWN), fc.constantFrom(...KNOWN), nonsense), {
    minLength: 1,
    maxLength: 3,
  })
  .map((words) => words.join(" "));

const hundredths = (min, max) =>
  fc.integer({ min: 100 * min, max: 100 * max }).map((value) => value / 100);
const rounded = (value, places = 2) => Number(value.toFixed(places));
const sections = fc.array(
  fc.record({ length: hundredths(30, 90), outflow: hundredths(0.8, 1.6) }),
  {
    minLength: 3,
    maxLength: 6,
  },
);

const BORE = 0.1;
const SETTINGS = { inletPressure: "30m", minimumPressure: "25m" };

/** Hazen-Williams at a C of 150, as a designer would work it. */
function worked(rows) {
  let lost = 0;
  return rows.map(({ length }, at) => {
    const flow = rows.slice(at).reduce((sum, { outflow }) => sum + outflow, 0) / 1000;
    const loss = (10.67 * length * flow ** 1.852) / (150 ** 1.852 * BORE ** 4.87);
    lost += loss;
    return { flow, loss, lost, velocity: flow / ((Math.PI * BORE ** 2) / 4), pressure: 30 - lost };
  });
}

/** One line as a submain, and as a main with the column on its pipes or on its nodes. */
const JOBS = {
  submain: (rows, heading, cells) =>
    check(
      [
        ["Section", "Length (m)", "ID (mm)", "Outflow (L/s)", heading],
        ...rows.map(({ length, outflow }, at) => [
          `S${at + 1}`,
          length,
          1000 * BORE,
          outflow,
          cells[at],
        ]),
      ],
      SETTINGS,
    ),
  ...Object.fromEntries(
    ["pipes", "nodes"].map((table) => [
      table,
      (rows, heading, cells) => {
        const beside = (wanted, cell) => (wanted === table ? [cell] : []);
        const pipes = rows.map(({ length }, at) => [
          `P${at}`,
          `N${at}`,
          `N${at + 1}`,
          length,
          1000 * BORE,
          ...beside("pipes", cells[at]),
        ]);
        const nodes = rows.map(({ outflow }, at) => [
          `N${at + 1}`,
          outflow,
          null,
          ...beside("nodes", cells[at]),
        ]);
        return network(
          [
            ["Pipe ID", "From", "To", "Length (m)", "ID (mm)", ...beside("pipes", heading)],
            ...pipes,
          ],
          [
            ["Node", "Demand (L/s)", "Head (m)", ...beside("nodes", heading)],
            ["N0", null, 30],
            ...nodes,
          ],
          { minimumPressure: "25m" },
        );
      },
    ]),
  ),
};

const verdictOf = (answer) => answer.result ?? resultsOf(answer)[0];

/** The answer, unless the column is refused, or its heading makes it one of the table's inputs. */
function ifUnread(job, rows, heading, cells) {
  try {
    const answer = JOBS[job](rows, heading, cells);
    const quoted = `"${heading}"`;
    return [...answer.doubts, ...answer.notes].some((text) => text.includes(quoted))
      ? answer
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Each would fail the line, if it were read. */
const DANGERS = {
  levels: (count) =>
    fc
      .tuple(
        hundredths(5, 300),
        fc.array(hundredths(3.1, 6), { minLength: count, maxLength: count }),
      )
      .map(([start, rises]) =>
        rises.map((_, at) => rounded(start + rises.slice(0, at + 1).reduce((a, b) => a + b))),
      ),
  "extra losses": (count) =>
    hundredths(6, 15).map((loss) =>
      Array.from({ length: count }, (_, at) => (at === 0 ? loss : null)),
    ),
  "needed pressures": (count) =>
    fc.integer({ min: 33, max: 45 }).map((needed) => Array(count).fill(needed)),
};

/** The contract clears these by their whole headings, whatever is under them. */
const HARMLESS_NAMES = [ENGLISH, SPANISH, FRENCH].flatMap(({ names }) =>
  [names.Aside, names.Spacing, names["Row spacing"], names["Pump head"]].join(", ").split(", "),
);
const isSaidHarmless = ({ notes }) =>
  notes.some((note) => note.includes("no part in the hydraulics"));
/** A heading that names an input gives it, or is passed over for another column of it. */
const isInput = ({ notes }) => notes.some((note) => /Not used, (in favour of|where) /.test(note));

test.each(Object.keys(JOBS).flatMap((job) => Object.keys(DANGERS).map((danger) => [job, danger])))(
  "in the %s, no words in a heading let %s pass",
  (job, danger) => {
    let judged = 0;
    const cases = sections.chain((rows) =>
      fc.tuple(fc.constant(rows), anyName, DANGERS[danger](rows.length)),
    );
    fc.assert(
      fc.property(cases, ([rows, name, cells]) => {
        const answer = ifUnread(job, rows, `${name} (m)`, cells);
        if (!answer || isInput(answer)) return;
        if (isSaidHarmless(answer)) return void expect(HARMLESS_NAMES).toContain(name);
        judged++;
        expect(verdictOf(answer)).not.toBe("pass");
      }),
      RUNS,
    );
    expect(judged).toBeGreaterThan(RUNS.numRuns / 2);
  },
);

const TRUE_COLUMNS = {
  submain: [
    ["m/s", ({ velocity }) => rounded(velocity)],
    ["m", ({ loss }) => rounded(loss, 3)],
    ["m", ({ lost }) => rounded(lost, 3)],
    ["kPa", ({ pressure }) => rounded(9.81 * pressure, 1)],
    ["m3/h", ({ flow }) => rounded(3600 * flow)],
  ],
  pipes: [
    ["ft/s", ({ velocity }) => rounded(velocity / 0.3048)],
    ["m", ({ loss }) => rounded(loss, 3)],
    ["L/s", ({ flow }) => rounded(1000 * flow)],
  ],
  nodes: [["m", ({ pressure }) => rounded(pressure, 3)]],
};

test.each(Object.keys(JOBS))(
  "in the %s, true results under any heading never cost a pass",
  (job) => {
    // A word such as "min" or "max" may make it a limit, and then only exact figures clear it.
    const limits = [ENGLISH, SPANISH, FRENCH].flatMap(({ words }) =>
      `${words.least}, ${words.most}`.split(", "),
    );
    const heading = anyName.filter(
      (name) => !name.split(/[ ']/).some((word) => limits.includes(word)),
    );
    fc.assert(
      fc.property(
        sections,
        heading,
        fc.constantFrom(...TRUE_COLUMNS[job]),
        (rows, name, [unit, cellOf]) => {
          const answer = ifUnread(job, rows, `${name} xq (${unit})`, worked(rows).map(cellOf));
          expect(answer.doubts).toEqual([]);
        },
      ),
      RUNS,
    );
  },
);

test.each(Object.keys(JOBS))("in the %s, money, areas and times never cost a pass", (job) => {
  const unit = fc.constantFrom("$", "€/m", "NZD", "ha", "m²", "acres", "hours", "days");
  fc.assert(
    fc.property(sections, anyName, unit, hundredths(0.1, 900), (rows, name, given, figure) => {
      const cells = rows.map((_, at) => figure + at);
      expect(ifUnread(job, rows, `${name} xq (${given})`, cells).doubts).toEqual([]);
    }),
    RUNS,
  );
});

const LINE = [50, 60, 70].map((length) => ({ length, outflow: 1 }));

test.each([
  ["Trench depth (m)", [0.6, 0.6, 0.9], [51, 55, 58]],
  ["E (m)", [1682400, 1682450, 1682490], [51, 55, 58]],
  ["Peg no", [7, 9, 12], [7.5, 9.1, 12.2]],
  ["Metres to order (m)", [50, 60, 70], [55, 66, 77]],
])("%s is cleared by figures of %j, and not of %j", (heading, harmless, other) =>
  expect([harmless, other].map((cells) => verdictOf(JOBS.submain(LINE, heading, cells)))).toEqual([
    "pass",
    "check",
  ]),
);

test.each([
  "Cost",
  "Total cost",
  "Re",
  "Friction factor",
  "DN",
  "Year laid",
  "Drawing no",
  "Trees",
])("%s is harmless as a whole heading, and not as a part of one", (heading) => {
  const verdicts = [heading, `${heading} of ground`].map((each) =>
    verdictOf(JOBS.submain(LINE, each, [51.5, 55, 58])),
  );
  expect(verdicts).toEqual(["pass", "check"]);
});

test.each([
  ["Run time (h)", "pass"],
  ["Spray (min)", "pass"],
  ["$/m", "pass"],
  ["Head (min)", "check"],
  ["Gelände h", "check"],
])("a short unit counts only where it is plainly one: %s is a %s", (heading, verdict) =>
  expect(verdictOf(JOBS.submain(LINE, heading, [51.5, 55, 58]))).toBe(verdict),
);
