import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./fixtures.js";

/** Runs the built command. */
export function pipeloss(args, options = {}) {
  return spawnSync(process.execPath, [join(ROOT, "lib/cli/main.js"), ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    ...options,
  });
}

export function pipelossJson(...args) {
  const { status, stdout, stderr } = pipeloss([...args, "--json"]);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Runs `fix` on a workbook in a scratch folder. Gives its report, and the bytes that it wrote. */
export function fixIn(folder, bytes, ...flags) {
  const [input, output] = [folder.file("in.xlsx"), folder.file("out.xlsx")];
  writeFileSync(input, bytes);
  const report = pipelossJson("fix", input, "--out", output, ...flags);
  return { ...report, bytes: readFileSync(output) };
}

export const toCsv = (rows) => rows.map((row) => row.join(",")).join("\n");
