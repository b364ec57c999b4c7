// Prints each figure beside its goal. Every group runs in a process of its own, so that none warms
// or litters for another.

import { execFileSync } from "node:child_process";
import { cpus } from "node:os";

const GROUPS = [
  "friction",
  "spill",
  "reading",
  "scheme",
  "against-epanet",
  "blocks",
  "sizing",
  "whole-scheme",
  "audit",
  "command",
  "first-verdict",
  "bundle",
];
const chosen = process.argv.slice(2);

console.log(`Node ${process.version}, ${cpus()[0].model}\n`);
for (const group of chosen.length > 0 ? chosen : GROUPS) {
  const module = JSON.stringify(new URL(`${group}.js`, import.meta.url));
  const script = `console.log(JSON.stringify(await (await import(${module})).measure()))`;
  const figures = JSON.parse(
    execFileSync(process.execPath, ["--input-type=module", "--eval", script], { encoding: "utf8" }),
  );
  for (const { name, value, goal, met } of figures) {
    const outcome = goal ? `${goal.padEnd(7)}${met ? "met" : "MISSED"}` : "no goal";
    console.log(`${name.padEnd(66)}${value.toPrecision(3).padStart(7)}  ${outcome}`);
  }
}
