// Pins a release's PL names, and its answers to calls/VERSION.js:
// npx tsx test/releases/record.js PATH/TO/ITS/lib VERSION

import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { fixture, ROOT, scratchFolder } from "../support/fixtures.js";
import { storedWorkbook } from "../support/stored-workbook.js";
import { promisedCells, promisedOutput } from "./answers.js";

const [lib, version] = [resolve(process.argv[2]), process.argv[3]];
const { COMMAND_CALLS, FUNCTION_CALLS } = await import(`./calls/${version}.js`);
const { evaluate } = await import(pathToFileURL(resolve(lib, "index.js")));
const run = (args) =>
  execFileSync(process.execPath, [resolve(lib, "cli/main.js"), ...args], { cwd: ROOT });

function record(name, answers) {
  const lines = answers.map((answer) => `${JSON.stringify(answer)}\n`);
  writeFileSync(fixture(`releases/${version}/${name}.jsonl`), lines.join(""));
}

mkdirSync(fixture(`releases/${version}`), { recursive: true });
record(
  "functions",
  FUNCTION_CALLS.map((call) => ({ call, cells: promisedCells(evaluate(...call)) })),
);
record(
  "commands",
  COMMAND_CALLS.map((args) => ({ args, ...promisedOutput(run, args) })),
);

const folder = scratchFolder();
run(["template", "--out", folder.file("template.xlsx")]);
const { names } = storedWorkbook(readFileSync(folder.file("template.xlsx")));
const own = names
  .filter(({ name }) => name.startsWith("PL."))
  .map(({ name, formula }) => ({ name, formula: `=${formula}` }));
writeFileSync(fixture(`releases/${version}/names.json`), `${JSON.stringify(own, null, 1)}\n`);
folder.remove();
