// Thirty invented tables, typed as designers type them, of which half fail. Each one's verdict and
// pressures are those of the same design under Pipeloss's own headings.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { block, caseFile, check, network, resultsOf } from "../../support/jobs.js";

const TABLES = JSON.parse(readFileSync(caseFile("reading/ordinary-tables.json"), "utf8"));

/** Their settings have labels of their own, which are a doubt until Columns says what they are. */
const COLUMNS = {
  "turf zone in US units":
    "Static pressure at valve = Inlet pressure; Required head pressure = Minimum pressure",
};

function settingsOf(flags) {
  const keyOf = (flag) => flag.slice(2).replace(/-(.)/, (_, letter) => letter.toUpperCase());
  return Object.fromEntries(
    flags.flatMap((flag, at) => (at % 2 ? [] : [[keyOf(flag), flags[at + 1]]])),
  );
}

test.each(TABLES)("$name", ({ name, job, tables, flags, result, pressures }) => {
  const settings = { ...settingsOf(flags), ...(COLUMNS[name] && { columns: COLUMNS[name] }) };
  const solve = job === "network" ? network : tables.length > 1 ? block : check;
  const answer = solve(...tables, settings);
  const rows = answer.nodes ?? answer.zones[0].sections;
  expect(rows.map(({ pressure }) => pressure)).toEqual(
    pressures.map((each) => expect.closeTo(each, 2)),
  );
  const isDoubted = result === "pass" && answer.doubts.length > 0;
  expect(answer.result ?? resultsOf(answer)[0]).toBe(isDoubted ? "check" : result);
});
