import { commonest, maxBy, range, shareOf } from "../../shared/lists.ts";
import { type DayLabel, dayLabelOf, firstWeekdayOf, follows, type Order } from "./day-label.ts";
import type { View } from "./view.ts";

/** A run of day headings along a row of a view. */
export interface DayAxis {
  /** The first and last rows of the heading: numbers, dates and weekdays may each have their own. */
  top: number;
  bottom: number;
  columns: number[];
  /** How many columns each day has. */
  stride: number;
  labels: DayLabel[];
}

const SHORTEST = 7;
/** Days may be several columns wide, and weeks may have totals between them. */
const WIDEST_STEP = 6;

function runsIn(view: View, row: number, order: Order): DayAxis[] {
  const found = view.columnsUsed(row).flatMap((column) => {
    const label = dayLabelOf(view.cell(row, column), order);
    return label ? [{ column, label }] : [];
  });
  const runs: DayAxis[] = [];
  for (let at = 0; at < found.length; at++) {
    const columns = [found[at]!.column];
    const labels = [found[at]!.label];
    for (let next = at + 1; next < found.length && found[next]!.column - columns.at(-1)! <= WIDEST_STEP; next++) {
      const { column, label } = found[next]!;
      const last = labels.at(-1)!;
      const step = columns.length > 2 ? columns.at(-1)! - columns.at(-2)! : 0;
      // `F1` after the 31st heads a total, and is not Friday the 1st.
      const isUnlike =
        label.day === 1 &&
        (Boolean(label.weekdays) !== Boolean(last.weekdays) ||
          (last.bare && step > 0 && column - columns.at(-1)! > Math.max(step, 2)));
      if (!follows(last, label) || isUnlike) {
        // One heading may be mistyped or missing, if the days go on in step after it.
        const isInStep = last.day && label.day === last.day + 2 && column === columns.at(-1)! + 2 * step;
        if (!isInStep) {
          if (columns.length < 3 || !last.day) break;
          continue;
        }
        columns.push(column - step);
        labels.push({ day: last.day! + 1 });
      }
      columns.push(column);
      labels.push(label);
      at = next;
    }
    const stride = commonest(columns.slice(1).map((column, k) => column - columns[k]!)) ?? 1;
    // In a row of totals, a few figures may count upwards by chance, among many that do not.
    const passedOver =
      found.filter(({ column, label }) => label.day && column > columns[0]! && column < columns.at(-1)!).length +
      2 -
      columns.length;
    if (passedOver <= columns.length / 5 || columns.length < 3)
      runs.push({ top: row, bottom: row, columns, stride, labels });
  }
  return runs;
}

const weekdaysOf = ({ labels }: DayAxis): number | undefined => firstWeekdayOf(labels.map(({ weekdays }) => weekdays));

function isCredible(run: DayAxis): boolean {
  if (run.labels[0]!.day) return shareOf(run.labels, ({ wordy }) => wordy) < 0.5;
  // A nurse's M, T, S and L can pass for weekdays, but not for all seven.
  return weekdaysOf(run) !== undefined && new Set(run.labels.map(({ weekdays }) => weekdays)).size >= 5;
}

/** A ward that numbers its shifts may head its totals 1, 2, 3, straight after the month's last day. */
function withoutTotals(view: View, run: DayAxis): DayAxis {
  const wrap = run.labels.findLastIndex(({ day, bare }) => day === 1 && bare);
  const counts = (column: number): boolean =>
    shareOf(range(6), (k) => /COUNT|SUM/i.test(view.cell(run.top + 2 + k, column)?.formula ?? "")) >= 0.3;
  if (wrap < 28 || !counts(run.columns[wrap]!)) return run;
  return { ...run, columns: run.columns.slice(0, wrap), labels: run.labels.slice(0, wrap) };
}

function longRunsIn(view: View, row: number): DayAxis[] {
  if (view.columnsUsed(row).length < SHORTEST) return [];
  const [dayFirst, monthFirst] = (["day first", "month first"] as const).map((order) =>
    runsIn(view, row, order).filter((run) => run.columns.length >= SHORTEST && isCredible(run)),
  );
  const worth = (runs: DayAxis[]): number =>
    runs.flatMap(({ labels }) => labels).reduce((total, { month }) => total + (month ? 1.1 : 1), 0);
  return maxBy([dayFirst!, monthFirst!], worth)!;
}

