/** Small wards whose months are dealt day by day, with no solver, so that a test can put in one habit and nothing else. */
import { sentenceOf } from "../../addin/rules/sentence.ts";
import { countOf, range } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import { addDays } from "../../shared/ward/calendar.ts";
import { en, fileOf, monthTable, wardIn } from "./books.ts";

export const NAMES = "Ada Bea Cy Di Eve Flo Gil Hal Ivy Jo Kit Lu Max Nan Oz Pia".split(" ");
/** Every month has four weeks, from a Monday. The first starts on 1 February 2027. */
export const DAYS = 28;
export const [MON, TUE, WED, THU, FRI, SAT, SUN] = range(7);

export const isShift = (mark) => /^[DEN]$/.test(mark ?? "");
const TOO_SOON = { N: ["D", "E"], E: ["D"] };

/** Nobody starts too soon after a late shift, or works a sixth day running. */
export const isRested = ({ row, mark }) => !TOO_SOON[row.at(-1)]?.includes(mark) && countOf(row.slice(-5), isShift) < 5;

const hadLately = (row, mark) => countOf(row.slice(-14), isShift) + countOf(row.slice(-DAYS), (had) => had === mark);

/**
 * Each day's crews go to those who have had least of late, give or take some luck. `given` settles a cell beforehand, and `may`
 * rules a shift out. Each is told the name, the day, her row so far and today's marks.
 */
export function deal({ people = 12, months = 1, crews = { N: 2, E: 2, D: 3 }, seed = 1, ...habits } = {}) {
  const { given = () => undefined, may = () => true, rested = isRested } = habits;
  const random = new Random(seed);
  const rows = Object.fromEntries(NAMES.slice(0, people).map((name) => [name, []]));
  for (const day of range(months * DAYS)) {
    const today = {};
    const turn = (name, mark) => ({ name, mark, day, weekday: day % 7, row: rows[name], today });
    for (const name in rows) today[name] = given(turn(name));
    for (const [mark, size] of Object.entries(crews))
      while (countOf(Object.values(today), (has) => has === mark) < size) {
        const [next] = Object.keys(rows)
          .filter((name) => !today[name] && rested(turn(name, mark)) && may(turn(name, mark)))
          .map((name) => ({
            name,
            place: hadLately(rows[name], mark) + 5 * random.fraction(),
          }))
          .sort((a, b) => a.place - b.place);
        if (!next) break;
        today[next.name] = mark;
      }
    for (const name in rows) rows[name].push(today[name] ?? "OFF");
  }
  return rows;
}

export const mapRows = (rows, change) =>
  Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, change(row, name)]));

export const sheetOfMonth = (rows, month, name = `Period ${month + 1}`) =>
  monthTable(
    name,
    addDays("2027-02-01", month * DAYS),
    mapRows(rows, (row) => range(DAYS).map((day) => row[month * DAYS + day] ?? "")),
  );

/** The sheets `Period 1`, `Period 2` and so on, and then an empty `Next`. */
export function workbookWith(rows) {
  const months = Object.values(rows)[0].length / DAYS;
  return fileOf([...range(months).map((month) => sheetOfMonth(rows, month)), sheetOfMonth(rows, months, "Next")]);
}

export const learnedFrom = (rows) => wardIn(workbookWith(rows), "Next");

export const rulesOf = ({ setup }, ...kinds) => setup.rules.filter(({ kind }) => kinds.includes(kind));

export const sentencesOf = (ward, ...kinds) => rulesOf(ward, ...kinds).map((rule) => sentenceOf(rule, en));

/** The people whom a rule is for, by name. */
export const peopleUnder = ({ people }, { who }) =>
  people
    .filter(({ name, groups }) => who.length === 0 || [name, ...groups].some((one) => who.includes(one)))
    .map(({ name }) => name);

/** Types marks into a month's sheet, by name and then by day. */
export const retype = (file, sheet, marks) =>
  file.write({
    edit: [
      {
        sheet,
        cells: Object.entries(marks).flatMap(([name, days]) =>
          Object.entries(days).map(([day, value]) => ({
            row: 2 + NAMES.indexOf(name),
            column: 1 + Number(day),
            value,
          })),
        ),
      },
    ],
  });
