import { compareInOrder, range } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import { type Compiled, EPSILON } from "../compile/compiled.ts";
import { MoveMaker, openChoices } from "./moves.ts";
import { costScale, Prices } from "./prices.ts";
import { ScoredRoster } from "./scored-roster.ts";

/** The share of moves aimed at a breach, while there is one. */
const AIMED = 0.2;
const HOT = 0.2;
const COLD = 0.2;

function randomCells({ nurses, days, shifts }: Compiled, open: Uint8Array, random: Random): Uint8Array {
  const all = range(shifts);
  return Uint8Array.from({ length: nurses * days }, (_, cell) =>
    random.pick(all.filter((shift) => open[cell * shifts + shift])),
  );
}

/** Simulated annealing, a sweep at a time. The caller sets the heat; the best roster so far is always at hand. */
export class Annealer {
  readonly best: Uint8Array;
  /** The breach in each tier, then the cost. */
  readonly bestScore: Float64Array;
  /** Moves drawn in one sweep. */
  readonly sweepSteps: number;
  private readonly roster: ScoredRoster;
  private readonly moves: MoveMaker;
  private readonly prices: Prices;
  private readonly random: Random;
  private readonly hottest: number;
  private readonly coldest: number;

  constructor(compiled: Compiled, seed: number) {
    const open = openChoices(compiled);
    const { least, most } = costScale(compiled);
    this.random = new Random(seed);
    this.roster = new ScoredRoster(compiled, randomCells(compiled, open, this.random));
    this.moves = new MoveMaker(compiled, this.roster.cells, open, this.random);
    this.prices = new Prices(this.roster, most);
    this.best = this.roster.cells.slice();
    this.bestScore = this.roster.score().slice();
    this.sweepSteps = Math.max(1000, 4 * this.best.length);
    this.hottest = HOT * most;
    this.coldest = COLD * least;
  }

  get isClean(): boolean {
    return this.bestScore[0]! + this.bestScore[1]! + this.bestScore[2]! < EPSILON;
  }

  /** Nothing is broken and nothing is charged, so no roster is better. */
  get isPerfect(): boolean {
    return this.isClean && this.bestScore[3]! < EPSILON;
  }

  /** `heat` runs from 1, where the dearest soft rule is often given up, to 0, where the cheapest seldom is. */
  sweep(heat: number): void {
    const { roster, moves, random } = this;
    const { nurses, days } = roster.compiled;
    const { troubled } = this.prices;
    const temperature = this.coldest * (this.hottest / this.coldest) ** heat;
    for (let step = 0; step < this.sweepSteps; step++) {
      const aim = troubled.length > 0 && random.fraction() < AIMED ? 2 * random.below(troubled.length / 2) : -1;
      const nurse = aim >= 0 && troubled[aim]! >= 0 ? troubled[aim]! : random.below(nurses);
      const day = aim >= 0 && troubled[aim + 1]! >= 0 ? troubled[aim + 1]! : random.below(days);
      if (!moves.draw(nurse, day) || !roster.attempt(moves.move, -temperature * Math.log(1 - random.fraction())))
        continue;
      const score = roster.score();
      if (compareInOrder(score, this.bestScore) >= 0) continue;
      this.bestScore.set(score);
      this.best.set(roster.cells);
    }
    this.prices.adjust(temperature, heat);
  }
}
