import type { Workbook } from "../workbook/workbook.js";

export interface TabProps {
  workbook: Workbook;
}
