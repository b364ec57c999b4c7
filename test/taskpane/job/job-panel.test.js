import { describe, expect, test } from "vitest";
import { column } from "../../support/fixtures.js";
import { HOST_NAMES, useHosts } from "../../support/hosts.js";

const open = useHosts();

const SHEET = [
  ["Top paddock"],
  ["Inlet pressure (m)", 30],
  ["Length (m)", "Diameter (mm)", "Outflow (L/s)", "Survey (m)"],
  [50, 70, 2, 10],
  [50, 70, 2, 12],
];

describe.each(HOST_NAMES)("in the %s host", (name) => {
  test("a doubt stands beside the verdict until it is settled, and the inserted formulas agree", async () => {
    const host = await open(name);
    const { pane, sees, click, field } = host;
    await host.addSheet("Job", SHEET);
    await host.select("Job", "A4");
    await host.tab("Submain");
    await click("Use selected table");
    await sees("Check: it is within its limits as read");
    expect(await pane.locator(".verdict.unsure li").innerText()).toMatch(
      /cell D3.*ground is taken as level/,
    );
    expect(await pane.locator("dt").allInnerTexts()).not.toContain("CU (%)");

    await pane.getByText("More settings").click();
    await field("Ignore").fill("Survey");
    await sees("Passes: the submain is within its limits.");
    await field("Minimum pressure").fill("29.5");
    await sees("The worst outlet has 29 m, and needs 29.5 m.");

    await click("Insert live results");
    await sees("The results are at I2");
    const summary = async (heading) => column(await host.values("Job", "W2:AH3"), heading);
    await expect.poll(() => summary("Result")).toEqual(["fail"]);
    expect(await summary("Inlet pressure")).toEqual([30]);
    // The stand-in for Excel calculates a formula only when it is entered.
    if (name === "excel") return;
    await host.write("Job", "B2", [[31]]);
    await expect.poll(() => summary("Result")).toEqual(["pass"]);
  });
});

test("the example sheet is read with its own settings, and raises no doubt", async () => {
  const { select, tab, click, sees, field } = await open("browser");
  await select("Submain", "B10");
  await tab("Submain");
  await click("Use selected table");
  await field("Max velocity").fill("1.6");
  await sees("Passes: the submain is within its limits.");
  await sees("28.66");
  expect(await field("Inlet elevation").getAttribute("placeholder")).toBe("sheet: 4.2 m");
});
