/** Why the engine has no answer. Sections, links and nodes go by their indexes. */
export type Reason =
  | { kind: "unbalanced" | "endless run" | "too many sections" | "no sizes" }
  | { kind: "no friction factor"; section: number; product?: string }
  /** A zone of a scheme is to blame. */
  | { kind: "in zone"; zone: number; reason: Reason }
  | { kind: "unsettled"; shift: string }
  | { kind: "restless"; links: number[] }
  /** A loop, unless it runs between two different fixed heads. */
  | { kind: "second way"; link: number; links: number[]; heads: [number, number] }
  | { kind: "outlet" | "inflow"; node: number }
  | { kind: "unfed" | "backward" | "no head at rest"; link: number };

export class Refusal extends Error {
  constructor(readonly reason: Reason) {
    super(reason.kind);
  }
}

/** What `work` gives, or if it is refused what `otherwise` makes of the reason. */
export function unlessRefused<Result, Other = undefined>(
  work: () => Result,
  otherwise?: (reason: Reason) => Other,
): Result | Other {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return otherwise?.(error.reason) as Other;
    throw error;
  }
}

/** Does some work on one of a scheme's zones, and says which if it is refused. */
export const inZone = <Result>(zone: number, work: () => Result): Result =>
  unlessRefused(work, (reason): never => {
    throw new Refusal({ kind: "in zone", zone, reason });
  });
