import type { JSX } from "preact";
import type { InpModel } from "../../files/epanet/model.js";
import { insertSheet } from "../../workbook/sheets.js";
import { saveFile } from "./save-file.js";
import type { WorkbookProps } from "./tab.js";
import type { Task } from "./task.js";

interface SaveInpProps extends WorkbookProps {
  name: string;
  model: () => InpModel;
  task: Task;
}

/** Saves an EPANET file or, where the host lets no file be saved, puts its lines on a sheet. */
export function SaveInp({ workbook, name, model, task }: SaveInpProps): JSX.Element {
  async function save(): Promise<string | undefined> {
    const { writeInp } = await import(
      /* webpackChunkName: "write-inp" */ "../../files/epanet/write-inp.js"
    );
    const text = writeInp(model());
    if (workbook.savesFiles) return void saveFile(`${name}.inp`, new Blob([text]));
    const blocks = [
      { at: { row: 0, column: 0 }, entries: text.split("\r\n").map((line) => [line]) },
    ];
    const sheet = await insertSheet(workbook, { name: "EPANET file", blocks, formats: [] });
    return `Added the sheet "${sheet}". Copy its column A into a text editor, and save that as ${name}.inp.`;
  }

  return (
    <button type="button" onClick={() => task.run(save)}>
      {workbook.savesFiles ? "Save EPANET file" : "Add EPANET sheet"}
    </button>
  );
}
