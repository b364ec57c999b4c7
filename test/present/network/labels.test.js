import { expect, test } from "vitest";
import { placeLabels } from "../../../src/present/network/labels.js";
import { times } from "../../support/random.js";

const place = (nodes, pipes = []) => placeLabels(nodes, { nodes, pipes }, 10, 300);

test("a name keeps off the pipes of its node", () => {
  const node = { x: 100, y: 100, text: "Tee" };
  const [{ x, y }] = place(
    [node],
    [
      [
        { x: 100, y: 0 },
        { x: 100, y: 200 },
      ],
    ],
  );
  expect([x > 110, y]).toEqual([true, 100]);
});

test("crowded names never overprint, and the first is always there", () => {
  const placed = place(times(12, (at) => ({ x: 80 + 12 * at, y: 100, text: `Valve ${at}` })));
  const clash = (a, b) => a !== b && Math.abs(a.x - b.x) < 42 && Math.abs(a.y - b.y) < 12;
  expect(placed.filter((a) => placed.some((b) => clash(a, b)))).toEqual([]);
  expect([placed[0].text, placed.length > 3]).toEqual(["Valve 0", true]);
});
