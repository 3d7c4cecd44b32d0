import { countOf, groupBy, mean, range, shareOf, sum } from "../../../shared/lists.ts";
import { weekdayOf } from "../../../shared/ward/calendar.ts";
import { familyOf } from "../../ward/lexicon/families.ts";
import { goneDays, LONG_LEAVE, type Month } from "../../ward/month.ts";
import { keyOf } from "../../ward/spelling.ts";

/** How one mark is used in the rosters. */
export interface Use {
  /** "" for the blank. */
  key: string;
  /** Commonest first. A rare mark's other spellings are among them: `TOIL 1`, `Jan TOIL`. */
  spellings: string[];
  cells: number;
  /** By day of the usage. */
  crews: number[];
  /** How often each person has it. */
  holders: Map<string, number>;
  /** How often each mark comes on the next day. */
  next: Map<Use, number>;
  /** Its unbroken runs. */
  runs: number;
  /** Its cells in runs as long as a working week. */
  inBlocks: number;
}

interface Day {
  /** 0 is the latest. */
  month: number;
  week: number;
  /** A holiday is a Sunday. */
  weekday: number;
}

/** A mark on this share of some days is on all of them, bar a slip. */
const NEARLY_ALL = 0.85;
/** A spelling that occurs this often is a mark of its own. */
const OWN_MARK = 8;

const isRestDay = ({ weekday }: Day): boolean => weekday % 6 === 0;

/** How the marks of some months behave, whatever they mean. Rows with no marks, and days off the staff, are left out. */
export class Usage {
  /** Commonest first. */
  readonly uses: Use[];
  readonly days: Day[];
  readonly rows: (Use | undefined)[][] = [];
  readonly cells: number;
  readonly people: number;
  private readonly alikeDays: number[][];

  constructor(months: readonly Month[], holidays: ReadonlySet<string> = new Set()) {
    this.days = months.flatMap(({ dates }, month) =>
      dates.map((date, day) => ({
        month,
        week: Math.floor(day / 7),
        weekday: holidays.has(date) ? 0 : weekdayOf(date),
      })),
    );
    const useOf = this.usesBySpelling(months);
    let first = 0;
    for (const { dates, people } of months) {
      for (const { id, marks } of people) {
        const gone = goneDays(marks);
        const row = marks.map((mark, day) => (gone[day] ? undefined : useOf.get(mark)));
        if (row.some(Boolean)) this.add(keyOf(id), row, first);
      }
      first += dates.length;
    }
    this.uses = [...new Set(useOf.values())].filter(({ cells }) => cells > 0).sort((a, b) => b.cells - a.cells);
    this.cells = sum(this.uses.map(({ cells }) => cells));
    this.people = new Set(this.uses.flatMap(({ holders }) => [...holders.keys()])).size;
    const kindOf = (day: Day): string => `${day.month} ${isRestDay(day) ? day.weekday : "workday"}`;
    this.alikeDays = [...groupBy(this.days.entries(), ([, day]) => kindOf(day)).values()].map((days) =>
      days.map(([at]) => at),
    );
  }

  share(...uses: Use[]): number {
    return sum(uses.map(({ cells }) => cells)) / this.cells;
  }

  /** How much commoner it is on rest days. */
  restDayLift({ crews }: Use): number {
    const rate = (rest: boolean): number => mean(this.crewsOn(crews, (day) => isRestDay(day) === rest)) + 0.05;
    return rate(true) / rate(false);
  }

  /** How often one of `then` follows one of `first`, and how often it would by luck. */
  following(first: readonly Use[], then: readonly Use[]): { seen: number; expected: number; of: number } {
    const of = sum(first.flatMap(({ next }) => [...next.values()]));
    const seen = sum(first.flatMap(({ next }) => then.map((use) => next.get(use) ?? 0)));
    return { seen, expected: of * this.share(...then), of };
  }

  /** How much the summed crew of these marks varies among days of one kind. */
  unsteadiness(uses: readonly Use[], on?: "workdays" | "restDays"): number {
    const isMeant = ([day = 0]: number[]): boolean => !on || isRestDay(this.days[day]!) === (on === "restDays");
    const spreads = this.alikeDays.filter(isMeant).flatMap((days) => {
      const crews = days.map((day) => sum(uses.map((use) => use.crews[day] ?? 0)));
      const usual = mean(crews);
      return crews.map((crew) => (crew - usual) ** 2);
    });
    return mean(spreads);
  }

