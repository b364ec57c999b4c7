// A first visit to the browser workbook over a slow line, beside release 1.1.0's. That is built from
// the repository's history.

import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import { browserContext, serve } from "../support/chromium.js";
import { ROOT, scratchFolder } from "../support/fixtures.js";
import { atMost, median } from "./timing.js";

const RELEASE = "6e30c1b";
const ROUNDS = 5;
/** 10 Mbit/s, and 40 ms there and back. */
const LINE = { offline: false, latency: 40, downloadThroughput: 1.25e6, uploadThroughput: 1.25e5 };

/** Builds a commit's workbook in a folder, and serves it gzipped. */
async function siteOf(commit, folder) {
  const run = (command, ...args) => execFileSync(command, args, { cwd: folder.path });
  execFileSync("git", ["archive", "--output", folder.file("source.tar"), commit], { cwd: ROOT });
  run("tar", "-xf", "source.tar");
  symlinkSync(join(ROOT, "node_modules"), folder.file("node_modules"), "junction");
  run("npx", "webpack", "--config-name", "browser", "--mode", "production");
  return serveGzipped(folder.file("dist/browser"));
}

function serveGzipped(site) {
  for (const name of readdirSync(site))
    writeFileSync(join(site, `${name}.gz`), gzipSync(readFileSync(join(site, name))));
  return serve(sirv(site, { gzip: true, maxAge: 3600 }));
}

/** The times to the first verdict, and to a workbook that can be used, with an empty cache. */
async function visit(browser, url) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 } });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINE);
  await page.goto(url, { waitUntil: "commit" });
  const timeOf = async (selector) => {
    const isShown = (wanted) => document.querySelector(wanted) && performance.now();
    return (await page.waitForFunction(isShown, selector, { polling: 10 })).jsonValue();
  };
  const times = await Promise.all([".verdict", "#pane .verdict"].map(timeOf));
  await context.close();
  return times;
}

export async function measure() {
  const [before, now] = [scratchFolder(), scratchFolder()];
  cpSync(join(ROOT, "dist/browser"), now.path, { recursive: true });
  const sites = [await siteOf(RELEASE, before), await serveGzipped(now.path)];
  const browser = (await browserContext()).browser();
  const visits = [[], []];
  for (let round = 0; round < ROUNDS; round++)
    for (const [at, url] of sites.entries()) visits[at].push(await visit(browser, url));
  await browser.close();
  for (const folder of [before, now]) folder.remove();

  const ratio = (moment) => {
    const [old, own] = visits.map((times) => median(times.map((each) => each[moment])));
    return own / old;
  };
  return [
    atMost("The browser workbook's first verdict ÷ 1.1.0's, time", ratio(0), 0.5),
    { name: "Its grid and pane ready for use ÷ 1.1.0's, time", value: ratio(1) },
  ];
}
