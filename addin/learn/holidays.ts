import { unique } from "../../shared/lists.ts";
import { addDays, partsOf } from "../../shared/ward/calendar.ts";
import { Refusal } from "../texts/refusal.ts";
import type { Holidays } from "../ward/holidays.ts";

const known = new Map<string, string[]>();

/** The calendars are large, so each is loaded only for a ward that needs it. */
async function publicHolidays(place: string, year: number): Promise<string[]> {
  if (place === "JP") {
    const { default: japan } = await import("@holiday-jp/holiday_jp");
    return Object.keys(japan.holidays).filter((date) => date.startsWith(String(year)));
  }
  const { default: Calendar } = await import("date-holidays");
  const [country = "", region = ""] = place.split("-");
  const calendar = new Calendar();
  if (!(country in calendar.getCountries())) throw new Refusal((t) => t.unknownCountry(place));
  calendar.init(country, region);
  // A holiday of several days is listed once.
  return calendar
    .getHolidays(year)
    .filter(({ type }) => type === "public")
    .flatMap(({ date, start, end }) =>
      Array.from({ length: Math.max(1, Math.round((end.getTime() - start.getTime()) / 86_400_000)) }, (_, day) =>
        addDays(date.slice(0, 10), day),
      ),
    );
}

/** The ward's holidays in the years that these dates fall in. */
export async function holidaysIn(
  { country, added, removed }: Holidays,
  dates: readonly string[],
): Promise<Set<string>> {
  const all = [...added];
  for (const year of country ? unique(dates.map((date) => partsOf(date).year)) : []) {
    if (!known.has(`${country} ${year}`)) known.set(`${country} ${year}`, await publicHolidays(country!, year));
    all.push(...known.get(`${country} ${year}`)!);
  }
  return new Set(all.filter((date) => !removed.includes(date)));
}

/** The country that a sheet's own script points to. Chinese has no kana, and writes its weekdays differently. */
export function countryOfText(text: string): string | undefined {
  if (/[가-힣]/.test(text)) return "KR";
  return /[ぁ-ヿ]|令和|平成|勤務|氏名|[準深]|火\s*水/.test(text) ? "JP" : undefined;
}
