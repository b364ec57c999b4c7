import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { ROOT } from "../support/fixtures.js";
import { structureFaults } from "./faults.js";

function projectOf(files) {
  const root = mkdtempSync(join(tmpdir(), "pipeloss-layout-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, code] of Object.entries(files)) {
    mkdirSync(dirname(join(root, "src", path)), { recursive: true });
    writeFileSync(join(root, "src", path), code);
  }
  return root;
}

test("the source keeps to its layout", { timeout: 120_000 }, async () => {
  expect(await structureFaults(ROOT)).toEqual([]);
});

test("each folder of tests is one of the source's", () => {
  const folders = readdirSync(join(ROOT, "test"), { recursive: true })
    .filter((name) => name.endsWith(".test.js"))
    .map(dirname);
  const strays = new Set(folders.filter((folder) => !existsSync(join(ROOT, "src", folder))));
  expect([...strays].sort()).toEqual(["releases", "structure"]);
});

test.each([
  ["imports-point-down", { "units/a.ts": 'import "../tables/b.js";', "tables/b.ts": "" }],
  ["imports-point-down", { "read/a.ts": 'void import("../present/b.js");', "present/b.ts": "" }],
  [
    "imports-point-down",
    { "tables/a.ts": 'import type { B } from "../read/b.js";', "read/b.ts": "export type B = 1;" },
  ],
  ["every-folder-has-a-layer", { "utils/a.ts": 'import "../cli/b.js";', "cli/b.ts": "" }],
  ["jobs-stand-apart", { "compare/a.ts": 'import "../audit/b.js";', "audit/b.ts": "" }],
  ["jobs-stand-apart", { "jobs/a.ts": 'import "./b.js";', "jobs/b.ts": "" }],
  ["hosts-stand-apart", { "cli/a.ts": 'import "../excel/b.js";', "excel/b.ts": "" }],
  ["hydraulics-stands-alone", { "hydraulics/a.ts": 'import "../units/b.js";', "units/b.ts": "" }],
  ["the-engine-knows-no-cell", { "engine/a.ts": 'import "../cells/b.js";', "cells/b.ts": "" }],
  [
    "no-cycle-of-files",
    {
      "read/a.ts": 'import type { B } from "./b.js";\nexport type A = B;',
      "read/b.ts": 'import type { A } from "./a.js";\nexport type B = A[];',
    },
  ],
  [
    "no-cycle-of-folders",
    {
      "read/a.ts": 'import "./x/b.js";',
      "read/x/b.ts": "",
      "read/x/c.ts": 'import "../d.js";',
      "read/d.ts": "",
    },
  ],
  ["one-type-to-a-name", { "read/a.ts": "export type A = 1;", "cli/b.ts": "export class A {}" }],
])("%s is enforced on %j", async (rule, files) => {
  const broken = (await structureFaults(projectOf(files))).map((fault) => fault.split(":")[0]);
  expect([...new Set(broken)]).toEqual([rule]);
});

test("the lint finds an export, a type and a file that the product does not use", () => {
  const root = projectOf({
    "index.ts": 'export { used } from "./read/a.js";',
    "read/a.ts": "export const used = 1;\nexport const idle = 2;\nexport type Idle = 3;",
    "read/lost.ts": "export {};",
  });
  cpSync(join(ROOT, "knip.json"), join(root, "knip.json"));
  writeFileSync(join(root, "package.json"), '{ "type": "module" }');
  const knip = join(ROOT, "node_modules/knip/bin/knip.js");
  const { status, stdout } = spawnSync(process.execPath, [knip, "--production"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(status).toBe(1);
  for (const name of ["idle", "Idle", "lost.ts"]) expect(stdout).toContain(name);
}, 60_000);
