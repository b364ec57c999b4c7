// What the pane asks for a block from dimensions.

import type { Cell } from "../../cells/cell.js";
import type { SettingKey } from "../../tables/settings/setting-list.js";
import { parsePlainNumber } from "../../units/numbers.js";

/** What is typed, by each question's name. */
export type Answers = Record<string, string | undefined>;

/** It is stored in the workbook, so a question never changes its name. */
export interface Paddock {
  name: string;
  isInFeet: boolean;
  hasPump: boolean;
  sizes: string;
  blocks: Answers[];
  /** Those for the dripline and the water. */
  answers: Answers;
}

export interface PaddockQuestion {
  name: string;
  /** Metric, and US. */
  units?: readonly [string, string];
  /** What leaving it blank means, if it may be. */
  blank?: string;
  setting?: SettingKey;
}

const length = (name: string, blank?: string): PaddockQuestion => ({
  name,
  units: ["m", "ft"],
  blank,
});
const pressure = (name: string, blank?: string): PaddockQuestion => ({
  name,
  units: ["m", "psi"],
  blank,
});

export const QUESTIONS = {
  size: [
    { name: "Rows" },
    length("Row spacing"),
    length("Row length"),
    length("Opposite length", "one side only"),
  ],
  levels: [
    length("First level", "level ground"),
    length("Last level", "the same"),
    length("First end level", "as submain"),
    length("Last end level", "as submain"),
  ],
  shape: [
    length("Last row length", "the same"),
    length("Last opposite length", "the same"),
    length("First opposite level", "as submain"),
    length("Last opposite level", "as submain"),
    length("Feed length", "one spacing"),
  ],
  branch: [length("Main length"), { name: "Shift", blank: "automatic" }],
  dripline: [
    { name: "Inside diameter", units: ["mm", "in"] },
    { name: "Emitter spacing", units: ["m", "in"] },
    { name: "Emitter flow", units: ["L/h", "gph"] },
    { name: "Barb K", blank: "not known" },
    pressure("Rated pressure", "compensating"),
    pressure("Compensates from", "plain emitter"),
    { name: "Exponent", blank: "0.5" },
    pressure("Max pressure", "not checked"),
  ],
  pump: [
    length("Ground level at pump", "level ground"),
    length("Depth to water"),
    { name: "Max supply", units: ["L/s", "gpm"], blank: "no limit" },
    pressure("Filter loss", "no filter"),
    pressure("Valve loss", "none"),
  ],
  valve: [{ ...pressure("Inlet pressure", "found for you"), setting: "inletPressure" }],
  needs: [
    { ...pressure("Minimum pressure", "the emitter's"), setting: "minimumPressure" },
    {
      name: "Water need",
      units: ["mm/day", "in/day"],
      blank: "no run times",
      setting: "waterNeed",
    },
    { name: "Hours available", units: ["h", "h"], blank: "24", setting: "hoursAvailable" },
  ],
} satisfies Record<string, PaddockQuestion[]>;

export const unitAsked = ({ units }: PaddockQuestion, { isInFeet }: Paddock): string =>
  units?.[Number(isInFeet)] ?? "";

export const typedFor = (answers: Answers, name: string): string => answers[name]?.trim() ?? "";

export function cellFor(answers: Answers, name: string): Cell {
  const text = typedFor(answers, name);
  return parsePlainNumber(text) ?? (text || null);
}

export const nameOfBlock = ({ blocks }: Paddock, at: number): string =>
  typedFor(blocks[at], "Zone") || `Block ${at + 1}`;

/** The first that must be answered, and is not. */
export const unanswered = (
  questions: readonly PaddockQuestion[],
  answers: Answers,
): string | undefined =>
  questions.find(({ name, blank }) => !blank && !typedFor(answers, name))?.name;
