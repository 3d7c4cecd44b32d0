import type { Area, Place } from "../workbook/address.ts";
import type { Cell, CellEdit, Value } from "../workbook/port.ts";
import type { DayLabel } from "./day-label.ts";
import type { Period } from "./period.ts";

export interface DayCell {
  /** As it stands; "" for a blank. */
  text: string;
  /** Absent where the sheet has no cell for this person and day. */
  place?: Place;
  cell?: Cell;
  /** The text of the merged cell that covers this one. */
  under?: string;
}

export interface Person {
  name: string;
  /** What the columns beside her name say, by their headings, and the heading row that she is under. */
  facts: Record<string, string>;
  place?: Place;
  cells: DayCell[];
}

/** The key in `facts` of the heading row above a person. */
export const SECTION = "§";

export interface MarkChange {
  person: Person;
  day: number;
  value: Value;
}

/** A roster's people and days, before its dates are known. */
export interface Block {
  /** `grid`: a cell for each person and day. `names`: names under each shift and day. `list`: a row for each. */
  form: "grid" | "names" | "list";
  grid: Area;
  labels: DayLabel[];
  people: Person[];
  /** The text above it. */
  title: string;
  /** For choosing between two readings of the same cells, and between sheets. */
  confidence: number;
  /** The cell edits that put these marks on the sheet. */
  edits(changes: readonly MarkChange[]): CellEdit[];
}

/** A roster as found on a sheet. */
export interface Layout extends Block, Period {
  sheet: string;
  dates: string[];
  /** Empty columns at the end that run on past the month. */
  spareDays: number;
  /** The rows of text outside the grid, where a legend may be. */
  notes: string[][];
}

export const gridEdits = (changes: readonly MarkChange[]): CellEdit[] =>
  changes.flatMap(({ person, day, value }) => {
    const { place } = person.cells[day]!;
    return place ? [{ ...place, value }] : [];
  });

/** The mark that counts for a cell. */
export const markOf = ({ text, under }: DayCell): string => under ?? text;

/** The roster's own days: not last month's tail, nor spare columns. */
export function ownDays<T>({ tailDays, spareDays }: Pick<Layout, "tailDays" | "spareDays">, days: readonly T[]): T[] {
  return days.slice(tailDays, days.length - spareDays);
}
