import { range } from "../../../shared/lists.ts";
import { kindOf, type Rule } from "../../../shared/rules/index.ts";
import { TIER } from "../../../shared/rules/kind.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Move } from "../../solver/anneal/move.ts";
import { ScoredRoster } from "../../solver/anneal/scored-roster.ts";
import type { Measure } from "../../solver/anneal/walk.ts";
import { modelFor } from "../../solver/compile/model.ts";

/** The changes that are guessed for a shift that nobody can simply take. */
const HOPELESS = 5;

/**
 * A quick guess at the changes that all possible absences would take: none if the day can do without her, one if somebody
 * who is off can step in, and more for each of that substitute's own rules that this would break.
 */
export class Fragility implements Measure {
  value = 0;
  /** The roster under the hard rules about a nurse's own row, and under those about cover. */
  private readonly own: ScoredRoster;
  private readonly cover: ScoredRoster;
  /** By choice: the changes that it would take for her to step in; Infinity if she is not off. */
  private readonly steppingIn: Float32Array;
  private readonly ofDay: Float64Array;
  private readonly isStale: Uint8Array;
  private readonly worked: number[];
  private readonly probe = new Move();
  private readonly undoing = new Move();

  constructor(
    problem: Problem,
    cells: Uint8Array,
    private readonly off: number,
  ) {
    const under = (test: (rule: Rule) => boolean): ScoredRoster => {
      const roster = new ScoredRoster(
        modelFor(
          problem,
          problem.rules.filter((rule) => rule.weight === undefined && test(rule)),
        ),
        cells.slice(),
      );
      roster.priceAll(1);
      return roster;
    };
    this.own = under((rule) => kindOf(rule).tier !== TIER.cover);
    this.cover = under((rule) => kindOf(rule).tier === TIER.cover);
    this.worked = range(problem.shifts.length).filter(
      (shift) => !problem.shifts[shift]!.off && !problem.shifts[shift]!.fixedOnly,
    );
    this.steppingIn = new Float32Array(this.own.model.open.length);
    this.ofDay = new Float64Array(problem.days);
    this.isStale = new Uint8Array(problem.days).fill(1);
    this.update(range(problem.nurses.length));
  }

  weigh(move: Move): number {
    this.undoing.invert(move, this.own.cells, this.own.model.days);
    return this.make(move);
  }

  settle(_: Move, made: boolean): void {
    if (!made) this.make(this.undoing);
  }

  private make(move: Move): number {
    for (const roster of [this.own, this.cover]) roster.attempt(move);
    for (let k = 0; k < move.count[0]!; k++) this.isStale[move.day[k]!] = 1;
    return this.update(move.nurse.subarray(0, move.rows));
  }

  private update(nurses: Iterable<number>): number {
    const { own, steppingIn, isStale, ofDay } = this;
    const { days, shifts, open } = own.model;
    for (const nurse of nurses)
      for (let day = 0, cell = nurse * days; day < days; day++, cell++)
        for (const shift of this.worked) {
          const isFree = own.cells[cell] === this.off && open[cell * shifts + shift];
          const changes = Math.fround(
            isFree ? 1 + 2 * Math.ceil(Math.max(0, own.weigh(this.probe.set(nurse, day, shift)) - 1e-6)) : Infinity,
          );
          if (steppingIn[cell * shifts + shift] !== changes) isStale[day] = 1;
          steppingIn[cell * shifts + shift] = changes;
        }
    for (let day = 0; day < days; day++) if (isStale[day]) ofDay[day] = this.changesOn(day);
    isStale.fill(0);
    this.value = ofDay.reduce((total, changes) => total + changes, 0);
    return this.value;
  }

  private changesOn(day: number): number {
    const { cover, probe, steppingIn } = this;
    const { nurses, days, shifts } = cover.model;
    let total = 0;
    for (let absent = 0; absent < nurses; absent++) {
      const shift = cover.cells[absent * days + day]!;
      if (!this.worked.includes(shift) || cover.sums.delta(probe.set(absent, day, this.off)) <= 1e-6) continue;
      let least = HOPELESS;
      for (let other = 0; other < nurses && least > 1; other++) {
        const changes = steppingIn[(other * days + day) * shifts + shift]!;
        if (changes >= least) continue;
        probe.start(absent, other);
        probe.add(0, day, this.off);
        probe.add(1, day, shift);
        if (cover.sums.delta(probe) <= 1e-6) least = changes;
      }
      total += least;
    }
    return total;
  }
}
