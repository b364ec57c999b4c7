// Builds lib/: the library as tsc writes it, and the command as a bundle.

import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";

rmSync("lib", { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "tsconfig.lib.json", "--noCheck"], { stdio: "inherit" });

// Node takes longer to find a command's 300 modules than to run them.
await build({
  entryPoints: ["src/cli/main.ts", "src/cli/program.ts"],
  outdir: "lib/cli",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20.19",
});
