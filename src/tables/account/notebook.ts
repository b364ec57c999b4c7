import { countOf } from "../../cells/words.js";
import type { Account, ComparedColumn } from "./account.js";

/** More would not be read, and might not fit a cell. */
const MAX_DOUBTS = 12;

/** Gathers the doubts and the notes of one reading. What is said of many places is said once. */
export class Notebook {
  readonly compared: ComparedColumn[] = [];
  private readonly places = new Map<string, Set<string>>();
  private readonly notes = new Set<string>();
  private zones: Set<string> | undefined = new Set();

  /**
   * @param text how the place was read, and how to settle it
   * @param zone given if no other zone is touched
   */
  doubt(place: string, text: string, zone?: string): void {
    this.places.set(text, (this.places.get(text) ?? new Set<string>()).add(place));
    if (zone === undefined) this.zones = undefined;
    else this.zones?.add(zone);
  }

  note(text: string): void {
    this.notes.add(text);
  }

  close(): Pick<Account, "doubts" | "zonesInDoubt" | "notes" | "compared"> {
    const all = [...this.places].map(
      ([text, [first, ...others]]) =>
        `${first}${others.length > 0 ? ` (and ${others.length} more)` : ""}: ${text}`,
    );
    const rest =
      all.length > MAX_DOUBTS
        ? [`And ${countOf(all.length - MAX_DOUBTS, "more doubt")}. Settle these to see them.`]
        : [];
    return {
      doubts: [...all.slice(0, MAX_DOUBTS), ...rest],
      zonesInDoubt: this.zones,
      notes: [...this.notes],
      compared: this.compared,
    };
  }
}
