import { expect, test } from "vitest";
import { isBlank } from "../../../src/cells/cell.js";
import { InputError } from "../../../src/cells/input-error.js";
import { SUBMAIN_JOB } from "../../../src/jobs/submain.js";
import { sampleOf } from "../../support/effort.js";
import { AT_30, check, network, run, size } from "../../support/jobs.js";
import { seeded, times } from "../../support/random.js";

/** Set SEEDS to try more tables. */
const SEEDS = times(Number(process.env.SEEDS ?? sampleOf(25)), (index) => index + 1);

const rounded = (value) => Number(value.toFixed(2));
const shuffled = (random, items) =>
  items
    .map((item) => [random.between(0, 1), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const rowsOf = (columns) => columns[0].map((_, row) => columns.map((cells) => cells[row]));
const nonsense = (random) =>
  times(random.integer(5, 9), () => random.pick([..."bdgjkqwxz"])).join("");

/** A clean table that passes, with its columns in any order. */
function randomSections(random) {
  const zones = times(random.integer(1, 3), () => random.integer(3, 6));
  const places = zones.flatMap((count, zone) => times(count, (index) => ({ zone, index, count })));
  const column = (heading, cellAt) => [heading, ...places.map(cellAt)];
  const perZone = (heading, value) =>
    column(heading, ({ index }) => (index === 0 ? value() : null));
  const between = (low, high) => () => rounded(random.between(low, high));
  const namesEveryRow = random.chance(0.5);
  const optional = [
    column("Section", ({ index }) => `S${index + 1}`),
    column("Elevation (m)", between(10, 12)),
    column("Minor K", between(0.1, 2)),
    random.pick([
      column("Roughness (mm)", between(0.02, 0.5)),
      column("C", () => random.integer(110, 150)),
      column("Material", () => random.pick(["Cast iron", "Steel"])),
    ]),
    perZone("Inlet pressure (kPa)", between(300, 400)),
    perZone("Rated pressure (m)", between(28, 35)),
    perZone("Temperature (°C)", between(5, 15)),
  ];
  const columns = [
    ...(zones.length > 1
      ? [column("Zone", ({ zone, index }) => (index === 0 || namesEveryRow ? "ABC"[zone] : null))]
      : []),
    random.pick([
      column("Length (m)", between(10, 40)),
      column("Chainage (m)", ({ index }) => 21 * (index + 1)),
    ]),
    column("Diameter (mm)", ({ index }) => 140 - 5 * index),
    random.pick([
      column("Outflow (L/s)", between(0.3, 0.9)),
      column("Flow (L/s)", ({ index, count }) => rounded(0.7 * (count - index))),
    ]),
    ...optional.filter(() => random.chance(0.5)),
  ];
  return rowsOf(shuffled(random, columns));
}

function randomCatalogue(random) {
  const bores = [45, 57, 68, 81, 102];
  const column = (heading, cellAt) => [heading, ...bores.map(cellAt)];
  const columns = [
    column("Name", (bore) => `D${bore}`),
    column("Diameter (mm)", (bore) => bore),
    column("Price ($/m)", (bore) => rounded(bore * random.between(0.1, 0.3))),
    column("Rating (bar)", (bore) => (bore > 100 ? 9 : random.pick([2, 9]))),
    column("Roughness (mm)", () => rounded(random.between(0.02, 0.2))),
  ];
  return rowsOf(shuffled(random, columns));
}

function randomNetwork(random) {
  const between = (low, high) => rounded(random.between(low, high));
  const ends = ["RA", "AB", "BC", "CA", "BD", "RC"];
  const pipes = [
    [
      "Pipe ID",
      "From",
      "To",
      "Length (m)",
      "Diameter (mm)",
      "Minor K",
      random.pick(["C", "Roughness (µm)"]),
      "Status",
    ],
    ...ends.map((pair, at) => [
      `P${at}`,
      ...pair,
      between(50, 300),
      between(80, 150),
      between(0, 5),
      between(100, 150),
      at === 5 ? "Closed" : "Open",
    ]),
  ];
  const nodes = [
    ["Node", "Elevation (m)", "Demand (L/s)", "Head (m)"],
    ["R", 50, null, 55],
    ...[..."ABCD"].map((id) => [id, between(5, 20), between(1, 4), null]),
  ];
  return [pipes, nodes];
}

/** Each job on random tables of its own. */
const TRIALS = {
  check: (random) => [[randomSections(random)], ([table]) => check(table)],
  size: (random) => [
    [randomSections(random), randomCatalogue(random)],
    ([table, sizes]) => size(table, sizes),
  ],
  network: (random) => [randomNetwork(random), ([pipes, nodes]) => network(pipes, nodes)],
};

/** An answer's figures, without its names or its words. */
const numbersOf = (answer) =>
  JSON.stringify(
    answer.zones?.map(({ sections, summary }) => [sections, summary.cost]) ?? [
      answer.pipes,
      answer.nodes,
    ],
    (key, value) => {
      if (key === "notes" || typeof value === "string") return undefined;
      return typeof value === "number" ? Number(value.toPrecision(9)) : value;
    },
  );

/** Tries every change of every table. Gives how often each outcome came. */
function expectNoSilentChange(trial, changesOf) {
  const tally = { refused: 0, doubted: 0, same: 0 };
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const [tables, solve] = trial(random);
    const clean = solve(tables);
    expect(clean.doubts, `seed ${seed}`).toEqual([]);
    for (const [which, table] of tables.entries()) {
      for (const changed of changesOf(table, random)) {
        try {
          const answer = solve(tables.with(which, changed));
          if (answer.doubts.length === 0)
            expect(numbersOf(answer), `seed ${seed}:\n${changed.join("\n")}\n`).toBe(
              numbersOf(clean),
            );
          tally[answer.doubts.length > 0 ? "doubted" : "same"]++;
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          tally.refused++;
        }
      }
    }
  }
  return tally;
}

test.each(Object.entries(TRIALS))(
  "%s: renaming a column to nonsense never changes the numbers in silence",
  (_, trial) => {
    const renamings = ([headings, ...rows], random) =>
      headings.flatMap((heading, index) =>
        [nonsense(random), heading.replace(/^[^(]+/, `${nonsense(random)} `), null].map((name) => [
          headings.with(index, name),
          ...rows,
        ]),
      );
    const { refused, doubted } = expectNoSilentChange(trial, renamings);
    expect(Math.min(refused, doubted)).toBeGreaterThan(4 * SEEDS.length);
  },
);

test.each(Object.entries(TRIALS))(
  "%s: moving a row out of the table never changes the numbers in silence",
  (name, trial) => {
    const moves = (table, random) => {
      const index = random.integer(1, table.length - 1);
      const [row, rest] = [table[index], table.toSpliced(index, 1)];
      const aside = [...times(row.length + 1, () => null), ...row];
      const below = [
        [...rest, [], row],
        [...rest, [], [], ["Notes"], row],
      ];
      // The order of a network's rows is no part of its answer.
      return [
        [row, ...rest],
        [row, [], ["Title"], ...rest],
        table.with(index, aside),
        [aside, [], ...rest],
        [...rest, [], aside],
        ...(name === "network" ? [] : below),
      ];
    };
    expect(expectNoSilentChange(trial, moves).doubted).toBeGreaterThan(SEEDS.length);
  },
);

test("every cell that is not empty meets one fate, whatever lies round the table", () => {
  const JUNK = [null, null, null, 0, 7.5, "note", "-", "Max velocity", true];
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const junk = (count) => times(count, () => random.pick(JUNK));
    const [headings, ...rows] = randomSections(random);
    const cells = [
      junk(9),
      junk(9),
      [],
      headings,
      ...rows.map((row) => [...row, null, ...junk(3)]),
    ];
    const [{ fates }] = run(SUBMAIN_JOB, [cells], AT_30).account.tables;
    expect(fates.used + fates["passed over"] + fates.doubt, `seed ${seed}`).toBe(
      cells.flat().filter((cell) => !isBlank(cell)).length,
    );
  }
});
