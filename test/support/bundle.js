import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "./fixtures.js";

export const built = (name) => readFileSync(join(ROOT, "dist/excel", name), "utf8");

/** The add-in's page, its metadata, and every file of ours that the page names. */
export function startUpFiles() {
  const named = [...built("taskpane.html").matchAll(/(?:src|href)="(?!https:)([^"?]+)/g)].map(
    (match) => match[1],
  );
  return ["taskpane.html", "functions.json", ...named];
}

export const gzippedAtStartUp = () =>
  startUpFiles().reduce((total, name) => total + gzipSync(built(name)).length, 0);
