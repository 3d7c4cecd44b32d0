import { MAP_SIDE, type TradeoffResult, type TradeoffSettings } from "../../../shared/api/tradeoffs.ts";
import { InputError } from "../../../shared/input-error.ts";
import { range } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import { rounded } from "../../../shared/rules/kind.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { Move } from "../../solver/anneal/move.ts";
import { ScoredRoster } from "../../solver/anneal/scored-roster.ts";
import { type Measure, walk } from "../../solver/anneal/walk.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import { isClean } from "../../solver/search/best.ts";
import { engineRun } from "../../solver/search/runner.ts";
import type { Work } from "../../solver/search/work.ts";
import { outcomeOf, shiftsIn } from "../outcome.ts";
import { blended, GENERATIONS, Territory } from "./genetic.ts";
import { Variances } from "./variances.ts";

/** Steps for each cell of the roster: to mend a place's roster, and to improve it. A corner gets so many times more. */
const MENDING = 4000;
const IMPROVING = 60;
const CORNER = 8;
/** The shares of the time by which the generations, the mending and the improving must be over. */
const DEADLINES = { breeding: 0.3, mending: 0.5, improving: 0.97 };

/** One place's blend of the four variances. */
class Fitness implements Measure {
  value: number;
  private readonly undoing = new Move();

  constructor(
    private readonly variances: Variances,
    private readonly cells: Uint8Array,
    private readonly days: number,
    private readonly weights: readonly number[],
  ) {
    this.value = blended(weights, variances.of(cells));
  }

  weigh(move: Move): number {
    this.undoing.invert(move, this.cells, this.days);
    return this.make(move);
  }

  settle(_: Move, made: boolean): void {
    if (!made) this.make(this.undoing);
  }

  private make(move: Move): number {
    move.writeTo(this.cells, this.days);
    this.value = blended(
      this.weights,
      this.variances.after(this.cells, move.nurse.subarray(0, move.rows), move.day.subarray(0, move.count[0])),
    );
    return this.value;
  }
}

/** Sakaguchi's map: the paper's run, and then each place improved under its own weights and the ward's rules. */
export function territorial(problem: Problem, { seconds, seed }: TradeoffSettings): Running<TradeoffResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  if (shiftsIn(ward, "evening", "night").length === 0)
    throw new InputError(
      "territorial evens out evenings and nights, and this ward has none. Give its shifts their times or `part`.",
    );
  const model = modelFor(problem);
  const random = new Random(seed);
  const variances = new Variances(ward);
  const territory = new Territory(ward, model, variances, random);
  const size = model.nurses * model.days;
  const map: Uint8Array[] = [];
  let faithful: number[] | undefined;

  function* breeding(): Work {
    for (let generation = 0; generation < GENERATIONS; generation++) {
      territory.breed();
      yield size;
    }
  }

  function* improve(place: number, cells: Uint8Array): Work {
    const isCorner =
      [0, MAP_SIDE - 1].includes(place % MAP_SIDE) && [0, MAP_SIDE - 1].includes(Math.floor(place / MAP_SIDE));
    // What one nurse's one day more or less does to the fitness. It counts as half of the ward's dearest preference.
    const unit = 1 / (model.nurses * territory.scales[0]!);
    const plan = {
      steps: IMPROVING * size * (isCorner ? CORNER : 1),
      hot: unit / 2,
      cold: unit / 100,
      costWeight: (2 * unit) / model.dearest,
      costSlack: Infinity,
    };
    const deadline =
      clock.spent + ((DEADLINES.improving - clock.spent) * (isCorner ? CORNER : 2)) / (CORNER + MAP_SIDE ** 2 - place);
    yield* clock.until(
      deadline,
      walk(model, cells, new Fitness(variances, cells.slice(), model.days, territory.weights[place]!), plan, random),
    );
  }

  function* work(): Work {
    yield* clock.until(DEADLINES.breeding, breeding());
    faithful = range(4).map((k) => rounded(Math.min(...territory.individuals.map(({ objectives }) => objectives[k]!))));
    const scored = new ScoredRoster(model, territory.individuals[0]!.cells.slice());
    for (const [place, { cells }] of territory.individuals.entries()) {
      scored.load(cells);
      // On a ward with more rules than cover, the engine mends the first roster, and each later place starts from a neighbour's.
      if (isClean(scored.score())) map[place] = cells.slice();
      else if (place > 0) map[place] = map[place % MAP_SIDE ? place - 1 : place - MAP_SIDE]!.slice();
      else {
        const { lane, work: mending } = engineRun(model, MENDING * size, seed, cells);
        yield* clock.until(DEADLINES.mending, mending);
        map[place] = lane.best.cells.slice();
      }
      yield* improve(place, map[place]);
      clock.done = (place + 1) / MAP_SIDE ** 2;
    }
  }

  const counting = new Variances(ward);
  return runningOf(clock, work(), () => ({
    faithful,
    options: territory.individuals.map((one, place) => {
      const cells = map[place] ?? map.at(-1) ?? one.cells;
      return { ...outcomeOf(ward, cells), objectives: counting.of(cells).map(rounded) };
    }),
  }));
}
