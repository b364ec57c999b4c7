import { cellAddress, sizeOf } from "../tables/address.js";
import { HEADING_FILL, INPUT_FILL, type ChartSpec, type Format } from "../workbook/workbook.js";
import { batch, onSheet, rangeOf } from "./batch.js";

const POINTS_PER_CHARACTER = 6;

export function format(name: string, formats: readonly Format[]): Promise<void> {
  return onSheet(name, (sheet) => {
    for (const { area, style, numberFormat, alignment, columnWidth } of formats) {
      const range = rangeOf(sheet, area);
      const { height, width } = sizeOf(area);
      if (numberFormat)
        range.numberFormat = Array.from({ length: height }, () =>
          Array<string>(width).fill(numberFormat),
        );
      if (alignment) range.format.horizontalAlignment = alignment;
      if (columnWidth) range.format.columnWidth = columnWidth * POINTS_PER_CHARACTER;
      if (style === "title" || style === "heading") range.format.font.bold = true;
      if (style === "title") range.format.font.size = 14;
      if (style === "heading") range.format.wrapText = true;
      if (style === "heading" || style === "input")
        range.format.fill.color = style === "input" ? INPUT_FILL : HEADING_FILL;
    }
  });
}

export function addChart(
  name: string,
  { title, xTitle, yTitle, x, series, place }: ChartSpec,
): Promise<void> {
  return batch(async (context) => {
    const sheet = context.workbook.worksheets.getItem(name);
    const chart = sheet.charts.add("XYScatter", rangeOf(sheet, x), "Columns");
    chart.series.load("items/name");
    await context.sync();

    // A chart cannot be made without data, so the series that Excel guessed are replaced.
    const guessed = [...chart.series.items].reverse();
    for (const { name: label, y } of series) {
      const added = chart.series.add(label);
      added.setXAxisValues(rangeOf(sheet, x));
      added.setValues(rangeOf(sheet, y));
    }
    guessed.forEach((item) => item.delete());

    const { categoryAxis, valueAxis } = chart.axes;
    chart.title.text = title;
    chart.legend.position = "Right";
    categoryAxis.title.text = xTitle;
    categoryAxis.tickLabelPosition = "Low";
    valueAxis.title.text = yTitle;
    valueAxis.scaleType = "Logarithmic";
    chart.setPosition(
      cellAddress({ row: place.top, column: place.left }),
      cellAddress({ row: place.bottom, column: place.right }),
    );
    await context.sync();
  });
}
