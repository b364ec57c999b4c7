import { extname } from "node:path";
import { Command } from "commander";
import { addressFrom, rangesOf, type Change, type Finding } from "../../audit/findings.js";
import { rewriteCells } from "../../audit/apply/rewrite-cells.js";
import { mayStillLoop, outdatedBy, scan, type Scan } from "../../audit/scan.js";
import { InputError } from "../../input-error.js";
import { printable } from "../../reports/text.js";
import { countOf, listOf } from "../../words.js";
import { readInput, refuseToOverwrite, writeAtomically } from "../files.js";
import type { OutputOptions } from "../options.js";
import { XlsxBook } from "../xlsx/xlsx-book.js";

interface FixOptions extends OutputOptions {
  replaceStale?: boolean;
}

async function repair(book: XlsxBook, scanned: Scan, changes: Change[]): Promise<Uint8Array> {
  if (changes.length === 0) return book.save();
  await rewriteCells(
    book,
    changes.map((change) => ({ ...change, content: change.after.native })),
  );
  for (const change of changes) book.setSavedValue(change, change.newValue);
  if (!mayStillLoop(scanned)) await book.setIteration(false);
  return book.save(await outdatedBy(changes, await book.snapshot()));
}

function notesOn(scanned: Scan, changes: Change[], { out, replaceStale }: FixOptions): string[] {
  const { findings, snapshot, untraceable } = scanned;
  const cells = countOf(changes.length, "cell");
  const hidden = listOf(
    untraceable.map((cell) => addressFrom("", cell)),
    "and",
    3,
  );
  return [
    findings.length === 0 && "No circular references or stale friction factors were found.",
    out !== undefined && `Wrote ${out}, with ${cells} replaced.`,
    out === undefined &&
      changes.length > 0 &&
      `Nothing was changed. Add --out FIXED.xlsx to write a copy with ${cells} replaced.`,
    !replaceStale &&
      findings.some(({ outcome }) => outcome === "stale") &&
      "Add --replace-stale to replace the stale values with formulas.",
    untraceable.length > 0 &&
      `The references of ${hidden} cannot be traced, and could hide a loop.`,
    out !== undefined &&
      snapshot.iterates &&
      changes.length > 0 &&
      (mayStillLoop(scanned) ? "Iteration stays on." : "Iteration is now off."),
  ].filter((note) => note !== false);
}

function findingJson({ sheet, cells, outcome, reason, changes }: Finding): object {
  return {
    sheet,
    cells: cells.map((cell) => addressFrom(sheet, cell)),
    outcome,
    reason,
    changes: changes.map((change) => ({
      cell: addressFrom(sheet, change),
      oldValue: change.oldValue ?? null,
      newValue: change.newValue,
    })),
  };
}

function findingLines(finding: Finding, { out }: FixOptions): string[] {
  const outcome =
    finding.outcome === "replaced" && out === undefined ? "can be replaced" : finding.outcome;
  return [`${finding.sheet}  ${listOf(rangesOf(finding))}  ${outcome}`, `  ${finding.reason}`, ""];
}

async function fix(file: string, options: FixOptions): Promise<void> {
  const { out, json, replaceStale } = options;
  const book = await XlsxBook.open(await readInput(file), file);
  const ending = /^\.xl[st][xm]$/i.test(extname(file)) ? extname(file).toLowerCase() : ".xlsx";
  if (out !== undefined && extname(out).toLowerCase() !== ending) {
    throw new InputError(
      `${out}: the copy is the same kind of workbook as the input. End --out with ${ending}.`,
    );
  }
  if (out !== undefined) await refuseToOverwrite(out, [file]);

  const scanned = await scan(await book.snapshot());
  const findings = scanned.findings.map((finding): Finding =>
    replaceStale && finding.outcome === "stale" ? { ...finding, outcome: "replaced" } : finding,
  );
  const changes = findings
    .filter(({ outcome }) => outcome === "replaced")
    .flatMap((finding) => finding.changes);
  if (out !== undefined) await writeAtomically(out, await repair(book, scanned, changes));

  const notes = notesOn(scanned, changes, options);
  const lines = [...findings.flatMap((finding) => findingLines(finding, options)), ...notes].map(
    printable,
  );
  console.log(
    json
      ? JSON.stringify({ findings: findings.map(findingJson), notes }, null, 2)
      : lines.join("\n"),
  );
}

export const fixCommand = new Command("fix")
  .description("find circular Colebrook formulas, and write a copy without them")
  .argument("<book>", "an .xlsx or .xlsm workbook, which is never changed")
  .option("--out <file>", "the repaired copy (default: report only)")
  .option("--replace-stale", "also replace typed values that Goal Seek left stale")
  .option("--json", "print JSON")
  .action(fix);
