import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fixture } from "../support/fixtures.js";
import { rowsOf, useHosts } from "../support/hosts.js";

const open = useHosts();

test("a workbook that 1.0.0 repaired is restored from its record", async () => {
  const { original, repaired, record } = JSON.parse(
    readFileSync(fixture("releases/1.0.0/restore.json"), "utf8"),
  );
  const host = await open("excel", { saved: { settings: { "pipeloss.restore": record } } });
  await host.addSheet("Old", rowsOf(repaired));
  await host.tab("Audit");
  await host.click("Restore 4 cells");
  await host.sees("Restored 4 cells.");

  expect(await host.formulas("Old", "C2:C4")).toEqual([original.C2, original.C3, original.C4]);
  expect(await host.values("Old", "G2")).toEqual([[original.G2]]);
  expect((await host.workbook.snapshot()).iterates).toBe(true);
});
