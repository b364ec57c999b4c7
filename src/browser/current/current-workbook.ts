import { InputError, messageOf } from "../../cells/input-error.js";
import type { InpTables } from "../../files/epanet/read-inp.js";
import { NETWORK_JOBS } from "../../jobs/network.js";
import { designStore } from "../../sheets/design/design-store.js";
import { insertInp } from "../../sheets/examples/main.js";
import { saveFile } from "../../taskpane/controls/save-file.js";
import type { Workbook } from "../../workbook/workbook.js";
import type { Incoming } from "../exchange/files.js";
import type { UniverGrid } from "../grid/start-grid.js";
import {
  startAutosave,
  type Autosave,
  type SaveState,
  type StorePlace,
} from "../keeping/autosave.js";
import { hold, listKept, readKept, UNREADABLE, type KeptWorkbook } from "../keeping/store.js";
import { keptToResume, rememberShown } from "../keeping/tab.js";
import { showExamples } from "./examples.js";

const UNTITLED = "Pipeloss workbook";

export const exchange = (): Promise<typeof import("../exchange/files.js")> =>
  import("../exchange/files.js");

/** What is known of the workbook that is showing, besides its cells. */
type Origin = Pick<KeptWorkbook, "name" | "original">;

interface WorkbookListener {
  /** Its name or its state of saving has changed. */
  onChange(): void;
  /** Another workbook is about to be shown, or now is. */
  onSwap(isShown: boolean): void;
}

/** The workbook that this tab is working on, and how it gets from one to the next. */
export class CurrentWorkbook {
  state: SaveState = { kind: "untouched" };
  /** Of its place in the browser's store. */
  id?: string;
  private origin: Origin = { name: UNTITLED };
  private autosave?: Autosave;
  private isExample = false;
  /** A file has been saved since the last change. */
  private isInFile = false;

  constructor(
    private readonly grid: UniverGrid,
    private readonly workbook: Workbook,
    private readonly listener: WorkbookListener,
  ) {
    grid.events.listen((event) => {
      if (event === "change" || (event === "record" && this.state.kind !== "untouched"))
        this.changed();
    });
  }

  get name(): string {
    return this.origin.name;
  }

  get holdsWork(): boolean {
    return !this.isExample;
  }

  /** Leaving now would lose something. */
  get isAtRisk(): boolean {
    return /saving|failed/.test(this.state.kind) && !this.isInFile;
  }

  flush(): Promise<void> {
    return this.autosave?.flush() ?? Promise.resolve();
  }

  rename(name: string): void {
    this.origin.name = name.trim() || UNTITLED;
    this.changed();
  }

  /** Shows what this tab last had, or else the latest workbook, or else the examples. */
  async resume(): Promise<string[]> {
    let remarks: string[];
    try {
      const listed = await listKept();
      const chosen = keptToResume(listed);
      remarks = listed.some(({ name }) => name === undefined) ? [UNREADABLE] : [];
      if (chosen) return [...(await this.openKept(chosen.id)), ...remarks];
    } catch (error) {
      const refusal = `This browser will keep nothing (${messageOf(error)}). Use Save to keep your work.`;
      remarks = [error instanceof InputError ? error.message : refusal];
    }
    await this.startAfresh();
    return remarks;
  }

  async startAfresh(): Promise<void> {
    await this.swap({ name: UNTITLED }, undefined, async () => {
      await this.grid.load({});
      await showExamples(this.workbook);
      await this.grid.events.settled();
      this.grid.forgetHistory();
    });
    this.isExample = true;
  }

  async openKept(id: string): Promise<string[]> {
    const release = await hold(id);
    try {
      const kept = await readKept(id);
      const origin = release ? kept : { ...kept, name: `${kept.name} (copy)` };
      await this.swap(origin, release && { id, release }, () => this.show(kept));
    } catch (error) {
      release?.();
      throw error instanceof InputError ? error : new InputError(UNREADABLE);
    }
    rememberShown(id);
    return release
      ? []
      : ["This workbook is open in another tab. Any change that you make here is kept as a copy."];
  }

