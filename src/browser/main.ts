import { messageOf } from "../cells/input-error.js";
import { listKept } from "./keeping/store.js";
import { keptToResume } from "./keeping/tab.js";
import { partOfPage } from "./page/parts.js";
import "./page/page.css";

/** The grid is nine tenths of the page's code, so a newcomer is given the example's verdict first. */
async function showFirstLook(): Promise<void> {
  if (keptToResume(await listKept())) return;
  const { firstLook } = await import(/* webpackChunkName: "first-look" */ "./page/first-look.js");
  firstLook(partOfPage("first-look"));
}

try {
  // Whatever stops that is met again, and explained, in starting.
  await showFirstLook().catch(() => undefined);
  await (await import(/* webpackChunkName: "start" */ "./start.js")).start();
} catch (error) {
  document.getElementById("first-look")?.remove();
  partOfPage("loading").hidden = false;
  partOfPage("loading").textContent = `Pipeloss could not start: ${messageOf(error)}`;
}
