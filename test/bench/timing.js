const ROUNDS = 11;

export const median = (list) => list.toSorted((a, b) => a - b)[list.length >> 1];

/** Each task's median time. They take turns, so that a busy moment falls on all alike. */
export async function race(tasks, rounds = ROUNDS) {
  const times = tasks.map(() => []);
  for (let round = -2; round < rounds; round++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      // The first two rounds warm the compiler.
      if (round >= 0) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

export const atLeast = (name, value, goal) => ({
  name,
  value,
  goal: `≥ ${goal}`,
  met: value >= goal,
});
export const atMost = (name, value, goal) => ({
  name,
  value,
  goal: `≤ ${goal}`,
  met: value <= goal,
});
