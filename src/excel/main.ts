import { registerFunctions } from "./register.js";

// This must come before anything is awaited or loaded, or the first calculation gives #VALUE!.
registerFunctions();

/** Undefined where Office does not say, and the system's theme decides. */
function isOfficeDark(): boolean | undefined {
  try {
    const green = Office.context.officeTheme.bodyBackgroundColor.slice(-4, -2);
    return parseInt(green, 16) < 128;
  } catch {
    return undefined;
  }
}

async function showPane(): Promise<void> {
  const element = document.getElementById("pane") as HTMLElement;
  try {
    const [{ mountPane }, { officeWorkbook }] = await Promise.all([
      import(/* webpackChunkName: "pane" */ "../taskpane/mount.js"),
      import(/* webpackChunkName: "pane" */ "./office-workbook.js"),
    ]);
    mountPane(element, officeWorkbook, isOfficeDark());
  } catch (error) {
    element.textContent =
      "The pane could not be loaded. Check the connection, and reopen the workbook.";
    throw error;
  }
}

void Office.onReady(showPane);
