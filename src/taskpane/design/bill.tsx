import type { JSX } from "preact";
import { billTable, costFigure, hasPrices } from "../../reports/bill.js";
import { figureInWords } from "../../reports/report.js";
import { withColumns } from "../../reports/result-table.js";
import { enterPrices } from "../../sheets/price-list.js";
import { FoldedTable } from "../controls/data-table.js";
import type { DesignProps } from "./table-choices.js";

/** What the design costs, with its bill folded away. */
export function BillOfDesign({ workbook, panel }: DesignProps): JSX.Element | null {
  const { shown, act, design } = panel;
  const bill = shown?.job.bill?.(shown.result);
  if (!bill) return null;
  const table = withColumns(billTable(bill), (heading) => heading !== "Price");

  const price = (): void =>
    act(async (now) => {
      const { message, prices } = await enterPrices(workbook, now, bill);
      if (prices) await design.change({ choices: { prices } });
      return message;
    });

  return (
    <>
      <p class="line">
        <span>
          {hasPrices(bill)
            ? `Cost: ${figureInWords(costFigure(bill))}`
            : "Nothing has a price yet."}
        </span>
        <button type="button" class="link inline" onClick={price}>
          Enter prices
        </button>
      </p>
      <FoldedTable table={table} />
    </>
  );
}
