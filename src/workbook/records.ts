import { InputError } from "../cells/input-error.js";
import type { SheetTab, Workbook } from "./workbook.js";

/** A kind of record that is kept in the workbook, as JSON with a version. */
export interface RecordKind<Kept extends { version: number }> {
  key: string;
  /** What a message calls it. */
  name: string;
  /** It has the latest version. An earlier one takes from this whatever it lacks. */
  empty: Kept;
  isWhole: (record: Kept) => boolean;
}

function parse<Kept>(text: string): Kept | null {
  try {
    return JSON.parse(text) as Kept | null;
  } catch {
    return null;
  }
}

/** Refuses a record that it cannot read, so that the record is never overwritten. */
export async function readRecord<Kept extends { version: number }>(
  workbook: Workbook,
  { key, name, empty, isWhole }: RecordKind<Kept>,
): Promise<Kept> {
  const text = await workbook.loadRecord(key);
  if (!text) return empty;
  const record = parse<Kept>(text);
  if (record && record.version >= 1 && record.version <= empty.version && isWhole(record))
    return { ...empty, ...record, version: empty.version };
  throw new InputError(
    `This workbook's ${name} is damaged, or comes from a newer Pipeloss. Update the add-in. Nothing was changed.`,
  );
}

export function writeRecord<Kept extends { version: number }>(
  workbook: Workbook,
  { key }: RecordKind<Kept>,
  record: Kept,
): Promise<void> {
  return workbook.saveRecord(key, JSON.stringify(record));
}

/** How a record names a sheet. The id outlasts a new name, and the name a host that gives new ids. */
export type SheetKey = Pick<SheetTab, "id" | "name">;

export const keyOfSheet = ({ id, name }: SheetTab): SheetKey => ({ id, name });

export function findSheet(sheets: readonly SheetTab[], key: SheetKey): SheetTab | undefined {
  return sheets.find(({ id }) => id === key.id) ?? sheets.find(({ name }) => name === key.name);
}
