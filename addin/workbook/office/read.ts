import { parseArea } from "../address.ts";
import { type Book, type Cell, MAX_COLUMNS, MAX_ROWS, type Sheet } from "../port.ts";

/** Excel on the web answers with at most 5 MB. */
const MOST_CELLS = 120_000;
const MOST_STYLED_CELLS = 20_000;
const LOOKS: Excel.CellPropertiesLoadOptions = {
  format: { fill: { color: true }, font: { color: true, bold: true }, protection: true },
};

function cellsOf(range: Excel.Range, looks: Excel.CellProperties[][] | undefined): Cell[][] {
  return range.values.map((values, row) =>
    values.map((value, column): Cell => {
      const formula = range.formulas[row]![column];
      const format = range.numberFormat[row]![column];
      const { fill, font, protection } = looks?.[row]?.[column]?.format ?? {};
      return {
        value,
        // Text that starts with `=` reads the same in both.
        ...(typeof formula === "string" &&
          formula.startsWith("=") &&
          formula !== value && { formula: formula.slice(1) }),
        ...(format !== "General" && { format }),
        ...(fill?.color && fill.color !== "#FFFFFF" && { fill: fill.color }),
        ...(font?.color && font.color !== "#000000" && { font: font.color }),
        ...(font?.bold && { bold: true }),
        ...(protection?.locked === false && { unlocked: true }),
      };
    }),
  );
}

/** Three round trips, however large the ward. With `only`, the other sheets are left out. */
export async function readBook(context: Excel.RequestContext, focus?: string, only: boolean = false): Promise<Book> {
  const { workbook } = context;
  const all = workbook.worksheets.load("items/name,items/visibility");
  const active = workbook.worksheets.getActiveWorksheet().load("name");
  workbook.protection.load("protected");
  await context.sync();

  const focused = focus ?? active.name;
  const tabs = all.items
    .filter(({ name }) => !only || name === focused)
    .map((sheet) => ({
      sheet,
      protection: sheet.protection.load("protected"),
      used: sheet.getUsedRange(true).load("address"),
    }));
  await context.sync();

  // The sheets nearest to the one in hand come first, and the smallest are always read: ours are among them.
  const at = tabs.findIndex(({ sheet }) => sheet.name === focused);
  let budget = MOST_CELLS;
  const loading = new Map(
    tabs
      .map((tab, index) => ({ tab, distance: Math.abs(index - at) }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ tab }) => {
        const { bottom = 0, right = 0 } = parseArea(tab.used.address) ?? {};
        const width = Math.min(right + 1, MAX_COLUMNS);
        const height = Math.min(bottom + 1, MAX_ROWS, Math.floor(MOST_CELLS / width));
        const isFocus = tab.sheet.name === focused;
        if (width * height > budget && width > 12) return [tab, undefined] as const;
        budget -= width * height;
        const range = tab.sheet.getRangeByIndexes(0, 0, height, width).load("values,formulas,numberFormat");
        const styled = isFocus
          ? tab.sheet.getRangeByIndexes(0, 0, Math.min(height, Math.ceil(MOST_STYLED_CELLS / width)), width)
          : undefined;
        const merged =
          isFocus && Office.context.requirements.isSetSupported("ExcelApi", "1.13")
            ? range.getMergedAreasOrNullObject().load("address")
            : undefined;
        return [tab, { range, looks: styled?.getCellProperties(LOOKS), merged }] as const;
      }),
  );
  await context.sync();

  const sheets = tabs.map((tab): Sheet => {
    const { range, looks, merged } = loading.get(tab) ?? {};
    return {
      name: tab.sheet.name,
      hidden: tab.sheet.visibility !== "Visible",
      protected: tab.protection.protected,
      rows: range ? cellsOf(range, looks?.value) : [],
      merges:
        merged && !merged.isNullObject
          ? (merged.address.match(/![A-Z]+\d+:[A-Z]+\d+/g) ?? []).flatMap((address) => parseArea(address) ?? [])
          : [],
    };
  });
  return { sheets, active: active.name, structureLocked: workbook.protection.protected };
}
