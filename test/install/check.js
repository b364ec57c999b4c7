// Installs the package as a user would, from its tarball and from git, and uses it. Needs the registry.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { fixture, ROOT, scratchFolder } from "../support/fixtures.js";

const BUILD_ONLY = [
  "@univerjs/presets",
  "playwright-core",
  "@sparticuz/chromium",
  "webpack",
  "typescript",
  "preact",
];
const CONSUMER = `
import { colebrook, evaluate, type Cells } from "pipeloss";
const cells: Cells = evaluate("HF_DW", 62, 225, 25, 0.007, "L/s");
// @ts-expect-error The types are real.
const wrong: string = colebrook(1e5, 1e-4);
console.log(Number(cells[0][0]).toFixed(5), Number(wrong).toFixed(6));
`;

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

function check(folder, source) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"private": true}');
  run(folder, "npm", "install", "--prefer-offline", "--loglevel=error", source);
  assert.deepEqual(
    BUILD_ONLY.filter((name) => existsSync(join(folder, "node_modules", name))),
    [],
  );

  const flags = ["--inlet-pressure", "35m", "--inlet-elevation", "4.2m", "--out", "report.html"];
  assert.match(
    run(folder, "npx", "--no", "pipeloss", "submain", fixture("tables/submain-30.csv"), ...flags),
    /S30 .* 28\.66 /,
  );

  const [pipes, nodes, zones, laterals] = ["pipes", "nodes", "unsized", "laterals"].map((table) =>
    join(ROOT, `docs/examples/scheme-${table}.csv`),
  );
  const scheme = [pipes, nodes, zones, "--laterals", laterals, "--minimum-pressure", "10m"];
  const sizing = ["--sizes", "PVC-U PN10", "--out", "tender.xlsx"];
  assert.match(
    run(folder, "npx", "--no", "pipeloss", "scheme", ...scheme, ...sizing),
    /Passes in both shifts[^]*Choose a pump for/,
  );
  // These two load what no other command does.
  run(folder, "npx", "--no", "pipeloss", "network", fixture("cases/farm.inp"));
  assert.match(
    run(folder, "npx", "--no", "pipeloss", "fix", fixture("cases/workbooks/us-constant.xlsx")),
    /a US constant in SI units/,
  );

  writeFileSync(join(folder, "use.mts"), CONSUMER);
  run(
    folder,
    process.execPath,
    join(ROOT, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.mts",
  );
  assert.equal(run(folder, process.execPath, "use.mjs").trim(), "0.19841 0.018514");
}

const scratch = scratchFolder();
try {
  const tarball = run(ROOT, "npm", "pack", "--silent", "--pack-destination", scratch.path).trim();
  check(scratch.file("from-tarball"), scratch.file(tarball));
  check(scratch.file("from-git"), `git+${pathToFileURL(ROOT)}`);
  console.log("The package installs from its tarball and from git.");
} finally {
  scratch.remove();
}
