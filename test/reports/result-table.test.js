import { expect, test } from "vitest";
import { display, numberFormat, tabulate } from "../../src/reports/result-table.js";

const FLOW = { heading: "Flow", digits: 2 };

test.each([
  [62.1, "62.10", "0.00"],
  [0.25, "0.25", "0.00"],
  [0.0021, "0.0021", "0.0000"],
  [-0.0456, "-0.046", "0.000"],
  [-1e-15, "0.00", "0.00"],
])("%d is shown as %s", (value, text, format) => {
  expect([display(value, FLOW), numberFormat(FLOW, value)]).toEqual([text, format]);
});

test("a column of small values gets the places that a live sheet needs", () => {
  const { columns } = tabulate("Flows", [0.0021, 0.0044], [{ ...FLOW, value: (flow) => flow }]);
  expect(numberFormat(columns[0])).toBe("0.0000");
});
