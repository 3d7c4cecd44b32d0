import { shareOf } from "../../shared/lists.ts";
import { keyOf } from "../ward/spelling.ts";
import { areaAround, cornersOf } from "../workbook/address.ts";
import { follows } from "./day-label.ts";
import type { Block, DayCell, MarkChange, Person } from "./layout.ts";

const A_MONTH = 28;

const blanks = (days: number): DayCell[] => Array.from({ length: days }, () => ({ text: "" }));

const personIn = (block: Block, name: string): Person | undefined =>
  block.people.find((person) => keyOf(person.name) === keyOf(name));

/** The same people, on the days that come next. */
function joinDays(a: Block, b: Block): Block {
  const split = a.labels.length;
  const people = [...a.people, ...b.people.filter(({ name }) => !personIn(a, name))].map((person) => ({
    ...person,
    cells: [
      ...(personIn(a, person.name)?.cells ?? blanks(split)),
      ...(personIn(b, person.name)?.cells ?? blanks(b.labels.length)),
    ],
  }));
  const within = (block: Block, changes: readonly MarkChange[], shift: number): MarkChange[] =>
    changes
      .map(({ person, day, value }) => ({
        person: { ...person, cells: person.cells.slice(shift) },
        day: day - shift,
        value,
      }))
      .filter(({ day }) => day >= 0 && day < block.labels.length);
  return {
    ...a,
    labels: [...a.labels, ...b.labels],
    people,
    edits: (changes) => [...a.edits(within(a, changes, 0)), ...b.edits(within(b, changes, split))],
  };
}

function joined(a: Block, b: Block): Block | undefined {
  if (a.form !== b.form) return undefined;
  const grid = areaAround([a, b].flatMap((block) => cornersOf(block.grid)));
  const shared = shareOf(b.people, ({ name }) => personIn(a, name));
  const sameDays =
    a.labels.length === b.labels.length &&
    a.labels.every(
      ({ day, month, weekdays }, k) =>
        day === b.labels[k]!.day && month === b.labels[k]!.month && weekdays === b.labels[k]!.weekdays,
    );
  if (sameDays && a.form === "grid" && shared < 0.3) return { ...a, grid, people: [...a.people, ...b.people] };
  const goesOn = follows(a.labels.at(-1)!, b.labels[0]!) && b.labels.length < A_MONTH;
  const opensMonth = b.labels[0]!.day === 1 && a.labels.length >= A_MONTH && b.labels.length > 7;
  return goesOn && !opensMonth && (shared >= 0.5 || a.form === "names") ? { ...joinDays(a, b), grid } : undefined;
}

/** Joins blocks that are parts of one roster: teams under repeated headings, or weeks one under another. */
export function stack(blocks: readonly Block[]): Block[] {
  const pass = (parts: readonly Block[]): Block[] => {
    const rosters: Block[] = [];
    for (const block of parts) {
      const whole = rosters.length > 0 ? joined(rosters.at(-1)!, block) : undefined;
      if (whole) rosters.pop();
      rosters.push(whole ?? block);
    }
    return rosters.length < parts.length ? pass(rosters) : rosters;
  };
  return pass(blocks);
}
