import type { JSX } from "preact";
import { billTable, costFigure, hasPrices } from "../../reports/bill.js";
import { figureInWords } from "../../reports/report.js";
import { withColumns } from "../../reports/result-table.js";
import { enterPrices } from "../../sheets/prices/price-list.js";
import { FoldedTable } from "../controls/data-table.js";
import type { DesignProps } from "./table-choices.js";

/** It is folded away, unless it has prices or sizes that have just been chosen. */
export function BillOfDesign({ panel: { shown }, snapshot }: DesignProps): JSX.Element | null {
  const bill = shown?.job.bill?.(shown.result);
  if (!bill) return null;
  const table = withColumns(billTable(bill), (heading) => heading !== "Price");
  return (
    <FoldedTable table={table} isOpen={hasPrices(bill) || snapshot.job !== snapshot.jobs[0]} />
  );
}

export function CostOfDesign({ workbook, panel }: DesignProps): JSX.Element | null {
  const { shown, act, design } = panel;
  const bill = shown?.job.bill?.(shown.result);
  if (!bill) return null;

  const price = (): void =>
    act(async (now) => {
      const { message, prices } = await enterPrices(workbook, now, bill);
      if (prices) await design.change({ choices: { prices } });
      return message;
    });

  return (
    <p class="line cost">
      <span>
        {hasPrices(bill) ? `Cost: ${figureInWords(costFigure(bill))}` : "Nothing has a price yet."}
      </span>
      <button type="button" class="link inline" onClick={price}>
        Enter prices
      </button>
    </p>
  );
}
