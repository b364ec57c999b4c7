// The remedies that only change a setting. Each has one wording, so that the pane can find it in a
// doubt or an error and offer it as a button.

/** The signs that part a setting's entries play no part in matching a heading. */
const asEntry = (heading: string): string => heading.replace(/\s*[;=]\s*/g, " ").trim();

export const entryOf = (heading: string, meaning: string): string =>
  `${asEntry(heading)} = ${meaning}`;

export const orIgnore = (heading: string): string => `add "${heading}" to the Ignore setting`;

export const orReadAs = (heading: string, meaning: string): string =>
  `add "${entryOf(heading, meaning)}" to the Columns setting`;

export const orRemove = (entry: string): string => `remove "${entry}" from the Columns setting`;

export interface SettingRemedy {
  setting: "ignore" | "columns";
  entry: string;
  isRemoval: boolean;
}

const REMEDY = /\b(add|remove) "((?:(?!\badd ").)+?)" (?:to|from) the (Ignore|Columns) setting/gi;

export function remediesIn(text: string): SettingRemedy[] {
  return [...text.matchAll(REMEDY)].map(([, verb, entry, setting]) => ({
    setting: setting === "Ignore" ? "ignore" : "columns",
    entry,
    isRemoval: verb.toLowerCase() === "remove",
  }));
}
