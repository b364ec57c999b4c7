import type { Link, Main } from "./network.js";
import type { Section, UnsizedSection, Zone } from "./zone.js";

/** A main, and the zones that its nodes feed. A zone's inlet is at its node, and gets what that has. */
export interface Scheme<Part = Link, Reach extends UnsizedSection = Section> {
  main: Main<Part>;
  zones: Zone<Reach>[];
}
