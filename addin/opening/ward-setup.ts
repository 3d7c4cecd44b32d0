import { tally } from "../../shared/lists.ts";
import { learn } from "../learn/learn.ts";
import type { Legend } from "../learn/legend.ts";
import { presetSetup } from "../learn/presets.ts";
import { learnStaff, newcomer } from "../learn/staff.ts";
import { findOwnSheet } from "../records/own-sheets.ts";
import { readRules } from "../records/read-rules.ts";
import type { Answers } from "../records/record.ts";
import type { SheetRule } from "../rules/index.ts";
import type { Setup } from "../rules/setup.ts";
import type { Texts } from "../texts/index.ts";
import { isWork, type ShiftRow, shiftFinder, shiftIdOf } from "../ward/marks.ts";
import type { Month } from "../ward/month.ts";
import type { StaffRow } from "../ward/person.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Book } from "../workbook/port.ts";

/** The shifts with the marks that she has explained, and with a mark for an absence. With `correcting`, her answers overrule. */
export function completed(
  shifts: readonly ShiftRow[],
  { codes = [] }: Answers,
  japanese: boolean,
  correcting: boolean,
): ShiftRow[] {
  let all = [...shifts];
  for (const { mark, role, sameAs } of codes) {
    const [known, model] = [
      shiftFinder(all)(mark),
      sameAs === undefined ? undefined : (all.find(({ id }) => id === sameAs) ?? shiftFinder(all)(sameAs)),
    ];
    const meant = model?.role ?? role;
    if (!meant || (known && !correcting)) continue;
    const countsAs =
      model?.id ??
      (isWork(meant) && !known ? all.find((shift) => shift.role === meant && !shift.typedOnly)?.id : undefined);
    const typedOnly = !known || known.typedOnly || model !== undefined || /duty|leave|absence/.test(meant);
    all = [
      ...all.filter((shift) => shift !== known),
      { id: known?.id ?? shiftIdOf(mark), meaning: "", role: meant, typedOnly, countsAs },
    ];
  }
  if (all.some(({ role }) => role === "absence")) return all;
  const id = [japanese ? "欠" : "SICK", "ABSENT", "ABSENCE"].find((mark) => !shiftFinder(all)(mark))!;
  return [...all, { id, meaning: "", role: "absence", typedOnly: true }];
}

export function fromPreset(
  preset: NonNullable<Answers["preset"]>,
  month: Month,
  legend: Legend,
  japanese: boolean,
  texts: Texts,
): Pick<Setup, "shifts" | "rules"> {
  const typed = [...tally(month.people.flatMap(({ marks }) => marks)).keys()];
  return presetSetup(preset, { typed, legend, japanese }, texts);
}

export interface Sources {
  /** Where stored sheets are looked for. */
  book: Book;
  stored: Partial<Setup>;
  shifts: ShiftRow[];
  month: Month;
  /** The finished month to learn from. */
  model: Month | undefined;
  presetRules: SheetRule[] | undefined;
  holidays: ReadonlySet<string>;
}

/** The staff and the rules: as stored where they are, and otherwise as learned. Newcomers are added to the staff. */
export function staffAndRules(
  { book, stored, shifts, month, model, presetRules, holidays }: Sources,
  texts: Texts,
): Pick<Setup, "staff" | "rules"> {
  const rulesSheet = findOwnSheet(book, "rules");
  const learned = model && !(rulesSheet && stored.staff) ? learn(model, shifts, holidays, texts) : undefined;
  const shown = learnStaff(month.people).staff;
  const onSheet = new Set([...shown, ...(model ? learnStaff(model.people).staff : [])].flatMap(({ groups }) => groups));
  const shownFor = new Map(shown.map((row) => [keyOf(row.name), row]));
  // Until the Staff sheet exists, this month's columns are the latest word on teams and skill.
  const updated = (row: StaffRow): StaffRow => {
    const now = shownFor.get(keyOf(row.name));
    const groups = now?.groups.length
      ? [...now.groups, ...row.groups.filter((group) => !onSheet.has(group))]
      : row.groups;
    return { ...row, name: now?.name ?? row.name, groups, skill: now?.skill ?? row.skill };
  };
  const known = stored.staff ?? learned?.staff.map(updated) ?? [];
  const names = new Set(known.map(({ name }) => keyOf(name)));
  const staff = [
    ...known,
    ...shown.filter(({ name }) => !names.has(keyOf(name))).map((row) => newcomer(row, known, onSheet)),
  ];
  if (rulesSheet) return { staff, rules: readRules(rulesSheet, { staff, shifts }) };

  // A learned group that the Staff sheet lacks is spelt out by name.
  const spelling = new Map(staff.flatMap(({ name, groups }) => [name, ...groups]).map((name) => [keyOf(name), name]));
  const resolved = (name: string): string[] =>
    [
      spelling.get(keyOf(name)) ??
        (learned?.staff.filter(({ groups }) => groups.includes(name)) ?? []).flatMap(
          (row) => spelling.get(keyOf(row.name)) ?? [],
        ),
    ].flat();
  const rules = (learned?.rules ?? presetRules ?? []).flatMap((rule): SheetRule[] => {
    if (!("who" in rule)) return [rule];
    const who = rule.who.flatMap(resolved);
    return who.length > 0 || rule.who.length === 0 ? [{ ...rule, who }] : [];
  });
  return { staff, rules };
}
