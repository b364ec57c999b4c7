import { randomUUID } from "node:crypto";
import { readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { atPlace, InputError, messageOf } from "../cells/input-error.js";
import { chooseSheet, withOtherSheets } from "../files/choose-sheet.js";
import type { FileSheet } from "../files/file-sheet.js";
import { checkFileSize } from "../files/limits.js";
import { readFileSheets } from "../files/read-file.js";
import type { Schema } from "../tables/schema.js";
import { choicesOn } from "../tables/settings/column-choices.js";
import type { ColumnChoice, Source } from "../tables/source.js";

const CAUSES: Record<string, string | undefined> = {
  ENOENT: "there is no such file or folder. Check the path.",
  ENOTDIR: "there is no such folder. Check the path.",
  EISDIR: "that is a folder. Name a file.",
  EACCES: "permission is denied. Check who may use it.",
  EPERM: "permission is denied. If it is open in Excel, close it.",
  EBUSY: "it is in use. If it is open in Excel, close it.",
  ENOSPC: "the disk is full. Free some space.",
};

function fileError(path: string, error: unknown): InputError {
  if (error instanceof InputError) return error;
  return new InputError(
    `${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}`,
  );
}

export async function readInput(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size, path);
    return await readFile(path);
  } catch (error) {
    throw fileError(path, error);
  }
}

export type SheetReader = (path: string) => Promise<FileSheet[]>;

/**
 * It reads a file once, however many tables are taken from it.
 * @param given what the columns are said to be, which may show which sheet holds which table
 */
export function sheetReader(given: readonly ColumnChoice[] = []): SheetReader {
  const read = new Map<string, FileSheet[]>();
  async function open(path: string): Promise<FileSheet[]> {
    const sheets = await readFileSheets(await readInput(path), path);
    const choices = [...given, ...sheets.flatMap(choicesOn)];
    return sheets.map((sheet) => ({ ...sheet, choices }));
  }
  return async (path) => {
    const sheets = read.get(path) ?? (await open(path));
    read.set(path, sheets);
    return sheets;
  };
}

/** The table in a CSV file, or in the one sheet of a workbook that has its columns. */
export function sourceAmong<Key extends string>(
  sheets: FileSheet[],
  path: string,
  schema: Schema<Key>,
  flag: string,
  sheetName?: string,
): Source {
  const chosen = atPlace(
    () => path,
    () => chooseSheet(sheets, schema, flag, sheetName),
  );
  return withOtherSheets(chosen, sheets);
}

/** By identity on disk, so that links and other spellings of a path are caught too. */
export async function refuseToOverwrite(path: string, inputs: readonly string[]): Promise<void> {
  const identify = (file: string): Promise<string | undefined> =>
    stat(file, { bigint: true }).then(
      ({ dev, ino }) => `${dev} ${ino}`,
      () => undefined,
    );
  const [output, ...others] = await Promise.all([path, ...inputs].map(identify));
  if (output && others.includes(output))
    throw new InputError(
      `${path}: that is the input, which is never overwritten. Give --out another name.`,
    );
}

/** The file appears whole or not at all. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const temporary = `${path}.${randomUUID()}.tmp`;
  try {
    await writeFile(temporary, content, { flush: true });
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined);
    throw fileError(path, error);
  }
}
