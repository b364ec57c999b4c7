import { addressKey } from "../../cells/address.js";
import { addTo } from "../../cells/groups.js";
import { argumentsOf, type Expression } from "../../formulas/expression.js";
import { respelt } from "../../formulas/stored-form.js";
import type { Snapshot } from "../../workbook/workbook.js";
import { isFormulaCell, perShape } from "../find/book.js";
import type { Change, Target } from "../find/findings.js";
import { reachable } from "../find/graph.js";
import { idsOf, modelOf, type WorkbookModel } from "../find/model.js";
import { progressTo, type OnProgress } from "../find/progress.js";

// Every write to a user's workbook is first made to a model of it, and proved there.

/** Excel's limits on a formula. */
const MAX_LENGTH = 8192;
const MAX_LEVELS = 64;

export interface Write extends Change {
  content: string;
  form: Target;
}

export interface RefusedChange {
  reason: string;
  cells: Change[];
}

export interface RepairPlan {
  writes: Write[];
  refused: RefusedChange[];
  /** The workbook as it will be. */
  repaired: WorkbookModel;
  /** It will have no loop, and nowhere that could hide one. */
  isFreeOfLoops: boolean;
}

/** Where a form would not give the same answer, the next longer one stands in. */
export function writeOf(change: Change, target: Target): Write {
  const { after } = change;
  for (const form of target === "lambda" ? (["lambda", "let"] as const) : [target]) {
    const content = after[form];
    if (content) return { ...change, form, content };
  }
  return { ...change, form: "native", content: after.native };
}

function withWrites(snapshot: Snapshot, writes: readonly Write[]): Snapshot {
  const contents = new Map(writes.map((write) => [addressKey(write), write.content]));
  const sheets = snapshot.sheets.map((sheet) => ({
    ...sheet,
    cells: sheet.cells.map((cell) => {
      const formula = contents.get(addressKey({ ...cell, sheet: sheet.name }));
      return formula === undefined ? cell : { ...cell, formula, value: undefined };
    }),
  }));
  return { ...snapshot, sheets };
}

function levelsOf(expression: Expression): number {
  return Number(expression.kind === "call") + Math.max(0, ...argumentsOf(expression).map(levelsOf));
}

const isWellFormed = perShape(
  ({ expression }) => expression.kind !== "opaque" && levelsOf(expression) <= MAX_LEVELS,
);

/** A formula that was not modelled, as one with a LAMBDA is not, may have its functions renamed. */
function onlyRenames({ before, content }: Write): boolean {
  const unnamed = (formula: string): string =>
    respelt(formula, (token) => (/^(PIPE|PL)\./i.test(token.value) ? "" : undefined));
  return typeof before === "string" && unnamed(before) === unnamed(content);
}

/** Gives a function that says why a write must not be made, if it must not. */
function faultFinder({
  book,
  readers,
  inLoops,
}: WorkbookModel): (write: Write) => string | undefined {
  const hidden = reachable(
    readers,
    idsOf(book.formulas.filter(({ shape }) => shape.isUntraceable)),
  );
  return (write) => {
    const { sheet, row, column, before, content, kept } = write;
    const cell = book.cellAt(sheet, row, column);
    const isLegal = isFormulaCell(cell) && (isWellFormed(cell.shape) || onlyRenames(write));
    if (!isLegal || content.length > MAX_LENGTH)
      return "its replacement is more than a cell can hold";
    if (inLoops.has(cell)) return "its replacement would be circular";
    if (typeof before === "number" && hidden.has(cell.id))
      return "its replacement would depend on references that cannot be traced, and could be circular";
    const lost = kept.find((text) => String(before).includes(text) && !content.includes(text));
    return lost === undefined ? undefined : `its replacement would lose ${lost}`;
  };
}

function hasNoLoop({ book, inLoops }: WorkbookModel): boolean {
  const isWhole = !book.snapshot.unreadSheets?.length;
  return isWhole && inLoops.size === 0 && !book.formulas.some(({ shape }) => shape.isUntraceable);
}

/** The changes that can safely be made. Those to one loop stand or fall together. */
export async function planWrites(
  snapshot: Snapshot,
  changes: readonly Change[],
  target: Target,
  onProgress?: OnProgress,
): Promise<RepairPlan> {
  const progress = progressTo(
    onProgress && ((_, share) => onProgress("Checking the repaired workbook", share)),
  );
  const refused = new Map<string, Change[]>();
  // Two losses may rest on one velocity, and both mend it.
  const distinct = new Map(changes.map((change) => [addressKey(change), change]));
  let writes = [...distinct.values()].map((change) => writeOf(change, target));
  for (;;) {
    const repaired = await modelOf(withWrites(snapshot, writes), progress);
    const faultOf = faultFinder(repaired);
    const faults = new Map(
      writes.flatMap((write) => {
        const fault = faultOf(write);
        return fault ? [[write.relied, fault] as const] : [];
      }),
    );
    if (faults.size === 0) {
      const refusals = [...refused].map(([reason, cells]) => ({ reason, cells }));
      return { writes, refused: refusals, repaired, isFreeOfLoops: hasNoLoop(repaired) };
    }
    for (const write of writes) {
      const fault = faults.get(write.relied);
      if (fault) addTo(refused, fault, write);
    }
    writes = writes.filter(({ relied }) => !faults.has(relied));
  }
}
