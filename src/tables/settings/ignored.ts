import { isBlank, type Cell } from "../../cells/cell.js";
import { nameKey } from "../../cells/words.js";
import { splitHeading } from "../heading.js";

/** Whether the user's Ignore setting lists a heading, with or without its unit. */
export type IsIgnored = (heading: string) => boolean;

export function ignoredBy(list: Cell | undefined): IsIgnored {
  const text = isBlank(list) ? "" : String(list);
  // A heading may have a comma in it, so what stands between semicolons counts too.
  const names = new Set([...text.split(/[,;]/), ...text.split(";")].map(nameKey).filter(Boolean));
  return (heading) =>
    names.size > 0 &&
    [heading, splitHeading(heading).name].some((name) => names.has(nameKey(name)));
}
