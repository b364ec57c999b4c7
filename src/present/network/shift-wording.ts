import { listOf } from "../../cells/words.js";
import type { TabledMain } from "../../read/network/read-network.js";
import { ALL } from "../../read/network/read-shifts.js";

export const hasShifts = ({ shifts }: TabledMain): boolean => shifts[0] !== ALL;

/** "shift 2", or "flushing Orchard", which is no shift of the main's own. */
export function shiftInWords(main: TabledMain, name: string): string {
  if (!main.shifts.includes(name)) return name;
  return hasShifts(main) ? `shift ${name}` : "running";
}

/** " in shift 2", or nothing for a network with no shifts. */
export function inShifts(main: TabledMain, names: readonly string[]): string {
  const own = hasShifts(main) ? names.filter((name) => main.shifts.includes(name)) : [];
  const parts = [
    own.length > 0 && `shift${own.length > 1 ? "s" : ""} ${listOf(own, "and", 6)}`,
    listOf(
      names.filter((name) => !main.shifts.includes(name)),
      "and",
      3,
    ),
  ];
  return parts
    .map((part) => (part ? ` in ${part}` : ""))
    .filter(Boolean)
    .join(" and");
}
