/** One way to size everything below some point. */
export interface Plan {
  cost: number;
  /** In each shift, how much may still be lost above that point. */
  slack: number[];
  /** Its cost, less what its slack is worth at the prices of head. */
  value: number;
  /** It is a choice for a branch over the plan `below`, or else two plans side by side. */
  branch?: number;
  choice?: number;
  below?: Plan;
  beside?: Plan;
}

/** Plans that could be made. Most are never worth making. */
export interface Candidates {
  /** Infinity for one that breaks a limit. */
  values: Float64Array;
  make(index: number): Plan;
}

export interface Sifted {
  plans: Plan[];
  /** The least value of a plan that was worth keeping, and found no room. */
  lost: number;
  effort: number;
}

/** For each plan that is kept, so many are looked at. */
const LOOKED_AT = 8;
/** Making a plan is as much work as weighing so many. */
const MAKING = 20;

/** The least value that has `count` before it, or Infinity. */
const valueAfter = (values: Float64Array, count: number): number =>
  values.length > count ? values.toSorted()[count] : Infinity;

function madeUnder({ values, make }: Candidates, limit: number): Plan[] {
  const made: Plan[] = [];
  for (let at = 0; at < values.length; at++) if (values[at] < limit) made.push(make(at));
  return made;
}

/** With one shift, the plans worth keeping rise in cost and in slack together. */
function siftOneShift(candidates: Candidates, limit: number, room: number): Sifted {
  const made = madeUnder(candidates, limit);
  made.sort((a, b) => a.cost - b.cost || b.slack[0] - a.slack[0]);
  let most = -Infinity;
  const front = made.filter(({ slack: [slack] }) => slack > most && (most = slack) >= 0);
  const lost = valueAfter(new Float64Array(front.map(({ value }) => value)), room);
  const plans = front.filter(({ value }) => value <= lost);
  return { plans, lost, effort: candidates.values.length + MAKING * made.length };
}

function isAsGood(plan: Plan, other: Plan): boolean {
  if (plan.cost > other.cost) return false;
  for (let shift = 0; shift < plan.slack.length; shift++)
    if (plan.slack[shift] < other.slack[shift]) return false;
  return true;
}

function siftSeveralShifts(candidates: Candidates, limit: number, room: number): Sifted {
  const hopeful = candidates.values.filter((value) => value < limit);
  const unseen = valueAfter(hopeful, LOOKED_AT * room);
  const made = madeUnder(candidates, Math.min(limit, unseen + 1e-9 * Math.abs(unseen) + 1e-300));
  made.sort((a, b) => a.value - b.value || a.cost - b.cost);
  const plans: Plan[] = [];
  let effort = (made[0]?.slack.length ?? 1) * candidates.values.length + 10 * hopeful.length;
  for (const plan of made) {
    if (plans.length === room) return { plans, lost: plan.value, effort };
    effort += MAKING + plans.length;
    if (!plans.some((kept) => isAsGood(kept, plan))) plans.push(plan);
  }
  return { plans, lost: unseen, effort };
}

/**
 * The plans with a value under `limit` that no other beats on cost and on every slack. If they are
 * more than `room`, those of least value.
 */
export function sift(candidates: Candidates, shifts: number, limit: number, room: number): Sifted {
  return (shifts === 1 ? siftOneShift : siftSeveralShifts)(candidates, limit, room);
}
