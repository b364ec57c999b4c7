import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { readFileSheets } from "../../src/files/read-file.js";
import { scratchFolder } from "./fixtures.js";

/** LibreOffice is optional on a developer's machine, and required when CI is set. */
export const usesLibreOffice =
  Boolean(process.env.CI) || spawnSync("soffice", ["--version"]).status === 0;
if (!usesLibreOffice)
  console.warn("LibreOffice is not installed, so the recalculation tests are skipped.");

const BOOK = "xl/workbook.xml";

/** With no saved values left, and calculation automatic, LibreOffice has to calculate every formula. */
function withoutSavedValues(bytes) {
  const parts = unzipSync(bytes);
  for (const name of Object.keys(parts).filter((part) => /worksheets\/\w+\.xml$/.test(part))) {
    parts[name] = strToU8(
      strFromU8(parts[name]).replace(/(<\/f>|<f [^>]*\/>)<v>[^<]*<\/v>/g, "$1"),
    );
  }
  parts[BOOK] = strToU8(strFromU8(parts[BOOK]).replace('calcMode="manual"', ""));
  return zipSync(parts);
}

/** Each workbook as LibreOffice opens it and saves it again, in this format. */
export function converted(books, format) {
  const folder = scratchFolder();
  try {
    const names = books.map((_, index) => `${index}.xlsx`);
    names.forEach((name, index) => writeFileSync(folder.file(name), books[index]));
    const profile = `-env:UserInstallation=${pathToFileURL(folder.file("profile"))}`;
    execFileSync(
      "soffice",
      [profile, "--headless", "--convert-to", format, "--outdir", "out", ...names],
      { cwd: folder.path, stdio: "pipe" },
    );
    return books.map((_, index) => readFileSync(folder.file(`out/${index}.${format}`)));
  } finally {
    folder.remove();
  }
}

/** Each workbook's first sheet, as rows of the values that LibreOffice calculates. */
export function recalculated(books) {
  const saved = converted(books.map(withoutSavedValues), "xlsx");
  return Promise.all(saved.map(async (bytes) => (await readFileSheets(bytes, "book"))[0].cells));
}