/** Takes in the rows beside the axis that give the same days again, as weekdays or as dates. */
function withCompanions(view: View, axis: DayAxis, others: readonly DayAxis[]): DayAxis {
  let { top, bottom, labels } = axis;
  for (const row of [1, -1, 2, -2, 3].map((offset) => axis.top + offset)) {
    const masks = axis.columns.map((column) => dayLabelOf(view.cell(row, column), "day first")?.weekdays);
    const givesWeekdays = firstWeekdayOf(masks) !== undefined && new Set(masks).size >= Math.min(5, masks.length);
    const givesDays = others.some(
      (other) => other.top === row && other.labels[0]!.day && other.columns.includes(axis.columns[1]!),
    );
    if (!givesWeekdays && !givesDays) continue;
    if (givesWeekdays && weekdaysOf({ ...axis, labels }) === undefined)
      labels = labels.map((label, k) => ({ ...label, weekdays: masks[k] }));
    top = Math.min(top, row);
    bottom = Math.max(bottom, row);
  }
  return { ...axis, top, bottom, labels };
}

const isAlike = (a: DayLabel, b: DayLabel): boolean => !a.bare === !b.bare && !a.month === !b.month;

/** A month laid out week by week starts and ends with a part of a week. */
function partWeeks(view: View, axes: readonly DayAxis[]): DayAxis[] {
  const weeks = axes.filter(({ columns, labels }) => columns.length <= 16 && labels[0]!.day);
  const [first, last] = [weeks[0], weeks.at(-1)];
  if (!first || !last || weeks.length < 2) return [];
  const partIn = (row: number, week: DayAxis, joins: (run: DayAxis) => boolean): DayAxis[] => {
    const used = view.columnsUsed(row).filter((column) => week.columns.includes(column));
    const runs = [...runsIn(view, row, "day first"), ...runsIn(view, row, "month first")];
    return runs
      .filter(
        (run) =>
          run.columns.join() === used.join() &&
          used.length < SHORTEST &&
          isAlike(run.labels[0]!, week.labels[0]!) &&
          joins(run),
      )
      .map((run) => ({ ...run, stride: week.stride }));
  };
  const before = range(first.top).flatMap((row) =>
    partIn(row, first, (run) => follows(run.labels.at(-1)!, first.labels[0]!)),
  );
  const after = range(view.height)
    .slice(last.bottom + 2)
    .flatMap((row) => partIn(row, last, (run) => follows(last.labels.at(-1)!, run.labels[0]!)));
  return [...before.slice(-1), ...after.slice(0, 1)].map((run) => withCompanions(view, run, []));
}

/** Every run of days that lies along a row of the view, top to bottom. */
export function findAxes(view: View): DayAxis[] {
  const all = range(view.height).flatMap((row) => longRunsIn(view, row).map((run) => withoutTotals(view, run)));
  // Where days are numbered, a stretch that looks like weekdays alone is somebody's shifts.
  const isNumbered = all.some(({ labels }) => labels[0]!.day && labels.length >= 14);
  const runs = all.filter(({ labels }) => labels[0]!.day || !isNumbered);
  const worth = ({ labels }: DayAxis): number =>
    (labels[0]!.day ? 1000 : 0) + labels.length + (labels[0]!.month ? 3.5 : 0);
  const axes: DayAxis[] = [];
  for (const run of runs.toSorted((a, b) => worth(b) - worth(a))) {
    const isPartOf = (axis: DayAxis): boolean =>
      run.top >= axis.top - 1 &&
      run.top <= axis.bottom + 1 &&
      run.columns[0]! <= axis.columns.at(-1)! &&
      run.columns.at(-1)! >= axis.columns[0]!;
    if (!axes.some(isPartOf)) axes.push(withCompanions(view, run, runs));
  }
  const inOrder = (list: DayAxis[]): DayAxis[] => list.sort((a, b) => a.top - b.top || a.columns[0]! - b.columns[0]!);
  return inOrder([...axes, ...partWeeks(view, inOrder(axes))]);
}

/** How sure it is that these are days, and not the numbers of the staff. */
export function strengthOf({ labels }: Pick<DayAxis, "labels">): number {
  const named = labels[0]!.day && shareOf(labels, ({ bare }) => bare) < 0.5;
  const hasWeekdays = firstWeekdayOf(labels.map(({ weekdays }) => weekdays)) !== undefined;
  return (named ? 3 : 0) + (hasWeekdays ? 3 : 0) + (labels.length >= 28 ? 1 : 0);
}
