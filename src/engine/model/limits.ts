/** What a design is held to. Each judges only if it is given. Pressures are metres of head. */
export interface Limits {
  velocity?: number;
  /** At each outlet that has no minimum of its own. A zone has it as part of its supply. */
  minimumPressure?: number;
  /** At each outlet or emitter. */
  maxPressure?: number;
  /** Of pressure over the outlets or emitters: (max − min) / max. */
  variation?: number;
  /** The same, of their flows. */
  flowVariation?: number;
  /** The seconds in a day for which water may run. */
  hours?: number;
  /** Different bores. */
  sizes?: number;
  /** Where the inlet pressure is found, the most that there is. */
  inletPressure?: number;
  /** The share of each pipe's rating that may be used. */
  usableRating?: number;
  /** The ratings must also bear a sudden stop. */
  surge?: boolean;
  /** Water that hardly moves is meant. */
  allowsSlowFlow?: boolean;
  /** So a zone never stands full with nothing flowing. */
  outletsNeverClose?: boolean;
  /** Sizing keeps clear of doubts as well as failures. */
  heedsDoubts?: boolean;
}

export const USUAL_LIMITS = { velocity: 1.5, variation: 0.2, flowVariation: 0.1 };

/** It is more than any solver's error, so a design that sits on a limit is within it. */
export const SLACK = 1e-7;
