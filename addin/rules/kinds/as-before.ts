import { countOf, groupBy, mean, range } from "../../../shared/lists.ts";
import type { Rule } from "../../../shared/rules/index.ts";
import { REST_DAYS, WORKDAYS } from "../../ward/day-types.ts";
import type { Precedent, Shifts } from "../../ward/precedent.ts";
import { DAY_TYPES, HOLIDAY, type Mask } from "../../ward/sample.ts";
import { WHO } from "../columns.ts";
import type { Bounds } from "../kind.ts";
import { FIRMNESS, type Kind, weightOf } from "../kind.ts";
import type { Scope } from "../scope.ts";

/** Beside the rule's own weight. What she has never done outweighs a load; what may be luck only breaks a tie. */
const SHARES = { limit: 3, never: 1.5, likely: 0.5, luck: 0.1, mix: 0.05 };
/** It is no luck that she has never done it, if luck would have this often: for a kind of shift, a single mark, and so on. */
const NEVER = { kind: 1, mark: 3, weekend: 2, weekdays: 2.5, rest: 1 };
/** A month may hold this many days more, or fewer, than any of hers. */
const MORE_DAYS = 2;
/** The mix of marks is taken from so many months. */
const MIX_MONTHS = 2;

type Price = Pick<Rule, "weight" | "firm">;

/** The wishes that keep a month like hers, where no rule of her own says otherwise. */
class Wishes {
  private readonly never: Price;
  private readonly limit: Price;
  private readonly doubtful: Price;
  private readonly likely: Price;
  private readonly luck: Price;

  constructor(
    private readonly past: Precedent,
    private readonly scope: Scope,
    private readonly people: readonly number[],
    private readonly weight: number,
    private readonly isFirm: boolean,
  ) {
    this.never = this.price(SHARES.never, FIRMNESS.habits);
    this.limit = this.price(SHARES.limit, FIRMNESS.limits);
    this.doubtful = this.price(SHARES.never, FIRMNESS.loads);
    this.likely = this.price(SHARES.likely, FIRMNESS.loads);
    this.luck = this.price(SHARES.luck);
  }

  /** Nobody gets a part of the day, or a mark, that she has never had. */
  shifts(): Rule[] {
    const { past } = this;
    return past.parts.flatMap((part) => [
      ...this.keptFrom(part, NEVER.kind, () => true),
      ...part.marks
        .filter(() => part.marks.length > 1)
        .flatMap((mark) =>
          this.keptFrom(
            mark,
            past.isReserved(mark.mask) ? 0.5 : NEVER.mark,
            (person) => past.ever(person, part.mask) > 0,
          ),
        ),
    ]);
  }

  /** Nobody works on a day of the week that she never has. */
  weekdays(): Rule[] {
    const { past, scope } = this;
    const people = this.people.filter((person) => !this.isFreed(person, past.onWard));
    const neverOf = (person: number): { weekend: boolean; types: number[]; isLikely: boolean } => {
      const weekend = past.daysMissed(person, [6, 0]) >= NEVER.weekend;
      const types = range(7).filter((type) => past.daysMissed(person, [type]) >= 1 && !(weekend && type % 6 === 0));
      return { weekend, types, isLikely: past.daysMissed(person, types) >= NEVER.weekdays };
    };
    return scope.alike(people, neverOf).flatMap(({ who = scope.names(people), weekend, types, isLikely }) => {
      const rule = { kind: "count" as const, who, shifts: past.idsIn(past.onWard), max: 0 };
      return [
        ...(weekend ? [{ ...rule, on: this.datesOf([6, 0], "weekday"), ...this.limit }] : []),
        ...(types.length > 0
          ? [{ ...rule, on: this.datesOf(types, "weekday"), ...(isLikely ? this.likely : this.luck) }]
          : []),
      ];
    });
  }

