import { countOf, shareOf } from "../../shared/lists.ts";
import { nearest } from "../../shared/ward/nearest.ts";
import { blankIn, isWorked } from "../learn/blanks.ts";
import { countryOfText, holidaysIn } from "../learn/holidays.ts";
import { readLegend } from "../learn/legend.ts";
import { learnShifts } from "../learn/shifts.ts";
import { readCells } from "../problem/cells.ts";
import type { WardMonth } from "../problem/ward-month.ts";
import { readHistory } from "../records/history.ts";
import { isOwnSheet, nextRow } from "../records/own-sheets.ts";
import { readStays } from "../records/patients.ts";
import { storedIn } from "../records/read-sheets.ts";
import { type Answers, readRecord, withAnswers } from "../records/record.ts";
import { basisOf, findAgain, likeliest, rostersIn, startOf } from "../records/rosters.ts";
import { type Layout, markOf } from "../sheet/layout.ts";
import { monthOf } from "../sheet/month.ts";
import { notesOn } from "../sheet/read.ts";
import type { Texts } from "../texts/index.ts";
import { Refusal } from "../texts/refusal.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { BLANK, type BlankMeaning, type ShiftRow, shiftFinder } from "../ward/marks.ts";
import { type Month, overlaps, rowOf } from "../ward/month.ts";
import { keyOf } from "../ward/spelling.ts";
import { areaAround } from "../workbook/address.ts";
import type { Book } from "../workbook/port.ts";
import { sheetNamed } from "../workbook/sheet-named.ts";
import type { Question } from "./question.ts";
import { completed, fromPreset, staffAndRules } from "./ward-setup.ts";

export interface OpenOptions {
  texts: Texts;
  /** By default, any sheet that looks like the roster. */
  sheet?: string | undefined;
  /** Chooses among several rosters, which come in the workbook's order. By default, the first. */
  choose?(layouts: Layout[]): Layout | undefined;
  /** Answers given now, on top of those that the workbook remembers. */
  answers?: Answers;
  /** Last month's file. */
  previous?: Book | undefined;
  /** An unknown mark in this month is left to be asked about later. */
  patient?: boolean;
  /** For public holidays, where neither the Rules sheet nor the sheet's script tells. */
  country?: string | undefined;
}

export type Opening = { ward: WardMonth; question?: never } | { question: Question; ward?: never };

/** The other months of the same ward, latest first. A sheet is surer than the History of it. */
function otherMonths(target: Layout, month: Month, layouts: readonly Layout[], books: readonly Book[]): Month[] {
  const isSameWard = (other: Month): boolean =>
    countOf(other.people, ({ id }) => rowOf(month, id)) >= 0.5 * Math.min(other.people.length, month.people.length);
  const onSheets = layouts.filter((layout) => layout !== target && !layout.doubt).map(monthOf);
  const remembered = books
    .flatMap(readHistory)
    .filter((old) => ![month, ...onSheets].some((other) => overlaps(old, other)));
  return [...onSheets, ...remembered].filter(isSameWard).sort((a, b) => b.dates[0]!.localeCompare(a.dates[0]!));
}

function codeQuestion(layouts: readonly Layout[], mark: string, shifts: readonly ShiftRow[]): Question {
  const placesIn = ({ people }: Layout): { row: number; column: number }[] =>
    people.flatMap(({ cells }) =>
      cells.flatMap((cell) => (cell.place && keyOf(markOf(cell)) === keyOf(mark) ? [cell.place] : [])),
    );
  const layout = layouts.find((one) => placesIn(one).length > 0) ?? layouts[0]!;
  const known = shifts.map(({ id }) => id).filter((id) => keyOf(id) !== keyOf(mark));
  const [role] = rolesOfMark(mark);
  const area = placesIn(layout).length > 0 ? areaAround(placesIn(layout).slice(0, 1)) : layout.grid;
  return {
    kind: "code",
    sheet: layout.sheet,
    area,
    mark,
    known,
    role,
    sameAs: role ? undefined : nearest(mark, known),
  };
}

