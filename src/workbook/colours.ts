import type { Verdict } from "../tables/account/account.js";
import type { Highlight } from "./workbook.js";

export const HEADING_FILL = "#DDE9F6";
export const INPUT_FILL = "#FFF8E1";

export const TONES: Record<Verdict, { fill: string; font: string }> = {
  pass: { fill: "#CDEBD6", font: "#0B5A30" },
  check: { fill: "#FCE4A8", font: "#6B4000" },
  fail: { fill: "#F9D3D0", font: "#8F1D16" },
};

/** Tells Pipeloss's rules from the user's. N of any text is 0. */
const SIGNATURE = 'N("Pipeloss")=0';

export const ruleOf = ({ condition }: Highlight): string => `=AND(${SIGNATURE},${condition})`;

export const isOwnRule = (formula: string): boolean => formula.includes(SIGNATURE);
