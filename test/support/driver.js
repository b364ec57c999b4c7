// What a user can do in a page that has the pane, in either host.

import { parseAreaAddress, parseCellAddress } from "../../src/cells/address.js";

export function driver(page, host) {
  const workbook = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...args) =>
          page.evaluate(
            ([name, given]) => window.pipeloss.workbook[name](...given),
            [method, args],
          ),
    },
  );
  const pane = page.locator("#pane");
  const read = (sheet, address) => workbook.read(sheet, parseAreaAddress(address));
  const write = (sheet, address, rows) =>
    workbook.write(
      sheet,
      parseCellAddress(address),
      rows.map((row) =>
        row.map((cell) =>
          cell === "" ? null : String(cell).startsWith("=") ? { formula: cell } : cell,
        ),
      ),
    );
  return {
    page,
    pane,
    workbook,
    write,
    sheetNames: async () => (await workbook.sheets()).map(({ name }) => name),
    select: (sheet, address) => page.evaluate(host.select, [sheet, address]),
    values: async (sheet, address) =>
      (await read(sheet, address)).map((row) => row.map(({ value }) => value)),
    formulas: async (sheet, address) =>
      (await read(sheet, address)).flat().map(({ formula }) => formula),
    async addSheet(name, rows) {
      await workbook.addSheet(name);
      await write(name, "A1", rows);
    },
    /** Gives the Design tab a new sheet, and takes the mouse out of the pane. */
    async useTable(name, rows) {
      await workbook.addSheet(name);
      await write(name, "A1", rows);
      await page.evaluate(host.select, [name, "A1"]);
      await pane.getByRole("tab", { name: "Design" }).click();
      await pane.getByRole("button", { name: "Use selected table" }).click();
      await pane.getByText("Working…").waitFor({ state: "hidden" });
      await pane.locator(".design-bar", { hasText: name }).waitFor();
      await page.mouse.move(-1, -1);
    },
    /** Chooses from the New menu, and waits until the design is on show. */
    async make(template, sheet) {
      await pane.getByRole("tab", { name: "Design" }).click();
      await pane.getByRole("button", { name: "New", exact: true }).click();
      await pane.getByRole("button", { name: new RegExp(`^${template}`) }).click();
      await pane.getByText("Working…").waitFor({ state: "hidden" });
      await pane
        .locator(".design-bar")
        .getByText(sheet ?? template, { exact: true })
        .waitFor();
    },
    unfold: (summary) => pane.locator("summary:visible", { hasText: summary }).click(),
    /** Shows one of the design's pictures. */
    async picture(title) {
      const list = pane.getByLabel("Picture", { exact: true });
      const value = await list.locator("option", { hasText: title }).first().getAttribute("value");
      await list.selectOption(value);
    },
    tab: (name) => pane.getByRole("tab", { name }).click(),
    click: (name) => pane.getByRole("button", { name }).click(),
    field: (label) => pane.getByLabel(label, { exact: true }).locator("visible=true"),
    sees: (text) => pane.getByText(text).locator("visible=true").first().waitFor(),
  };
}

/** Cells given as {A1: …}, as rows. */
export function rowsOf(cells) {
  const rows = [];
  for (const [address, content] of Object.entries(cells)) {
    const { row, column } = parseCellAddress(address);
    (rows[row] ??= [])[column] = content;
  }
  return Array.from(rows, (row = []) => Array.from(row, (cell) => cell ?? null));
}
