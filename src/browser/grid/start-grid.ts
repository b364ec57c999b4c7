import {
  createUniver,
  generateRandomId,
  IUndoRedoService,
  LifecycleStages,
  LocaleType,
  mergeLocales,
  type FUniver,
  type IWorkbookData,
  type Univer,
} from "@univerjs/presets";
import { UniverSheetsCorePreset, type FWorkbook } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import "@univerjs/preset-sheets-core/lib/index.css";
import { UniverSheetsConditionalFormattingPreset } from "@univerjs/preset-sheets-conditional-formatting";
import formattingEnglish from "@univerjs/preset-sheets-conditional-formatting/locales/en-US";
import "@univerjs/preset-sheets-conditional-formatting/lib/index.css";
import { UniverSheetsDataValidationPreset } from "@univerjs/preset-sheets-data-validation";
import validationEnglish from "@univerjs/preset-sheets-data-validation/locales/en-US";
import "@univerjs/preset-sheets-data-validation/lib/index.css";
import { eventsOf, type Events } from "./events.js";
import { mendInterruptedCalculations } from "./mend-calculation.js";
import { mendFillHandle } from "./mend-fill.js";
import { namesIn } from "./names.js";
import { nativesIn } from "./natives.js";
import { registerInGrid } from "./register.js";
import { openListsAtTheirValue } from "./scroll.js";
import { showNumbersAsExcel } from "./show-numbers.js";
import { resolveSpillReferences } from "./spill-references.js";

/** Univer, showing one workbook at a time. */
export interface UniverGrid {
  univer: Univer;
  api: FUniver;
  events: Events;
  book(): FWorkbook;
  /** Leaves nothing to undo. */
  forgetHistory(): void;
  /** A copy of the workbook, which `load` takes. */
  snapshot(): IWorkbookData;
  /** Shows another workbook, and waits until all of it has been calculated afresh. */
  load(data: Partial<IWorkbookData>): Promise<void>;
}

export async function startGrid(container: string): Promise<UniverGrid> {
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: mergeLocales(english, formattingEnglish, validationEnglish) },
    darkMode: matchMedia("(prefers-color-scheme: dark)").matches,
    presets: [
      UniverSheetsCorePreset({
        container,
        ribbonType: "simple",
        // A percentage is kept as text on purpose.
        sheets: { disableForceStringAlert: true, disableForceStringMark: true },
        disableTextFormatAlert: true,
        disableTextFormatMark: true,
      }),
      UniverSheetsConditionalFormattingPreset(),
      // Its search box would take the keyboard, and do nothing on Enter.
      UniverSheetsDataValidationPreset({ showEditOnDropdown: false, showSearchOnDropdown: false }),
    ],
  });
  let book = api.createWorkbook({});
  // Formulas set any sooner are not calculated.
  await new Promise((resolve) =>
    api.addEvent(api.Event.LifeCycleChanged, ({ stage }) => {
      if (stage === LifecycleStages.Rendered) setTimeout(resolve);
    }),
  );
  registerInGrid(univer);
  showNumbersAsExcel(univer);
  resolveSpillReferences(univer);
  mendFillHandle(api);
  openListsAtTheirValue();
  const events = eventsOf(api);
  mendInterruptedCalculations(api, events);
  const fitNatives = nativesIn(univer);
  api.addEvent(api.Event.CommandExecuted, ({ id }) => {
    if (/^formula\.mutation.*defined-name/.test(id) && fitNatives(namesIn(book)))
      api.getFormula().executeCalculation();
  });

  return {
    univer,
    api,
    events,
    book: () => book,
    forgetHistory: () => univer.__getInjector().get(IUndoRedoService).clearUndoRedo(book.getId()),

    snapshot() {
      const data = book.save();
      // A rule may name this workbook, whose id does not last.
      for (const resource of data.resources ?? [])
        resource.data = resource.data.replaceAll(`[${book.getId()}]`, "");
      return data;
    },

    async load(data) {
      await events.settled();
      // In this order, or the new workbook loses its conditional formats with the old one.
      api.disposeUnit(book.getId());
      book = api.createWorkbook({ ...data, id: generateRandomId(8) });
      fitNatives(namesIn(book));
      api.getFormula().executeCalculation();
      events.tell("calculation");
      await events.settled();
    },
  };
}
