// Where each node's name goes, so that it prints over no other name, node or pipe.

import type { MapPoint } from "./positions.js";

const LETTER_WIDTH = 7;
const HEIGHT = 12;
/** From a node to its name: up, down, to each side, and then to each corner. */
const DIRECTIONS = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];
/** A pipe is taken as this many points. */
const STEPS = 40;

interface NodeName extends MapPoint {
  text: string;
}

const halfWidthOf = ({ text }: NodeName): number => (LETTER_WIDTH * text.length) / 2;

const reaches = (label: NodeName, { x, y }: MapPoint, across: number, down: number): boolean =>
  Math.abs(label.x - x) < halfWidthOf(label) + across && Math.abs(label.y - y) < HEIGHT / 2 + down;

/**
 * All is in pixels. The first names have first choice, and one with no room is left out.
 * @param gap from a node's centre
 */
export function placeLabels(
  named: readonly NodeName[],
  { nodes, pipes }: { nodes: readonly MapPoint[]; pipes: readonly (readonly MapPoint[])[] },
  gap: number,
  width: number,
): NodeName[] {
  const alongPipes = pipes.flatMap(([from, to]) =>
    Array.from({ length: STEPS }, (_, step) => ({
      x: from.x + ((to.x - from.x) * step) / STEPS,
      y: from.y + ((to.y - from.y) * step) / STEPS,
    })),
  );
  const placed: NodeName[] = [];
  for (const node of named) {
    const half = halfWidthOf(node);
    const clear = DIRECTIONS.map(([across, down]) => ({
      ...node,
      x: node.x + across * (half + gap),
      y: node.y + down * (HEIGHT / 2 + gap),
    })).filter(
      (label) =>
        label.x >= half &&
        label.x <= width - half &&
        !placed.some((other) => reaches(label, other, halfWidthOf(other) + 2, HEIGHT / 2)) &&
        !nodes.some((other) => reaches(label, other, gap / 2, gap / 2)),
    );
    const best =
      clear.find((label) => !alongPipes.some((point) => reaches(label, point, 1, 1))) ??
      clear.at(0);
    if (best) placed.push(best);
  }
  return placed;
}