  /**
   * What is left of a crew's unsteadiness once a mark is counted in. Workdays often take up the slack, so it is enough for the
   * rest days to be steadier, if the workdays are no worse.
   */
  steadying(crew: readonly Use[], use: Use): number {
    const [all = 1, workdays = 1, restDays = 1] = ([undefined, "workdays", "restDays"] as const).map(
      (on) => (this.unsteadiness([...crew, use], on) + 0.02) / (this.unsteadiness(crew, on) + 0.02),
    );
    return workdays <= 1.1 ? Math.min(all, 2 * restDays) : all;
  }

  /** Its cells in the latest month. */
  lately({ crews }: Use): number {
    return sum(this.crewsOn(crews, ({ month }) => month === 0));
  }

  /** In how many weeks of the latest month it occurs, as a share. */
  spread({ crews }: Use): number {
    const weeks = range(Math.max(1, Math.floor(countOf(this.days, ({ month }) => month === 0) / 7)));
    return shareOf(weeks, (at) => this.crewsOn(crews, ({ month, week }) => month === 0 && week === at).some(Boolean));
  }

  /** The ward has had it lately on all workdays, or all rest days, or on certain weekdays and hardly ever else. */
  isRegular(use: Use): boolean {
    const on = (test: (day: Day) => boolean): number[] =>
      this.crewsOn(use.crews, (day) => day.month === 0 && test(day));
    if (
      [true, false].some(
        (rest) =>
          shareOf(
            on((day) => isRestDay(day) === rest),
            Boolean,
          ) >= NEARLY_ALL,
      )
    )
      return true;
    const itsDays = range(7)
      .map((weekday) => on((day) => day.weekday === weekday))
      .filter((crews) => crews.length >= 3 && crews.every(Boolean));
    return itsDays.length > 0 && sum(itsDays.flat()) >= NEARLY_ALL * this.lately(use);
  }

  /** It is regular, passes from hand to hand, and its crew hardly varies: no leave does that. */
  hasSteadyCrew(use: Use): boolean {
    return this.isRegular(use) && use.holders.size >= 4 && use.cells / use.runs < 4 && this.unsteadiness([use]) < 0.2;
  }

  private crewsOn(crews: readonly number[], test: (day: Day) => boolean): number[] {
    return this.days.flatMap((day, at) => (test(day) ? (crews[at] ?? 0) : []));
  }

  private usesBySpelling(months: readonly Month[]): Map<string, Use> {
    const times = new Map<string, number>();
    for (const { people } of months)
      for (const { marks } of people) for (const mark of marks) times.set(mark, (times.get(mark) ?? 0) + 1);
    const timesOf = (marks: readonly string[]): number => sum(marks.map((mark) => times.get(mark) ?? 0));
    const alike = groupBy(times.keys(), keyOf);
    const families = groupBy(alike, ([key, marks]) => (timesOf(marks) < OWN_MARK ? familyOf(marks[0] ?? "") : key));
    return new Map(
      [...families].flatMap(([key, members]) => {
        const spellings = members.flatMap(([, marks]) => marks).sort((a, b) => timesOf([b]) - timesOf([a]));
        const crews = this.days.map(() => 0);
        const use: Use = { key, spellings, cells: 0, crews, holders: new Map(), next: new Map(), runs: 0, inBlocks: 0 };
        return spellings.map((mark) => [mark, use] as const);
      }),
    );
  }

  private add(person: string, row: (Use | undefined)[], firstDay: number): void {
    this.rows.push(row);
    let length = 0;
    row.forEach((use, day) => {
      if (!use) return;
      const next = row[day + 1];
      use.cells++;
      use.crews[firstDay + day]!++;
      use.holders.set(person, (use.holders.get(person) ?? 0) + 1);
      if (next) use.next.set(next, (use.next.get(next) ?? 0) + 1);
      length++;
      if (next === use) return;
      use.runs++;
      if (length >= LONG_LEAVE) use.inBlocks += length;
      length = 0;
    });
  }
}
