import { readFileSync } from "node:fs";
import { afterEach, expect } from "vitest";
import { browserHost } from "./browser-host.js";
import { driver } from "./driver.js";
import { excelHost } from "./excel-host.js";

export { rowsOf } from "./driver.js";

const HOSTS = { excel: excelHost, browser: browserHost };

export const HOST_NAMES = Object.keys(HOSTS);

/** For a test file: gives a function that opens a host. A page's errors and stray requests fail its test. */
export function useHosts() {
  const hosts = new Map();
  afterEach(async ({ task }) => {
    const pages = [...hosts];
    hosts.clear();
    if (task.result?.state === "fail")
      for (const [page] of pages)
        console.log(
          `The pane said: ${await page
            .locator("#pane")
            .innerText({ timeout: 2000 })
            .catch(() => "")}`.slice(0, 900),
        );
    const faults = pages.flatMap(([page]) => page.faults.splice(0));
    for (const [page, host] of pages) await host.release(page, task.result?.state === "fail");
    expect(faults).toEqual([]);
  });

  function driven(page, host) {
    hosts.set(page, host);
    return {
      ...driver(page, host),
      reopen: async () => driven(await host.reopen(page), host),
      newTab: async () => driven(await host.newTab(page), host),
    };
  }
  return async (name, options = {}) => driven(await HOSTS[name].open(options), HOSTS[name]);
}

export async function savedPage({ page, click }) {
  const [download] = await Promise.all([page.waitForEvent("download"), click("Save HTML report")]);
  return readFileSync(await download.path(), "utf8");
}