  /** @param isAdded its sheets join this workbook's */
  async openFile(name: string, incoming: Incoming, isAdded: boolean): Promise<string[]> {
    await this.enterTyping();
    await this.grid.events.settled();
    const arrival = (await exchange()).arrivalOf(this.grid, incoming, isAdded);
    if (isAdded) {
      this.listener.onSwap(false);
      await this.show(arrival).finally(() => this.listener.onSwap(true));
    } else {
      const origin = { name: name.replace(/\.\w+$/, ""), original: incoming.original };
      await this.swap(origin, undefined, () => this.show(arrival));
    }
    this.changed();
    return [`Opened ${name}${isAdded ? " into this workbook" : ""}.`, ...arrival.remarks()];
  }

  /** Its sheets join this workbook's, unless that is only the examples. */
  async openNetwork(name: string, tables: InpTables): Promise<string[]> {
    const insert = async (): Promise<void> =>
      designStore(this.workbook, [NETWORK_JOBS]).keep(await insertInp(this.workbook, name, tables));
    if (this.holdsWork) {
      await this.enterTyping();
      this.listener.onSwap(false);
      await insert().finally(() => this.listener.onSwap(true));
    } else {
      await this.swap({ name: name.replace(/\.\w+$/, "") }, undefined, async () => {
        await this.grid.load({});
        const [blank] = await this.workbook.sheets();
        await insert();
        await this.workbook.deleteSheet(blank.name);
        this.grid.forgetHistory();
      });
    }
    this.changed();
    return [`Opened ${name}.`, ...tables.notes];
  }

  /** @param hasFormulas otherwise it is a copy with values alone */
  async download(hasFormulas: boolean): Promise<string[]> {
    await this.enterTyping();
    const { outgoingFile } = await exchange();
    const { content, ending, remarks } = await outgoingFile(
      this.grid,
      hasFormulas,
      this.origin.original,
    );
    const name = `${this.name}${hasFormulas ? "" : " values"}.${ending}`;
    saveFile(name, content);
    this.isInFile ||= hasFormulas;
    return [`Saved ${name} to your downloads.`, ...remarks];
  }

  /** What is being typed in a cell is not yet in the workbook. */
  private async enterTyping(): Promise<void> {
    if (this.grid.book().isCellEditing()) await this.grid.book().endEditingAsync(true);
  }

  private changed(): void {
    if (!this.autosave) return;
    this.isExample = this.isInFile = false;
    this.autosave.changed();
  }

  private async show(kept: Omit<KeptWorkbook, "name">): Promise<void> {
    await this.grid.load(kept.data);
    this.grid
      .book()
      .getSheetBySheetId(kept.activeSheet ?? "")
      ?.activate();
  }

  private take(): KeptWorkbook {
    const { grid } = this;
    const activeSheet = grid.book().getActiveSheet().getSheetId();
    return { ...this.origin, data: grid.snapshot(), activeSheet };
  }

  /** Nothing is saved while `fill` runs, so a workbook that fails to load is never written. */
  private async swap(
    { name, original }: Origin,
    place: StorePlace | undefined,
    fill: () => Promise<void>,
  ): Promise<void> {
    await this.enterTyping();
    await this.flush();
    this.autosave?.stop();
    this.autosave = undefined;
    this.listener.onSwap(false);
    try {
      await fill();
      await this.grid.events.settled();
    } catch (error) {
      [place, name, original] = [undefined, UNTITLED, undefined];
      throw error;
    } finally {
      this.origin = { name, original };
      this.isExample = false;
      this.begin(place);
      this.listener.onSwap(true);
    }
  }

  private begin(place?: StorePlace): void {
    const onState = (state: SaveState, id?: string): void => {
      // A failure stands until a save has worked.
      if (state.kind !== "saving" || this.state.kind !== "failed") this.state = state;
      if (id) rememberShown((this.id = id));
      this.listener.onChange();
    };
    const { settled } = this.grid.events;
    this.autosave = startAutosave({ take: () => this.take(), settled, onState, place });
    this.id = place?.id;
    rememberShown("");
    onState(place ? { kind: "saved" } : { kind: "untouched" }, place?.id);
  }
}
