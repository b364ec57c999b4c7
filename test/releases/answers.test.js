import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { evaluate } from "../../lib/index.js";
import { pipeloss } from "../support/cli.js";
import { column, fixture } from "../support/fixtures.js";
import { promisedCells, promisedOutput } from "./answers.js";

const pinned = (name) =>
  readdirSync(fixture("releases")).flatMap((release) =>
    readFileSync(fixture(`releases/${release}/${name}.jsonl`), "utf8")
      .trim()
      .split("\n")
      .map((line) => ({ release, ...JSON.parse(line) })),
  );

/**
 * Arrays keep their length, objects may gain fields, and numbers keep eleven figures. An error in
 * per cent is a difference of two values of f, each of which may move by 5e-15.
 */
function expectKept(actual, released, path) {
  if (typeof released === "number") {
    expect(actual, path).toBeWithin(released, 1e-11 * Math.abs(released) + 5e-13);
  } else if (typeof released !== "object" || released === null) {
    expect(actual, path).toBe(released);
  } else {
    if (Array.isArray(released)) expect(actual, path).toHaveLength(released.length);
    for (const [key, part] of Object.entries(released))
      expectKept(actual?.[key], part, `${path}.${key}`);
  }
}

/** 1.0.0 sized pressure-dependent outlets on their rated flows, and its design broke the limits. */
const isCorrected = ({ release, call }) =>
  release === "1.0.0" && call[0] === "SUBMAIN_SIZE" && String(call[3]).includes("Rated");

test.each(pinned("functions").filter(isCorrected))(
  "$call.0 is corrected, in a spill of the same shape",
  ({ call, cells }) => {
    const now = evaluate(...call);
    const topVelocity = (rows) => Math.max(...column(rows, "Velocity"));
    expect([now[0], now.length]).toEqual([cells[0], cells.length]);
    expect([topVelocity(cells) > 1.5, topVelocity(now) > 1.5]).toEqual([true, false]);
  },
);

/**
 * For the example main, 1.1.0 showed shift 2 as the worst, though its PRV has 33 m in hand. Its
 * figures hold for that shift.
 */
function inShiftShown(call, release) {
  const isExample =
    release === "1.1.0" &&
    /^NETWORK(_NODES|_SIZE)?$/.test(call[0]) &&
    String(call[1]).includes("PRV");
  return isExample ? call.with(-2, [...call.at(-2), ["Shift", 2]]) : call;
}

const withShiftShown = (args, release) =>
  release === "1.1.0" && args.includes("docs/examples/main-nodes.csv")
    ? [...args, "--shift", "2"]
    : args;

test.each(pinned("functions").filter((answer) => !isCorrected(answer)))(
  "$call.0 answers as in $release (%#)",
  ({ release, call, cells }) => {
    expectKept(promisedCells(evaluate(...inShiftShown(call, release))), cells, "cells");
  },
);

test.each(pinned("commands"))("$args answers as in $release", ({ release, args, json, csv }) => {
  expectKept(
    promisedOutput((all) => pipeloss(all).stdout, withShiftShown(args, release)),
    { json, ...(csv && { csv }) },
    "output",
  );
});
