import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const files = readdirSync("test", { recursive: true })
  .filter((name) => name.endsWith(".test.js"))
  .map((name) => `test/${name.replaceAll("\\", "/")}`);
const needsBrowser = (file) =>
  /support\/(hosts|chromium|pages)\.js/.test(readFileSync(file, "utf8"));

const project = (name, include, more) => ({ extends: true, test: { name, include, ...more } });

export default defineConfig({
  test: {
    projects: [
      // On a busy machine the grid can lose a race of its own, so CI tries a page's test twice.
      project("browser", files.filter(needsBrowser), { retry: process.env.CI ? 1 : 0 }),
      project(
        "quick",
        files.filter((file) => !needsBrowser(file)),
      ),
    ],
    // A worker keeps its modules and its browser from file to file. Its pages spend much time waiting.
    isolate: false,
    maxWorkers: availableParallelism() + 1,
    execArgv: ["--max-semi-space-size=64", "--min-semi-space-size=32", "--single-threaded-gc"],
    setupFiles: ["test/support/matchers.js"],
    chaiConfig: { truncateThreshold: 0 },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000, interval: 150 } },
  },
});