  /** No mark follows one that it has never followed. */
  sequences(): Rule[] {
    const { past } = this;
    const rest = past.named(["off"]);
    const filled = past.shifts.filter(({ typedOnly, role }) => !typedOnly && role !== "off");
    const steps = [
      ...filled.map(({ id, role }) => ({
        ...past.named([id]),
        kind: past.where((shift) => shift.role === role),
        isLate: role !== "day",
      })),
      { ...rest, kind: rest.mask, isLate: false },
    ];
    return steps.flatMap((first) => {
      const priced = steps.flatMap((then) => {
        const missed = past.pairsMissed(first.mask, then.mask);
        const isStructure = past.shifts.some(
          ({ continues }, shift) =>
            continues && (then.mask[shift] || past.named([continues]).mask.some((is, at) => is && first.mask[at])),
        );
        if (missed === undefined || isStructure || this.isOverruled("pattern", first.mask, then.mask)) return [];
        const isKindNever = past.pairsMissed(first.kind, then.kind) !== undefined;
        const takesRest = this.scope.marks.takesRest(first.names, then.names);
        const evidence = isKindNever ? 1 : missed / (takesRest && first.isLate ? NEVER.rest : NEVER.mark);
        return [{ then, price: evidence >= 1 && !takesRest ? this.never : this.priceOf(evidence) }];
      });
      return [...groupBy(priced, ({ price }) => price)].map(
        ([price, some]): Rule => ({
          kind: "pattern",
          sequence: [past.idsIn(first.mask), some.flatMap(({ then }) => past.idsIn(then.mask))],
          ...price,
        }),
      );
    });
  }

  /** No run of work, or of late shifts, is longer than her longest. */
  runs(): Rule[] {
    const { past } = this;
    return [past.onWard, ...past.parts.slice(1).map(({ mask }) => mask)].flatMap((mask): Rule[] => {
      const max = past.runs(mask).reduce((most, length) => Math.max(most, length), 0);
      const shifts = past.idsIn(mask === past.onWard ? past.work : mask);
      const isIdle = max === 0 || (max === 1 && mask !== past.onWard) || max >= this.scope.month.dates.length / 2;
      return isIdle || this.isOverruled("run", mask) ? [] : [{ kind: "run", shifts, max, ...this.limit }];
    });
  }

  /** Nobody has more late shifts than anybody has had, nor many more or fewer days than she has. */
  totals(): Rule[] {
    const { past, scope } = this;
    const days = scope.month.dates.length;
    const ofParts = past.parts.slice(1).flatMap(({ mask }): Rule[] => {
      const max = Math.ceil(Math.max(...past.everybody.map((person) => past.mostInMonth(person, mask, days))) - 0.3);
      return this.isOverruled("count", mask) ? [] : [{ kind: "count", shifts: past.idsIn(mask), max, ...this.limit }];
    });
    const now = past.sampleOf(
      scope.month.dates,
      scope.month.people.map((_, person) => scope.credited(person)),
    );
    const boundsOf = (person: number, margin: number): Bounds => {
      const rates = past.months.flatMap((month) => {
        const there = month.times(person, past.there);
        return there >= 0.5 * month.days.length ? [month.times(person, past.onWard) / there] : [];
      });
      if (rates.length === 0 || this.isFreed(person, past.onWard)) return {};
      const open = countOf(scope.credited(person), (shift) => shift === undefined) + now.times(person, past.there);
      const min = Math.floor(Math.min(...rates) * open) - margin;
      return { ...(min > 0 && { min }), max: Math.ceil(Math.max(...rates) * open) + margin };
    };
    const doubles = past.where(({ role, also }) => role === "night" && Boolean(also?.includes("day")));
    const ofDoubles =
      past.total(doubles) === 0
        ? []
        : scope.alike(this.people, (person) => ({ max: Math.ceil(past.mostInMonth(person, doubles, days)) + 1 }));
    const within = (margin: number, price: Price): Rule[] =>
      scope
        .alike(this.people, (person) => boundsOf(person, margin))
        .flatMap((bounds): Rule[] =>
          bounds.max === undefined ? [] : [{ kind: "count", shifts: past.idsIn(past.onWard), ...bounds, ...price }],
        );
    return [
      ...ofParts,
      ...ofDoubles.map((bounds): Rule => ({ kind: "count", shifts: past.idsIn(doubles), ...bounds, ...this.likely })),
      ...(this.isOverruled("count", past.onWard) ? [] : [...within(MORE_DAYS, this.never), ...within(0, this.luck)]),
    ];
  }

