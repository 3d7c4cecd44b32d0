import { range, unique } from "../../shared/lists.ts";
import { Random } from "../../shared/random.ts";
import type { Texts } from "../texts/index.ts";
import { WORKDAYS } from "../ward/day-types.ts";
import { Precedent, type PrecedentSources } from "../ward/precedent.ts";
import type { Sample } from "../ward/sample.ts";

/** The ways in which luck might have made her month differently. Days away stay where they are. */
export type Shuffle =
  /** Each day's crews stay, and anybody may be in them. */
  | "people"
  /** The same, among those who work the same parts of the day. */
  | "peers"
  /** The same, among those who work that day. */
  | "shifts"
  /** Each person keeps her shifts, on other days. */
  | "days"
  /** Whole days change places. */
  | "dates"
  /** The same, workdays among themselves and rest days among themselves. */
  | "weekdays";

/** The latest month is shuffled until this many cells have been dealt, and each earlier one a sixth as much. */
const DEALT = { latest: 14_000, earlier: 2400 };
const SHUFFLES = { least: 1, most: 30 };

/** Her months as the families of habit read them: beside each, the months that luck might have made instead. */
export class Past extends Precedent {
  readonly latest: Sample;
  private readonly shuffles = new Map<string, Sample[]>();
  private readonly peerClasses: number[];

  constructor(
    sources: PrecedentSources,
    readonly say: Texts["learned"],
  ) {
    super(sources);
    this.latest = this.months[0]!;
    const repertoires = this.everybody.map((person) =>
      this.parts.map(({ mask }) => this.ever(person, mask) > 0).join(),
    );
    const known = unique(repertoires);
    this.peerClasses = repertoires.map((repertoire) => known.indexOf(repertoire));
  }

  shuffled(month: Sample, shuffle: Shuffle): Sample[] {
    const age = this.months.indexOf(month);
    const key = `${age} ${shuffle}`;
    const known = this.shuffles.get(key);
    if (known) return known;
    const wanted = (age === 0 ? DEALT.latest : DEALT.earlier) / (month.days.length * month.rows.length);
    const times =
      shuffle === "dates" || shuffle === "weekdays"
        ? SHUFFLES.most
        : Math.max(SHUFFLES.least, Math.min(SHUFFLES.most, Math.ceil(wanted)));
    const random = new Random(age + 1);
    const samples = range(times).map(() => this.shuffle(month, shuffle, random));
    this.shuffles.set(key, samples);
    return samples;
  }

  private shuffle(month: Sample, shuffle: Shuffle, random: Random): Sample {
    if (shuffle === "dates") return month.redated(random, () => true);
    if (shuffle === "weekdays") return month.redated(random, ({ type }) => WORKDAYS.includes(type));
    const moves = shuffle === "shifts" ? this.onWard : this.there;
    return month.shuffled(random, shuffle === "days" ? "person" : "day", (shift, person) =>
      !moves[shift] ? -1 : shuffle === "peers" ? this.peerClasses[person]! : 0,
    );
  }
}
