import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { messageOf } from "../../cells/input-error.js";
import { exchange, type CurrentWorkbook } from "../current/current-workbook.js";
import type { Incoming } from "../exchange/files.js";
import type { SaveState } from "../keeping/autosave.js";
import { Dialog } from "./dialog.js";
import { KeptList } from "./kept-list.js";

interface BarProps {
  current: CurrentWorkbook;
  /** What there was to say on starting. */
  remarks: string[];
  /** Why the selected cell has an error. */
  cellMessage?: string;
}

const STAYS_LOST =
  "This workbook could not be kept in the browser, so its changes will be lost. Go on without saving a file?";

function savingText(state: SaveState): string {
  switch (state.kind) {
    case "untouched":
      return "Changes stay in this browser, and go nowhere else.";
    case "saving":
      return "Saving…";
    case "saved":
      return `Saved in this browser${state.at ? ` at ${new Date(state.at).toLocaleTimeString()}` : ""}`;
    case "failed":
      return `Not saved: ${state.reason}. Use Save to keep your work as a file.`;
  }
}

/** The buttons over the grid, and what they have to say. */
export function Bar({ current, remarks, cellMessage }: BarProps): JSX.Element {
  const [notice, setNotice] = useState(remarks);
  const [showsList, setShowsList] = useState(false);
  const [asked, setAsked] = useState<{ name: string; incoming: Incoming }>();
  const chooser = useRef<HTMLInputElement>(null);

  function run(action: () => Promise<string[]>): void {
    setShowsList(false);
    setAsked(undefined);
    action().then(setNotice, (error: unknown) => setNotice([messageOf(error)]));
  }

  /** Runs something that puts another workbook in this one's place. */
  const leave = (action: () => Promise<string[]>): void =>
    run(async () => {
      await current.flush();
      // A change that came during that save is saved in its turn.
      const isLost = current.state.kind === "failed" && current.isAtRisk;
      return isLost && !confirm(STAYS_LOST) ? [] : action();
    });

  async function take(file: File): Promise<string[]> {
    setNotice([`Opening ${file.name}…`]);
    const incoming = await (await exchange()).readIncoming(file);
    if ("pipes" in incoming) return current.openNetwork(file.name, incoming);
    if (!current.holdsWork || !incoming.original)
      return current.openFile(file.name, incoming, current.holdsWork);
    setAsked({ name: file.name, incoming });
    return [];
  }

  function onChosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    const [file] = input.files ?? [];
    input.value = "";
    if (file) run(() => take(file));
  }

  async function startAfresh(): Promise<string[]> {
    const remark = current.id
      ? [`"${current.name}" is still in this browser, under Workbooks.`]
      : [];
    await current.startAfresh();
    return remark;
  }

  const button = (label: string, onClick: () => void, title?: string): JSX.Element => (
    <button type="button" title={title} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <>
      <div class="buttons">
        <input
          aria-label="Name of the workbook"
          key={current.name}
          defaultValue={current.name}
          onChange={({ currentTarget }) => current.rename(currentTarget.value)}
        />
        {button(
          "Open",
          () => chooser.current?.click(),
          "A CSV file, an Excel workbook or an EPANET file",
        )}
        {button("Save", () => run(() => current.download(true)), "As an Excel workbook")}
        {button(
          "Download values",
          () => run(() => current.download(false)),
          "A copy with no formulas",
        )}
        {button("Workbooks", () => setShowsList(true), "Those kept in this browser")}
        {button("Start afresh", () => leave(startAfresh))}
        <input
          id="file"
          ref={chooser}
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,.xlsm,.inp"
          hidden
          onChange={onChosen}
        />
        <span id="saved" class={current.state.kind} role="status">
          {savingText(current.state)}
        </span>
      </div>
      <div id="notice" role="status">
        {notice.length > 0 && <p>{notice.join(" ")}</p>}
        {notice.length > 0 && button("Dismiss", () => setNotice([]))}
      </div>
      <p id="status" role="status">
        {cellMessage}
      </p>
      {showsList && (
        <Dialog title="Workbooks kept in this browser" onClose={() => setShowsList(false)}>
          <KeptList shown={current.id} onOpen={(id) => leave(() => current.openKept(id))} />
        </Dialog>
      )}
      {asked && (
        <Dialog
          title={`Open ${asked.name}`}
          onClose={() => setAsked(undefined)}
          actions={[
            button("On its own", () =>
              leave(() => current.openFile(asked.name, asked.incoming, false)),
            ),
            button("Add its sheets", () =>
              run(() => current.openFile(asked.name, asked.incoming, true)),
            ),
          ]}
        >
          <p>
            On its own, it keeps any charts and macros, and "{current.name}" stays under Workbooks.
            Or its sheets can be added to this workbook.
          </p>
        </Dialog>
      )}
    </>
  );
}