  /** Where a part of the day has several marks, each of the rarer ones is used about as much as she used it. */
  mix(): Rule[] {
    const { past } = this;
    const lesser = new Map(past.parts.flatMap(({ marks }) => marks.slice(1)).map((mark) => [mark.names[0], mark.mask]));
    const mains = past.parts
      .flatMap(({ marks }) => (marks.length > 1 ? marks.slice(0, 1) : []))
      .map(({ mask }) => mask);
    const recent = past.months.slice(0, MIX_MONTHS);
    const everybody = { kind: "cover" as const, who: this.scope.names(range(this.scope.month.people.length)) };
    return [...lesser.values(), ...mains].flatMap((mask) => {
      if (this.isOverruled("cover", mask)) return [];
      const common = { ...everybody, shifts: past.idsIn(mask) };
      const ceilings = [WORKDAYS, REST_DAYS].flatMap((types): Rule[] => {
        const max = Math.max(...past.crews(mask, types));
        const isWorthIt = max === 0 || (max > 0 && !mains.includes(mask));
        return isWorthIt
          ? [
              {
                ...common,
                on: this.datesOf(types),
                max,
                ...(max === 0 ? this.never : this.likely),
              },
            ]
          : [];
      });
      const usual = (mains.includes(mask) ? [] : DAY_TYPES).map((type): Rule => {
        const crew = mean(past.crews(mask, type % HOLIDAY === 0 ? [0, HOLIDAY] : [type], recent));
        return {
          ...common,
          on: this.datesOf([type]),
          min: Math.floor(crew + 0.25),
          max: Math.ceil(Math.max(0, crew - 0.4)),
          ...this.price(SHARES.mix),
        };
      });
      return [...ceilings, ...usual];
    });
  }

  private price(share: number, firm?: number): Price {
    return { weight: share * this.weight, firm: this.isFirm ? firm : undefined };
  }

  /** By the evidence, as a share of what rules luck out. */
  private priceOf(evidence: number): Price {
    return evidence >= 1 ? this.limit : evidence >= 0.4 ? this.doubtful : this.luck;
  }

  private datesOf(types: readonly number[], by: "type" | "weekday" = "type"): string[] {
    return this.past.daysOf(this.scope.month.dates).flatMap((day) => (types.includes(day[by]) ? day.date : []));
  }

  private keptFrom({ mask }: Shifts, enough: number, mayBe: (person: number) => boolean): Rule[] {
    const { past } = this;
    const strangers = this.people.filter(
      (person) => mayBe(person) && past.shiftsMissed(person, mask) > 0 && !this.isFreed(person, mask),
    );
    return [...groupBy(strangers, (person) => this.priceOf(past.shiftsMissed(person, mask) / enough))].map(
      ([price, some]): Rule => ({
        kind: "count",
        who: this.scope.names(some),
        shifts: past.idsIn(mask),
        max: 0,
        ...price,
      }),
    );
  }

  private touches(names: readonly string[], mask: Mask): boolean {
    return this.past
      .named(names.length > 0 ? [...names] : ["work"])
      .mask.some((isMeant, shift) => isMeant && mask[shift]);
  }

  /** She has changed or removed a learned rule of this kind about these shifts, so that the past no longer speaks for her. */
  private isOverruled(kind: string, ...masks: Mask[]): boolean {
    return (this.scope.month.overruled ?? []).some(
      (rule) => rule.kind === kind && masks.every((mask) => this.touches(rule.shifts, mask)),
    );
  }

  /** She has asked for these shifts for this person, or taken away the rule that kept her from them. */
  private isFreed(person: number, mask: Mask): boolean {
    const { scope } = this;
    const isHers = ({ who }: { who: string[] }): boolean => who.length > 0 && scope.members(who).includes(person);
    const lifted = (scope.month.overruled ?? []).some(
      (rule) =>
        isHers(rule) &&
        (rule.kind === "avoids" ? this.touches(rule.shifts, mask) : ["only", "noShifts"].includes(rule.kind)),
    );
    return (
      lifted ||
      [...scope.rulesOf("wants"), ...scope.rulesOf("count")].some(
        (rule) => !rule.evidence && isHers(rule) && this.touches(rule.shifts, mask),
      )
    );
  }
}

/** When in doubt, do as she did: what her own months never had is used only when nothing else will do. */
export const asBefore: Kind<{ who: string[] }> = {
  heading: "people",
  columns: { who: WHO },

  compile(rule, scope, people) {
    const { precedent } = scope.month;
    if (!precedent?.months.length) return [];
    // The past is a guide and no law, so a Must is taken as High.
    const weight = weightOf(rule) ?? weightOf({ importance: "high" }) ?? 0;
    const wishes = new Wishes(
      precedent,
      scope,
      people,
      weight,
      rule.importance === "must" || rule.importance === "high",
    );
    return [
      wishes.shifts(),
      wishes.weekdays(),
      wishes.sequences(),
      wishes.runs(),
      wishes.totals(),
      wishes.mix(),
    ].flat();
  },
};
