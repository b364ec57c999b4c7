import type { Area } from "../../cells/address.js";
import type { DesignJobs, Input } from "../../reports/job.js";
import type { RecordKind, SheetKey } from "../../workbook/records.js";
import type { Edit } from "../../workbook/workbook.js";

/** What was selected when the user chose a table. */
export interface Chosen {
  sheet: SheetKey;
  area: Area;
}

/** What the pane remembers of one sheet. The settings are not here: they are in the sheet's cells. */
export interface Design extends Chosen {
  /** The rows that are read, if the selection left out another table above or below. */
  rows?: { top: number; bottom: number };
  job: string;
  /** By the name of each further input: one of its choices, a table of the user's own, or NONE. */
  choices: Record<string, string | Chosen>;
}

/** Among an input's choices: a table of the user's own that has yet to be chosen. */
export const OWN = "own";
/** Among an optional table's: it is not wanted, even if it is on the design's sheet. */
export const NONE = "none";

export const choiceOf = ({ choices }: Design, input: Input): Chosen | string =>
  choices[input.name] ?? input.choices?.usual ?? OWN;

/** The design once rows have been inserted among its own. */
export const withRowsInserted = (design: Design, { insertRows }: Edit): Design =>
  design.rows && insertRows
    ? { ...design, rows: { ...design.rows, bottom: design.rows.bottom + insertRows.count } }
    : design;

interface DesignRecord {
  version: 1;
  /** One for each sheet. The one that was used last comes first. */
  designs: Design[];
}

/** Each kind of design has a record, named for its first job. */
export function designRecord([{ name }]: DesignJobs): RecordKind<DesignRecord> {
  return {
    key: `pipeloss.tables.${name}`,
    name: "record of its tables",
    empty: { version: 1, designs: [] },
    isWhole: ({ designs }) =>
      Array.isArray(designs) &&
      designs.every((design) => design?.sheet && design.area && design.choices),
  };
}
