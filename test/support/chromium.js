import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { ROOT } from "./fixtures.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "microsoft-edge"];
const QUIET = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
];

/** CHROME_PATH, a browser on the PATH, an installed Chrome or Edge, or the Linux build from npm. */
async function* candidates() {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    NAMES.map((name) => join(folder, name)),
  );
  for (const executablePath of [process.env.CHROME_PATH, ...onPath])
    if (executablePath && existsSync(executablePath)) yield { executablePath };
  yield { channel: "chrome" };
  yield { channel: "msedge" };
  if (process.platform !== "linux") return;
  // The package unpacks the system libraries that it needs only where it believes that it has none.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  yield { executablePath: await packaged.executablePath() };
}

/** Throws if there is no browser: the browser tests are never skipped. */
export async function launchBrowser() {
  const failures = [];
  for await (const options of candidates()) {
    try {
      return await chromium.launch({ ...options, args: QUIET });
    } catch (error) {
      failures.push(error.message.split("\n")[0]);
    }
  }
  throw new Error(
    `No browser would start. Install Chrome, Edge or Chromium, or set CHROME_PATH.\n${failures.join("\n")}`,
  );
}

/** Serves a built folder on loopback. */
export async function serve(folder) {
  const server = createServer(sirv(join(ROOT, folder), { dev: true }));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { url: `http://127.0.0.1:${server.address().port}/`, close: () => server.close() };
}

/** A page that may reach only `url`. Its `faults` are its uncaught errors and its other requests. */
export async function sealedPage(browser, url, options) {
  const page = await (await browser.newContext(options)).newPage();
  page.setDefaultTimeout(60_000);
  page.faults = [];
  page.on("pageerror", (error) => page.faults.push(error.message));
  await page.context().route(
    ({ href }) => !href.startsWith(url),
    (route) => {
      page.faults.push(`Request to ${route.request().url()}`);
      return route.abort();
    },
  );
  return page;
}
