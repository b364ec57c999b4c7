import { render } from "preact";
import { mountPane } from "../taskpane/mount.js";
import { CurrentWorkbook, exchange } from "./current/current-workbook.js";
import { errorMessageAt } from "./grid/register.js";
import { startGrid } from "./grid/start-grid.js";
import { univerWorkbook } from "./grid/univer-workbook.js";
import { Bar } from "./page/bar.js";
import { partOfPage } from "./page/parts.js";

/** Starts the grid, its bar and the pane, on the workbook that this tab last had. */
export async function start(): Promise<void> {
  const grid = await startGrid("grid");
  const workbook = univerWorkbook(grid);
  const bar: { remarks?: string[]; cellMessage?: string } = {};

  function showBar(): void {
    document.title = `${current.name} · Pipeloss`;
    const { remarks, cellMessage } = bar;
    if (remarks) render(<Bar {...{ current, remarks, cellMessage }} />, partOfPage("files"));
  }

  function onSwap(isShown: boolean): void {
    partOfPage("loading").hidden = isShown;
    for (const id of ["files", "grid"]) partOfPage(id).inert = !isShown;
    if (!isShown) return render(null, partOfPage("pane"));
    document.getElementById("first-look")?.remove();
    mountPane(partOfPage("pane"), workbook);
  }

  const current = new CurrentWorkbook(grid, workbook, { onChange: showBar, onSwap });
  // The grid has nowhere to show an error's message, so the page does.
  grid.api.addEvent(grid.api.Event.SelectionChanged, ({ worksheet, selections: [range] }) => {
    bar.cellMessage =
      range && errorMessageAt(worksheet.getSheetId(), range.startRow, range.startColumn);
    showBar();
  });
  document.addEventListener("visibilitychange", () => void current.flush());
  addEventListener("beforeunload", (event) => {
    void current.flush();
    if (current.isAtRisk || grid.book().isCellEditing()) event.preventDefault();
  });

  bar.remarks = await current.resume();
  showBar();
  // Fetched now, so that Save still works if the site goes away.
  exchange().catch(() => undefined);
  // For the console, and for the tests.
  Object.assign(window, { pipeloss: { workbook, univerAPI: grid.api } });
}
