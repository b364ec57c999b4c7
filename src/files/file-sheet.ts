import type { Source } from "../tables/source.js";

export interface FileSheet extends Source {
  /** Undefined for a CSV file. */
  sheetName?: string;
  isHidden?: boolean;
}
