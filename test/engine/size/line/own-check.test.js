// Sizing against brute force, where only the check says what passes.

import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { priceOffers } from "../../../../src/catalogue/offers.js";
import { checkZone, isSound } from "../../../../src/engine/judge/check-zone.js";
import { bestDesign } from "../../../../src/engine/size/line/best-design.js";
import { designWithFollowingFlows } from "../../../../src/engine/size/line/following-flows.js";
import { poseProblem } from "../../../../src/engine/size/line/problem.js";
import { solveZone } from "../../../../src/engine/solve/line/solve-zone.js";
import { sampleOf } from "../../../support/effort.js";
import { fixture } from "../../../support/fixtures.js";
import { caseText, check, resultsOf, size, sizeBlock } from "../../../support/jobs.js";
import { seeded, times } from "../../../support/random.js";
import {
  leastPrice,
  priceOf,
  randomLine,
  randomPipes,
  randomUnsizedBlock,
  withPipes,
  withPipework,
} from "../../../support/sizing.js";

const passes = (zone) => isSound(solveZone(zone));
const withFixedFlows = (zone, offers) => bestDesign(poseProblem(zone, offers));
const notesOf = ({ zones }) => zones[0].notes.join(" ");

test.each([
  [
    "fixed outflows and high points",
    sampleOf(350),
    (random) => randomLine(random, random.integer(1, 7)),
    withFixedFlows,
  ],
  [
    "pressure-dependent outlets",
    sampleOf(150),
    (random) =>
      randomLine(random, random.integer(1, 7), {
        ratedPressure: 20,
        exponent: random.pick([0.5, 1]),
      }),
    designWithFollowingFlows,
  ],
  [
    "fixed outflows and pipework",
    sampleOf(200),
    (random) => withPipework(random, randomLine(random, random.integer(1, 5))),
    withFixedFlows,
  ],
  [
    "pressure-dependent outlets and pipework",
    sampleOf(100),
    (random) =>
      withPipework(
        random,
        randomLine(random, random.integer(1, 5), { ratedPressure: 20, exponent: 0.5 }),
      ),
    designWithFollowingFlows,
  ],
  [
    "laterals",
    sampleOf(100),
    (random) => randomUnsizedBlock(random, random.integer(1, 6)),
    designWithFollowingFlows,
  ],
])("with %s, it finds the cheapest design that passes", (name, count, zoneFor, design) => {
  let fitting = 0;
  for (let seed = 1; seed <= count; seed++) {
    const random = seeded(seed);
    const zone = zoneFor(random);
    const pipes = randomPipes(random, [25, 32, 40, 50, 63, 90]);
    const { sizes, gap } = design(zone, priceOffers(pipes).offers);
    const chosen = sizes.map((index) => pipes[index]);
    const least = leastPrice(zone, pipes, passes);
    expect([passes(withPipes(zone, chosen)), gap], `seed ${seed}`).toEqual([
      least !== undefined,
      name === "laterals" ? undefined : 0,
    ]);
    if (least === undefined) continue;
    expect(priceOf(zone, chosen), `seed ${seed}`).toBeNear(least, 1e-10);
    fitting++;
  }
  expect(fitting / count).toBeWithin(0.75, 0.2);
});

test("a block whose limits are just what its last design reaches gets that design's cost again", () => {
  const hair = 1 + 1e-6;
  for (const seed of [3, 15, 19, 41, 65, 89, 97]) {
    const random = seeded(seed);
    const zone = randomUnsizedBlock(random, random.pick([3, 6, 10, 20, 30, 60, 120]));
    const pipes = randomPipes(random, [20, 25, 32, 40, 50, 63, 75, 90, 110]);
    const designFor = (given) =>
      designWithFollowingFlows(given, priceOffers(pipes).offers).sizes.map((index) => pipes[index]);
    const first = designFor(zone);
    const { topVelocity, flowVariation } = checkZone(withPipes(zone, first)).summary;
    const limits = {
      ...zone.limits,
      velocity: topVelocity * hair,
      flowVariation: flowVariation * hair,
    };
    const again = designFor({ ...zone, limits });
    expect(passes(withPipes({ ...zone, limits }, again)), `seed ${seed}`).toBe(true);
    expect(priceOf(zone, again), `seed ${seed}`).toBeNear(priceOf(zone, first), 0.005);
  }
});

test("ordinary lines of sprinklers all pass", () => {
  const results = times(sampleOf(100), (seed) => {
    const random = seeded(seed + 1);
    const [outflow, fall] = [random.between(0.2, 0.9), random.between(-0.03, 0.06)];
    const rows = times(random.integer(8, 40), (index) => [12, outflow, -fall * index]);
    const table = [["Length (m)", "Outflow (L/s)", "Elevation (m)"], ...rows];
    return resultsOf(size(table, "PVC-U PN10", { inletPressure: "25m", ratedPressure: "20m" }))[0];
  });
  expect(new Set(results)).toEqual(new Set(["pass"]));
});

describe("the cases", () => {
  test("sprinklers", () => {
    const settings = { inletPressure: "25m", ratedPressure: "20m" };
    expect(resultsOf(size(caseText("sprinklers"), "PVC-U PN10", settings))).toEqual(["pass"]);
  });

  const HUMP = {
    minimumPressure: "12m",
    inletElevation: "0m",
    maxVelocity: "2",
    maxVariation: "40%",
  };

  test("a hump with no outlet is cleared, at no more cost than a design that is known to pass", () => {
    expect(resultsOf(check(caseText("hump-passing"), HUMP))).toEqual(["pass"]);
    const [{ summary }] = size(caseText("hump"), caseText("hump-catalogue"), HUMP).zones;
    expect(summary.result).toBe("pass");
    expect(summary.cost).toBeLessThanOrEqual(553 * 19.2 + 114 * 6.1 + 1e-9);
  });

  test("a hump that cannot be cleared is named", () => {
    const result = size(caseText("hump").replace(",17", ",60"), caseText("hump-catalogue"), HUMP);
    expect(notesOf(result)).toMatch(/Nothing fits the high ground: .* Raise the Minimum pressure/);
  });

  test("400 level sections", () => {
    const [{ summary }] = size(caseText("level-400"), "PVC-U PN10", {
      minimumPressure: "25m",
    }).zones;
    expect([summary.result, summary.gap <= 0.001]).toEqual(["pass", true]);
  });

  test("the worked block is sized within Max sizes, and is not called the cheapest", () => {
    const [table, kinds] = ["submain", "plain"].map((name) =>
      readFileSync(fixture(`blocks/${name}.csv`), "utf8"),
    );
    const settings = { inletPressure: "13m", inletElevation: "20m", maxSizes: "2" };
    const result = sizeBlock(table, "PVC-U PN10", kinds, settings);
    const [{ sections, summary }] = result.zones;
    expect([summary.result, summary.gap, new Set(sections.map(({ pipe }) => pipe)).size]).toEqual([
      "pass",
      null,
      2,
    ]);
    expect(notesOf(result)).not.toMatch(/cheapest/);
    expect(
      notesOf(sizeBlock(table, "PVC-U PN10", kinds, { ...settings, maxFlowVariation: "4%" })),
    ).toMatch(/by itself.* longer than .* No design was found that fits Max flow variation/);
  });
});
