import { createUniver, LifecycleStages, LocaleType, mergeLocales } from "@univerjs/presets";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingEnglish from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationEnglish from "@univerjs/preset-sheets-data-validation/locales/en-US";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import { messageOf } from "../input-error.js";
import { mountPane } from "../taskpane/mount.js";
import { saveFile } from "../taskpane/save-file.js";
import { insertExamples } from "../taskpane/sheets/examples.js";
import { errorMessageAt, registerFunctions } from "./register.js";
import { univerWorkbook } from "./univer-workbook.js";
import "./page.css";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const say = (text: string): void => void (element("status").textContent = text);
const files = (): Promise<typeof import("../files/open-in-workbook.js")> =>
  import("../files/open-in-workbook.js");

const { univer, univerAPI } = createUniver({
  locale: LocaleType.EN_US,
  locales: { [LocaleType.EN_US]: mergeLocales(english, formattingEnglish, validationEnglish) },
  darkMode: matchMedia("(prefers-color-scheme: dark)").matches,
  presets: [
    UniverSheetsCorePreset({ container: "grid", ribbonType: "simple" }),
    UniverSheetsConditionalFormattingPreset(),
    UniverSheetsDataValidationPreset({ showEditOnDropdown: false }),
  ],
});
const book = univerAPI.createWorkbook({ name: "Pipeloss" });
const workbook = univerWorkbook(univer, univerAPI, book);

async function openChosenFile(input: HTMLInputElement): Promise<void> {
  const [file] = input.files ?? [];
  input.value = "";
  if (file) say(await (await files()).openFile(workbook, book, file));
}

async function download(): Promise<void> {
  saveFile("pipeloss-values.xlsx", await (await files()).valuesAsXlsx(workbook));
}

async function start(): Promise<void> {
  const report = (error: unknown): void => say(messageOf(error));
  const input = element("file") as HTMLInputElement;
  element("open").onclick = () => input.click();
  input.onchange = () => openChosenFile(input).catch(report);
  element("download").onclick = () => download().catch(report);
  // The grid has nowhere to show an error's message, so the bar above it does.
  univerAPI.addEvent(univerAPI.Event.SelectionChanged, ({ worksheet, selections: [range] }) => {
    say((range && errorMessageAt(worksheet.getSheetId(), range.startRow, range.startColumn)) ?? "");
  });

  registerFunctions(univer);
  const [blank] = await workbook.sheets();
  await insertExamples(workbook);
  await workbook.deleteSheet(blank.name);
  const openPane = (): void => mountPane(element("pane"), workbook);
  openPane();
  say("Nothing leaves this computer, and nothing is kept when the page closes.");
  // For the console, and for the tests.
  Object.assign(window, { pipeloss: { workbook, univerAPI, openPane } });
}

// Formulas set any sooner are not calculated.
univerAPI.addEvent(univerAPI.Event.LifeCycleChanged, ({ stage }) => {
  if (stage === LifecycleStages.Steady) setTimeout(() => void start());
});