/** Reads a roster and all that the workbook knows of its ward. It writes nothing. */
export async function open(book: Book, options: OpenOptions): Promise<Opening> {
  const { texts, previous } = options;
  const kept = readRecord(book);
  const record = { ...kept, answers: withAnswers(kept.answers, options.answers ?? {}) };
  const { answers } = record;
  const layouts = rostersIn(book, answers);
  const wanted = options.sheet === undefined ? undefined : sheetNamed(book, options.sheet).name;
  const candidates = wanted === undefined ? likeliest(book, layouts) : layouts.filter((one) => one.sheet === wanted);
  const layout = options.choose?.(candidates) ?? candidates[0];
  if (!layout) {
    const sheet = wanted ?? book.active;
    if (book.sheets.every((one) => nextRow(one) === 0 || isOwnSheet(one)))
      return { question: { kind: "empty", sheet } };
    return {
      question: { kind: "grid", sheet, rosterSheets: [...new Set(likeliest(book, layouts).map((one) => one.sheet))] },
    };
  }
  const about = { sheet: layout.sheet, area: layout.grid };
  if (layout.doubt) return { question: { kind: "firstDate", ...about, options: layout.doubt, basis: basisOf(layout) } };

  const month = monthOf(layout);
  const books = previous ? [book, previous] : [book];
  const all = previous ? [...layouts, ...rostersIn(previous, readRecord(previous).answers, layout.start)] : layouts;
  const others = otherMonths(layout, month, all, books);
  const earlier = others.filter(({ dates }) => dates.at(-1)! < month.dates.at(-1)! && dates[0]! < month.dates[0]!);
  if (previous && earlier.length === 0) throw new Refusal((t) => t.noLastMonth);
  const months = [...earlier, month, ...others.filter((other) => !earlier.includes(other)).reverse()];
  const home = books.find((one) => Object.keys(storedIn(one)).length > 0) ?? book;
  const stored = storedIn(home);

  const textSheets = books
    .flatMap(({ sheets }) => sheets)
    .filter((sheet) => !isOwnSheet(sheet) && sheet.rows.length < 80 && !all.some((one) => one.sheet === sheet.name));
  const notes = [layout, ...all.filter((one) => others.some(({ source }) => source === one.sheet)).slice(0, 3)].flatMap(
    (one) => one.notes,
  );
  const country = countryOfText([...notes.flat(), layout.sheet, ...month.people[0]!.marks].join(" "));
  const japanese = country === "JP";
  const used = new Set(
    months.slice(0, 4).flatMap(({ people }) => people.flatMap(({ marks }) => marks.filter(Boolean).map(keyOf))),
  );
  const legend = readLegend(stored.shifts ? [] : [...notes, ...textSheets.flatMap((sheet) => notesOn(sheet))], used);

  let { shifts } = stored;
  let presetRules: WardMonth["setup"]["rules"] | undefined;
  if (!shifts) {
    const readings = months.slice(0, 6).map((one) => ({ one, blank: blankIn(one, legend) }));
    const found =
      readings.find((reading) => reading.blank === "undecided") ??
      readings.find((reading) => reading.blank && reading.blank !== "unclear");
    const unclear = readings.find((reading) => reading.blank === "unclear");
    if (!found && unclear && !answers.blank) return { question: { kind: "blank", ...about } };
    const blank = answers.blank ?? (found?.blank as BlankMeaning | undefined) ?? "undecided";
    const finished = readings
      .filter((reading) => reading.blank === blank || (answers.blank && blank !== "undecided" && reading.blank))
      .map(({ one }) => one);
    // The month in hand teaches nothing while there are earlier ones: a slip in it must not become a code.
    const teachers = finished.some((one) => earlier.includes(one))
      ? finished.filter((one) => earlier.includes(one)).slice(0, 3)
      : finished.slice(0, 1);
    if (teachers.length > 0) {
      const learned = learnShifts(teachers, legend, blank);
      const doubt = learned.doubtful.find((mark) => !answers.codes?.some((code) => keyOf(code.mark) === keyOf(mark)));
      if (doubt)
        return { question: { ...codeQuestion([layout, ...layouts], doubt, learned.shifts), role: "off" } as Question };
      shifts = learned.shifts;
    } else if (answers.preset)
      ({ shifts, rules: presetRules } = fromPreset(answers.preset, month, legend, japanese, texts));
    else return { question: { kind: "preset", ...about, people: month.people.length } };
  }
  shifts = completed(shifts, answers, japanese, !stored.shifts);
  if (shifts.every(({ role, typedOnly }) => role !== "off" || typedOnly)) throw new Refusal((t) => t.noDayOff);

  const find = shiftFinder(shifts);
  const blankRole = shifts.find(({ id }) => id === BLANK)?.role;
  const worked = (one: Month): boolean =>
    isWorked(one, blankRole ? (blankRole === "off" ? "off" : "day") : "undecided", (mark) => find(mark)?.role);
  const model = presetRules ? undefined : months.find(worked);
  if (!model && !stored.holidays && !presetRules) {
    if (!answers.preset) return { question: { kind: "preset", ...about, people: month.people.length } };
    const preset = fromPreset(answers.preset, month, legend, japanese, texts);
    presetRules = preset.rules;
    shifts = [...shifts, ...preset.shifts.filter(({ id }) => !find(id))];
  }
  const calendar = stored.holidays ?? { country: country ?? options.country, added: [], removed: [] };
  const holidays = await holidaysIn(
    calendar,
    months
      .slice(0, 6)
      .flatMap(({ dates }) => [dates[0]!, dates.at(-1)!])
      .concat(month.dates),
  );
  const { staff, rules } = staffAndRules({ book: home, stored, shifts, month, model, presetRules, holidays }, texts);

  const byKey = new Map(staff.map((row) => [keyOf(row.name), row]));
  const people = month.people.map(({ id }) => byKey.get(keyOf(id))!);
  const steps = record.steps.filter(
    (step) => step.start === startOf(layout) && findAgain(layouts, step, book) === layout,
  );
  const isFinished =
    worked(month) ||
    (steps.some(({ kind }) => kind === "fill") && shareOf(month.people, ({ marks }) => marks.some(Boolean)) > 0.5);
  const cells = readCells({ layout, staff: people, shifts, steps, worked: isFinished });
  const unknown = cells.flat().find((cell) => cell.unknown)?.unknown;
  if (unknown && !options.patient) return { question: codeQuestion([layout], unknown, shifts) };
  return {
    ward: {
      book,
      layout,
      dates: month.dates,
      people,
      cells,
      setup: { staff, shifts, rules, holidays: calendar },
      stored: home === book ? stored : {},
      learnedFrom: stored.holidays ? undefined : model?.source,
      stays: readStays(book, staff),
      record,
      past: earlier.filter(worked),
      alone: !layouts.some((one) => one !== layout && others.some(({ source }) => source === one.sheet)),
      holidays,
      worked: isFinished,
    },
  };
}
