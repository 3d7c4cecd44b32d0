import { partsOf } from "../../../shared/ward/calendar.ts";
import { parsePlace } from "../address.ts";
import type { Cell } from "../port.ts";
import { dateOfSerial, serialOf } from "../serial.ts";

const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  DATE: (year, month, day) =>
    year > 1900 && year < 2200
      ? serialOf(`${Math.floor(year)}-01-01`) + (Date.UTC(year, month - 1, day) - Date.UTC(year, 0, 1)) / 86_400_000
      : NaN,
  DAY: (serial) => partsOf(dateOfSerial(serial) ?? "").day || NaN,
};

/**
 * A file that a program wrote may hold formulas with no results. This works out the few with which days are headed:
 * sums of numbers, cells, DATE and DAY, bare or as the last branch of an IF that blanks the days past the month's end.
 */
export function calculateDays(rows: readonly (readonly (Cell | undefined)[] | undefined)[]): void {
  const numberAt = (address: string): number => {
    const place = parsePlace(address);
    const value = place && rows[place.row]?.[place.column]?.value;
    return typeof value === "number" ? value : NaN;
  };
  const total = (text: string): number =>
    /^[-+]?[$\w]+([-+][$\w]+)*$/.test(text)
      ? text
          .split(/(?=[-+])/)
          .reduce(
            (sum, term) =>
              sum +
              (term[0] === "-" ? -1 : 1) *
                (/^[-+]?\d+$/.test(term) ? Math.abs(Number(term)) : numberAt(term.replace(/^[-+]/, ""))),
            0,
          )
      : NaN;
  for (const cell of rows.flatMap((cells) => cells ?? [])) {
    if (!cell?.formula || cell.value !== "" || cell.formula.length > 300) continue;
    let text = cell.formula.replace(/\s/g, "").replace(/,""(?=[,)])/g, "");
    if (text.startsWith("IF(")) text = /,((?:DATE|DAY)\([^()]*\)(?:\+\d+)?|[$\w]+\+\d+)\)+$/.exec(text)?.[1] ?? "";
    for (let depth = 0; depth < 3; depth++)
      text = text.replace(/(DATE|DAY)\(([^()]*)\)/g, (_, name: string, list: string) =>
        String(FUNCTIONS[name]!(...list.split(",").map(total))),
      );
    if (Number.isFinite(total(text))) cell.value = total(text);
  }
}
