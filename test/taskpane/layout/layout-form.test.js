import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { repeatIn } from "../../support/effort.js";
import { column } from "../../support/fixtures.js";
import { HOST_NAMES, savedPage, useHosts } from "../../support/hosts.js";
import { summaryOn } from "../../support/live.js";
import { DRIPLINE, fill, openForm, typeOrchard } from "../../support/orchard.js";
import { textsOf } from "../../support/pages.js";

const open = useHosts();
const PASSES = "Passes in both shifts, with a pump to be chosen: the main and its 4 zones.";
const shiftsOn = async (host) =>
  column(await host.values("Orchard nodes", "A3:H10"), "Shift")
    .slice(3)
    .map(Number);

/** One block of ten rows, with no pump. */
async function oneBlock(host) {
  await openForm(host);
  await fill(host, {
    Rows: 10,
    "Row spacing": 4,
    "Row length": 80,
    ...DRIPLINE,
    "Inlet pressure": 20,
  });
  await host.click("Lay out and size");
  await host.sees("Passes: the block is within its limits.");
}

const sectionsOn = async (host) => {
  const rows = await host.values("Block", "A1:J80");
  return rows.slice(rows.findIndex(([first]) => first === "Zone")).filter(([first]) => first);
};

test("an orchard goes from an empty workbook to a priced tender in under 100 entries", async () => {
  const host = await open("browser");
  const typed = await typeOrchard(host);
  await host.sees("19 rows, 0.76 ha.");
  await host.click("Lay out and size");
  await host.sees(PASSES);
  await host.sees("The shifts take 10 h a day, of the 12 h available.");
  expect((await shiftsOn(host)).sort()).toEqual([1, 1, 2, 2]);

  await host.click("Enter prices");
  await host.sees('Fill in the sheet "Orchard prices"');
  const items = (await host.values("Orchard prices", "A4:B50")).filter(([item]) => item);
  await host.write(
    "Orchard prices",
    "C4",
    items.map(([item, unit]) => [unit === "m" ? 1 : item === "Pump" ? 2000 : 0]),
  );
  await host.sees("Every item has a price");
  expect(typed + items.length).toBeLessThan(100);

  // 300 m of main, 304 m of submain, 7,600 m of dripline, and the pump.
  const { document } = parseHTML(await savedPage(host));
  expect(textsOf(document, ".key span")).toEqual([
    "3.04 ha",
    "152 m³ a day",
    expect.stringMatching(/^4\.22 L\/s at/),
    "10 h a day",
    "10,204.00",
  ]);
  await expect
    .poll(async () => (await host.values("Orchard results", "A3"))[0][0])
    .toMatch(/^pass/);
});

describe.each(HOST_NAMES)("in %s", (name) => {
  repeatIn(name)(
    "the block is drawn as it is typed, and nothing is added until it can be sized",
    async () => {
      const host = await open(name);
      const sheets = await host.sheetNames();
      const laterals = () => host.pane.locator(".sketch .lateral").count();
      await openForm(host);
      await fill(host, { Rows: 7, "Row spacing": 4, "Row length": 80 });
      await expect.poll(laterals).toBe(7);
      await fill(host, { Rows: 200000 });
      await host.sees("the limit is 100,000");
      await fill(host, { Rows: 9 });
      await expect.poll(laterals).toBe(9);

      await host.click("Lay out and size");
      await host.sees("Dripline: give the Inside diameter.");
      await fill(host, { ...DRIPLINE, "Emitter spacing": "0.1 mm" });
      await host.click("Lay out and size");
      await host.sees("the limit is 3,000,000");
      expect(await host.sheetNames()).toEqual(sheets);
    },
  );

  repeatIn(name)("laying out again asks only where it would replace an edit", async () => {
    const host = await open(name);
    await oneBlock(host);
    await host.click("Change dimensions");
    await fill(host, { Rows: 50 });
    await host.click("Lay out again");
    await host.sees("Passes: the block");
    expect(await sectionsOn(host)).toHaveLength(51);
    await expect.poll(() => summaryOn(host, "Block", "Emitters")).toEqual([50 * 160]);

    const row = (await host.values("Block", "B1:B30")).findIndex(([cell]) => cell === "R3") + 1;
    await host.write("Block", `F${row}`, [[60]]);
    const again = await host.reopen();
    await again.click("Change dimensions");
    await fill(again, { Rows: 5 });
    await again.click("Lay out again");
    await again.sees('You have changed "Block" since it was laid out.');
    expect(column(await sectionsOn(again), "Lateral length").slice(0, 4)).toEqual([80, 80, 60, 80]);

    await again.click("Replace my changes");
    await again.sees("Passes: the block");
    expect(column(await sectionsOn(again), "Lateral length")).toEqual([80, 80, 80, 80, 80]);
  });

  repeatIn(name)(
    "a smaller supply is offered more shifts, which outlast a new layout",
    async () => {
      const host = await open(name);
      await typeOrchard(host);
      await fill(host, { "Max supply": 2 });
      await host.click("Lay out and size");
      await host.sees(/Nothing was laid out.*over its Max supply/);
      await fill(host, { "Max supply": 4.5 });
      await host.click("Lay out and size");
      await host.sees(PASSES);
      await host.write("Orchard nodes", "D4", [[3]]);
      await host.sees(
        "The zones would keep within the Max supply in 4 shifts, and would then take 20 h a day.",
      );
      await host.click("Use these shifts");
      await host.sees("Fails on time: the shifts need 20 h a day, and there are only 12 h.");
      expect(await shiftsOn(host)).toEqual([1, 2, 3, 4]);

      await host.click("Change dimensions");
      await fill(host, { "Row spacing": 3 });
      await host.click("Lay out again");
      await host.sees("the shifts need 18.8 h a day");
      expect(await shiftsOn(host)).toEqual([1, 2, 3, 4]);
    },
  );
});
