import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { FUNCTIONS } from "../../src/functions/index.js";
import { expectExample } from "../support/examples.js";
import { ROOT } from "../support/fixtures.js";
import { useHosts } from "../support/hosts.js";

const open = useHosts();
const inputError = (code) => ({ type: "CustomFunctionError", code });

async function caller() {
  const { page } = await open("excel");
  const { functions } = JSON.parse(readFileSync(join(ROOT, "dist/excel/functions.json"), "utf8"));
  const call = (name, ...args) => {
    const { parameters } = functions.find(({ id }) => id === name);
    const asPassed = ({ dimensionality }, index) =>
      args[index] === undefined
        ? null
        : dimensionality === "matrix" && !Array.isArray(args[index])
          ? [[args[index]]]
          : args[index];
    return page.evaluate((given) => window.host.call(...given), [name, parameters.map(asPassed)]);
  };
  return { call, names: functions.map(({ id }) => id) };
}

test("every function in functions.json answers through office.js, and passes an error on", async () => {
  const { call, names } = await caller();
  expect(names).toHaveLength(FUNCTIONS.length);
  for (const name of names) {
    const { example } = FUNCTIONS.find((declaration) => declaration.name === name);
    expectExample(await call(name, ...example.args), example);
    const spoilt = await call(name, inputError("#DIV/0!"), ...example.args.slice(1));
    expect(spoilt.at(-1)[0], name).toMatchObject({ code: "#DIV/0!" });
  }
});

test("a spill carries each row's own answer or error", async () => {
  const { call } = await caller();
  const flows = [[62], ["x"], [inputError("#N/A")], [inputError("#NAME?")], [0]];
  expect(
    (await call("HF_DW", flows, [[225], [225], [225], [225], [0]], 25, 0.007, "L/s")).flat(),
  ).toEqual([
    expect.closeTo(0.19841, 5),
    expect.objectContaining({ code: "#VALUE!", message: expect.stringContaining('flow is "x"') }),
    expect.objectContaining({ code: "#N/A" }),
    expect.objectContaining({ code: "#VALUE!", message: expect.stringContaining("#NAME?") }),
    "",
  ]);
  expect(await call("BARR5", 1e5, 0)).toEqual([[expect.objectContaining({ code: "#NUM!" })]]);
  expect(await call("BORE", "PVC")).toEqual([
    [expect.objectContaining({ code: "#N/A", message: expect.stringContaining("Did you mean") })],
  ]);
});
