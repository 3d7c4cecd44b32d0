import { sheetRule } from "../rules/index.ts";
import type { Setup } from "../rules/setup.ts";
import { wishIn } from "../sheet/wishes.ts";
import type { Texts } from "../texts/index.ts";
import { rolesOfMark } from "../ward/lexicon/dictionary.ts";
import { type Role, type ShiftRow, shiftIdOf } from "../ward/marks.ts";
import { keyOf } from "../ward/spelling.ts";
import type { Legend } from "./marks/legend.ts";

export const PRESETS = ["three-shift", "two-shift", "twelve-hour"] as const;
export type Preset = (typeof PRESETS)[number];

interface PresetShift {
  role: Role;
  /** The mark to use where the sheet has none for it: in Japanese, and otherwise. */
  marks: [string, string];
  start: string;
  end: string;
}

const SHIFTS: Record<Preset, PresetShift[]> = {
  "three-shift": [
    { role: "day", marks: ["日", "D"], start: "07:00", end: "15:00" },
    { role: "evening", marks: ["準", "E"], start: "15:00", end: "23:00" },
    { role: "night", marks: ["深", "N"], start: "23:00", end: "07:00" },
  ],
  "two-shift": [
    { role: "day", marks: ["日", "D"], start: "08:30", end: "17:00" },
    { role: "night", marks: ["入", "N"], start: "16:30", end: "24:00" },
    { role: "morning", marks: ["明", "NO"], start: "00:00", end: "09:00" },
  ],
  "twelve-hour": [
    { role: "day", marks: ["長", "LD"], start: "07:30", end: "20:00" },
    { role: "night", marks: ["夜", "N"], start: "19:30", end: "08:00" },
  ],
};

/** The shifts for which she types how many people are needed. */
export const staffedRoles = (preset: Preset): Role[] =>
  SHIFTS[preset].map(({ role }) => role).filter((role) => role !== "morning");

/** A starting point for a ward with no finished month. It takes up the marks already `typed` on the sheet, commonest first. */
export function presetSetup(
  { kind, needs }: { kind: Preset; needs: readonly number[] },
  sheet: { typed: readonly string[]; legend: Legend; japanese: boolean },
  { evidence: say }: Texts,
): Pick<Setup, "shifts" | "rules"> {
  const rolesOf = (mark: string): Role[] =>
    sheet.legend.has(keyOf(mark)) ? [sheet.legend.get(keyOf(mark))!.role] : rolesOfMark(mark);
  const seen = [...sheet.typed, ...[...sheet.legend.values()].map(({ mark }) => mark)].filter(
    (mark) => mark !== "" && !wishIn(mark, (one) => rolesOf(one).length > 0),
  );
  const shifts: ShiftRow[] = [];
  const isTaken = (mark: string): boolean => shifts.some(({ id }) => keyOf(id) === keyOf(mark));
  for (const { role, marks, ...times } of [...SHIFTS[kind], { role: "off" as const, marks: ["休", "OFF"] }]) {
    const usual = marks[sheet.japanese ? 0 : 1]!;
    const free = seen.filter((mark) => !isTaken(mark) && rolesOf(mark).includes(role));
    const mark = free.some((one) => keyOf(one) === keyOf(usual))
      ? usual
      : (free.find((one) => rolesOf(one).length === 1) ?? free[0] ?? usual);
    const { meaning = "", start, end } = sheet.legend.get(keyOf(mark)) ?? {};
    shifts.push({
      id: shiftIdOf(mark),
      role,
      meaning,
      typedOnly: false,
      ...times,
      ...(start && { start, end }),
      ...(role === "morning" && { continues: shifts.at(-1)!.id }),
    });
  }
  const idOf = (role: Role): string | undefined => shifts.find((shift) => shift.role === role && !shift.typedOnly)?.id;
  for (const mark of seen) {
    const roles = rolesOf(mark);
    if (!isTaken(mark) && roles.length === 1)
      shifts.push({
        id: shiftIdOf(mark),
        role: roles[0]!,
        meaning: "",
        typedOnly: true,
        countsAs: roles[0] === "off" ? undefined : idOf(roles[0]!),
      });
  }

  const [night, long] = [idOf("night")!, kind === "twelve-hour"];
  const late = staffedRoles(kind)
    .slice(1)
    .map((role) => [idOf(role)!]);
  const load = { shifts: ["work", "leave"], days: 28 };
  const rules = [
    ...staffedRoles(kind).map((role, k) =>
      sheetRule("cover", { shifts: [idOf(role)!], min: needs[k] ?? 0, ...(role !== "day" && { max: needs[k] ?? 0 }) }),
    ),
    sheetRule("cover", { shifts: [idOf("day")!], max: (needs[0] ?? 0) + 1, importance: "low" }),
    sheetRule("rest", { min: 11 }),
    kind === "two-shift"
      ? sheetRule("pattern", { sequence: [[idOf("morning")!], ["work"]] })
      : sheetRule("pattern", { sequence: [[night], ["off"], [idOf("day")!]], importance: "medium" }),
    sheetRule("run", { shifts: ["work"], max: long ? 3 : 5 }),
    ...(kind === "two-shift" ? [] : [sheetRule("run", { shifts: [night], max: 3 })]),
    sheetRule("count", { ...load, max: long ? 14 : 20 }),
    sheetRule("count", { ...load, min: long ? 12 : 18, importance: "medium" }),
    sheetRule("run", { shifts: ["off"], min: 2, importance: "low" }),
    sheetRule("run", { shifts: ["work"], min: 2, importance: "low" }),
    sheetRule("freeWeekends", { min: 1, importance: "medium" }),
    ...late.map((ids) => sheetRule("fair", { shifts: ids, importance: "medium" })),
    sheetRule("fair", { shifts: ["work"], on: ["restday"], importance: "low" }),
  ];
  return { shifts, rules: rules.map((rule) => ({ ...rule, evidence: say.preset })) };
}
