import { InputError } from "../../input-error.js";
import { listOf } from "../../words.js";
import type { Network } from "../network.js";
import { FIXED, headSolver } from "./conductances.js";
import { resistance } from "./resistance.js";

/** A hundred times finer than the promised 1e-7 m and 1e-9 m³/s. */
const HEAD_TOLERANCE = 1e-9;
const FLOW_TOLERANCE = 1e-11;
const MAX_STEPS = 300;
/** Steps after which Newton's method is taken to be circling a kink in the friction law. */
const FULL_STEPS = 60;

export interface NetworkSolution {
  /** For each pipe, positive from its first node to its second. */
  flows: Float64Array;
  /** For each node. */
  heads: Float64Array;
}

function requireSupply({ pipes, nodes }: Network): void {
  const reached = new Set(nodes.flatMap(({ head }, index) => (head === undefined ? [] : index)));
  if (reached.size === 0) {
    const names = listOf(
      nodes.map(({ id }) => `"${id}"`),
      "or",
      4,
    );
    throw new InputError(
      `No node has a fixed head. Enter a Head for the source, at one of ${names}.`,
    );
  }
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of pipes) {
    neighbours[from].push(to);
    neighbours[to].push(from);
  }
  // A Set's loop also visits what is added during it.
  for (const node of reached) neighbours[node].forEach((next) => reached.add(next));
  const cutOff = nodes.filter((_, index) => !reached.has(index)).map(({ id }) => `"${id}"`);
  if (cutOff.length > 0) {
    throw new InputError(
      `No pipes connect ${listOf(cutOff)} to a fixed head. Add the missing pipe, open a closed one, or remove the nodes.`,
    );
  }
}

/**
 * Flows and heads by the global gradient method (Todini and Pilati): Newton's method on both at
 * once. It solves for corrections to the heads, so that rounding shrinks with them.
 */
export function solveNetwork(network: Network): NetworkSolution {
  requireSupply(network);
  const { pipes, nodes, viscosity } = network;
  let size = 0;
  const unknownOf = nodes.map(({ head }) => (head === undefined ? size++ : FIXED));
  const ends = pipes.map(({ from, to }) => [unknownOf[from], unknownOf[to]] as const);
  const solveHeads = headSolver(size, ends);

  const datum = nodes.find(({ head }) => head !== undefined)?.head ?? 0;
  const heads = Float64Array.from(nodes, ({ head = datum }) => head - datum);
  const demands = Float64Array.from(
    nodes.filter(({ head }) => head === undefined),
    ({ demand }) => demand,
  );
  const flows = new Float64Array(pipes.length);
  const conductances = new Float64Array(pipes.length);
  const drifts = new Float64Array(pipes.length);

  for (let step = 0; step < MAX_STEPS; step++) {
    const surpluses = demands.map((demand) => -demand);
    let worstHead = 0;
    for (let index = 0; index < pipes.length; index++) {
      const pipe = pipes[index];
      // Still water has no slope worth using, so the first step takes the slope at about 0.3 m/s.
      const { loss, slope } = resistance(
        pipe,
        step === 0 ? 0.25 * pipe.diameter ** 2 : flows[index],
        viscosity,
      );
      const imbalance = heads[pipe.from] - heads[pipe.to] - (step === 0 ? 0 : loss);
      worstHead = Math.max(worstHead, Math.abs(imbalance));
      conductances[index] = 1 / slope;
      drifts[index] = imbalance / slope;
      const [from, to] = ends[index];
      if (from !== FIXED) surpluses[from] -= flows[index] + drifts[index];
      if (to !== FIXED) surpluses[to] += flows[index] + drifts[index];
    }

    const corrections = solveHeads(conductances, surpluses);
    const correctionAt = (unknown: number): number =>
      unknown === FIXED ? 0 : corrections[unknown];
    const stride = step < FULL_STEPS ? 1 : 0.5;
    let worstFlow = 0;
    for (let index = 0; index < pipes.length; index++) {
      const change =
        drifts[index] +
        conductances[index] * (correctionAt(ends[index][0]) - correctionAt(ends[index][1]));
      worstFlow = Math.max(worstFlow, Math.abs(change));
      flows[index] += stride * change;
    }
    unknownOf.forEach((unknown, node) => (heads[node] += stride * correctionAt(unknown)));

    if (!Number.isFinite(worstFlow)) break;
    if (step > 0 && worstHead <= HEAD_TOLERANCE && worstFlow <= FLOW_TOLERANCE) {
      // What is left in a dead end is rounding, and would show as a huge laminar f.
      const settled = flows.map((flow) => (Math.abs(flow) < 1e-16 ? 0 : flow));
      return { flows: settled, heads: heads.map((head) => head + datum) };
    }
  }
  throw new InputError(
    "The network does not converge. Look for a diameter, length or demand in the wrong unit.",
  );
}
