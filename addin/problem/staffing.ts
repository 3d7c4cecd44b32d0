import type { Rule } from "../../shared/rules/index.ts";
import type { Problem } from "../../shared/ward/problem.ts";
import { overruledIn } from "../records/learned.ts";
import { FIRMNESS, WEIGHTS } from "../rules/kind.ts";
import { REST_DAYS, WORKDAYS } from "../ward/day-types.ts";
import type { WardMonth } from "./ward-month.ts";

/** She works with a crew if she had one as small on this share of such days. */
const LEAN = 0.2;

/**
 * Where the rules say next to nothing of a shift's crew on the days of an absence, as for one that runs on some days only,
 * the crew is held to what she has had on the days when it ran as it does now.
 */
export function usualStaffing(ward: WardMonth, problem: Problem, person: number, days: readonly number[]): Rule[] {
  const { precedent, dates, cells, setup, learned } = ward;
  const isOn = setup.rules.some(({ kind, importance }) => kind === "asBefore" && importance !== "off");
  if (!isOn || overruledIn(learned, setup.rules).some(({ kind }) => kind === "cover")) return [];
  const month = precedent.sampleOf(
    dates,
    cells.map((row) => row.map(({ shift }) => shift)),
  );
  return days.flatMap((day) => {
    const { date = "", type = 0 } = month.days[day] ?? {};
    return precedent.parts.flatMap(({ mask }): Rule[] => {
      if (!mask[month.row(person)[day] ?? -1]) return [];
      const [crew = 0, shifts] = [month.crews(mask)[day], precedent.idsIn(mask)];
      const isRuled = problem.rules.some(
        (rule) =>
          rule.kind === "cover" &&
          !rule.who &&
          (rule.min ?? 0) >= crew / 2 &&
          (rule.on?.includes(date) ?? true) &&
          rule.shifts?.every((id) => shifts.includes(id)),
      );
      const alike = precedent
        .crews(mask, WORKDAYS.includes(type) ? WORKDAYS : REST_DAYS)
        .filter((size) => size >= crew / 2)
        .sort((a, b) => a - b);
      const min = Math.min(crew, alike[Math.floor(LEAN * alike.length)] ?? 0);
      return isRuled || min < crew
        ? []
        : [{ kind: "cover", on: [date], shifts, min, weight: WEIGHTS.high, firm: FIRMNESS.staffing }];
    });
  });
}
