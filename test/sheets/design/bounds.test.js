import { expect, test } from "vitest";
import { areaAddress } from "../../../src/cells/address.js";
import { NETWORK_JOBS } from "../../../src/jobs/network.js";
import { unreadCells } from "../../../src/sheets/design/snapshot.js";
import { after, checked, HEADER, SECTIONS, view } from "../../support/design.js";

const TABLE = [HEADER, ...SECTIONS];
const STACKED = [...TABLE, [], [], ...TABLE];
const SIDE_BY_SIDE = TABLE.map((row) => [...row, null, ...row]);
const PRICES = [
  ["Name", "Diameter (mm)"],
  ["Small", 50],
  ["Large", 90],
];
const beside = (extra) => TABLE.map((row, at) => [...row, null, ...(extra[at] ?? [])]);

test.each([
  ["a column past a gap", beside([["Minor K"], [9], [9]]), "B2", "A1:G3"],
  ["settings outside the selection", beside([["Inlet pressure (m)", 30]]), "A1:E3", "A1:H3"],
  ["settings under the selection", [...TABLE, [], ["Inlet pressure (m)", 30]], "A1:E3", "A1:E5"],
  ["rows that adjoin the selection", TABLE, "A1:E2", "A1:E3"],
  ["stacked tables, from one cell", STACKED, "A2", "A1:E8"],
  ["only the upper table, if it is selected", STACKED, "A1:E3", "A1:E3"],
  ["only the lower", STACKED, "A6:E8", "A6:E8"],
  ["only the left", SIDE_BY_SIDE, "B2", "A1:E3"],
  ["only the right", SIDE_BY_SIDE, "H2", "G1:K3"],
  ["no catalogue that the selection leaves out", beside(PRICES), "A1:E3", "A1:E3"],
])("the pane reads %s", (_, rows, selection, read) => {
  expect(areaAddress(view(rows, selection).filled)).toBe(read);
});

test("a row added under the upper of two tables is taken in", () => {
  const grown = after(view(STACKED, "A1:E3"), {
    blocks: [{ at: { row: 3, column: 0 }, entries: [["C", 50, 70, 2, 11]] }],
  });
  expect(checked(grown.source).zones.map(({ sections }) => sections.length)).toEqual([3]);
});

test.each([
  ["a table to its right", SIDE_BY_SIDE, "B2", ["G1:K3"]],
  ["a table under it", STACKED, "A1:E3", ["A6:E8"]],
  ["nothing, where all is read", STACKED, "A2", []],
])("what is not read is named: %s", (_, rows, selection, named) => {
  const unread = unreadCells(view(rows, selection).snapshot);
  expect(unread.map(({ area }) => areaAddress(area))).toEqual(named);
});

test("every column of a sheet belongs to one of a main's tables, whichever comes first", () => {
  const pipes = [
    ["From", "To", "Length (m)", "Diameter (mm)"],
    ["T", "A", 10, 50],
  ];
  const nodes = [
    ["Node", "Head (m)"],
    ["T", 30],
  ];
  const areasOf = (...tables) => {
    const rows = [0, 1].map((at) => tables.flatMap((table) => [...table[at], null]));
    const { snapshot } = view(rows, "A1", NETWORK_JOBS);
    return [snapshot.view, snapshot.further.nodes].map(({ filled }) => areaAddress(filled));
  };
  const settings = [
    ["Minimum pressure (m)", 20],
    ["Max velocity (m/s)", 2],
  ];
  expect(areasOf(pipes, nodes, settings)).toEqual(["A1:D2", "F1:J2"]);
  expect(areasOf(nodes, pipes, settings)).toEqual(["D1:J2", "A1:B2"]);
});
