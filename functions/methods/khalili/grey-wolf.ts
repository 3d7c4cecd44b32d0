import type { TradeoffResult, TradeoffSettings } from "../../../shared/api/tradeoffs.ts";
import { InputError } from "../../../shared/input-error.ts";
import { maxBy, range, sum, tally } from "../../../shared/lists.ts";
import { Random } from "../../../shared/random.ts";
import type { Problem } from "../../../shared/ward/problem.ts";
import { Ward } from "../../../shared/ward/ward.ts";
import { ScoredRoster } from "../../solver/anneal/scored-roster.ts";
import { modelFor } from "../../solver/compile/model.ts";
import { Clock, type Running, runningOf } from "../../solver/running.ts";
import { isClean } from "../../solver/search/best.ts";
import type { Work } from "../../solver/search/work.ts";
import { mended } from "../mend.ts";
import { dayOffIn, emptyCells } from "../outcome.ts";
import { Decoder } from "./decoder.ts";
import { Objectives, type Point, tradeoffsOf, withPoint } from "./objectives.ts";

const WOLVES = 50;
const ROUNDS = 100;
const ARCHIVE = 100;
/** Each objective's range is cut into this many boxes, to tell where the archive is crowded. */
const BOXES = 6;
const MENDING_STEPS_PER_CELL = 8;

type Wolf = Point & { position: Float32Array };

/** For each wolf of the archive, how many share its box. */
function crowding(archive: readonly Wolf[]): number[] {
  const spans = range(4).map(
    (k) => [Math.min(...archive.map(({ z }) => z[k]!)), Math.max(...archive.map(({ z }) => z[k]!))] as const,
  );
  const boxes = archive.map(({ z }) =>
    spans.map(([least, most], k) => Math.floor((BOXES * (z[k]! - least)) / (most - least + 1e-9))).join(),
  );
  const counts = tally(boxes);
  return boxes.map((box) => counts.get(box)!);
}

/** Alpha, beta and delta: three of the archive, likelier from where it is sparse. */
function leadersOf(archive: readonly Wolf[], random: Random): Float32Array[] {
  const chances = crowding(archive).map((count) => 1 / count ** 2);
  return range(3).map(() => {
    let left = random.fraction() * sum(chances);
    const chosen = Math.max(
      0,
      chances.findIndex((chance) => {
        left -= chance;
        return left < 0;
      }),
    );
    if (archive.length >= 3) chances[chosen] = 0;
    return archive[chosen]!.position;
  });
}

/** Equations 37–41, with equation 36 corrected: a wolf steps from its prey's position, not its own. `a` falls from 2 to 0. */
export function hunted(
  position: Float32Array,
  leaders: readonly Float32Array[],
  a: number,
  random: Pick<Random, "fraction">,
): Float32Array {
  const next = new Float32Array(position.length);
  for (const leader of leaders)
    for (let gene = 0; gene < next.length; gene++)
      next[gene]! +=
        (leader[gene]! -
          (2 * a * random.fraction() - a) * Math.abs(2 * random.fraction() * leader[gene]! - position[gene]!)) /
        leaders.length;
  // A gene that leaves the range from 0 to 1 is reflected back, so that priorities do not tie at its ends.
  for (let gene = 0; gene < next.length; gene++) next[gene] = 1 - Math.abs(1 - (Math.abs(next[gene]!) % 2));
  return next;
}

/** Khalili's multi-objective grey wolf optimiser. Only rosters that keep every hard rule enter the archive. */
export function greyWolf(problem: Problem, { seconds, seed }: TradeoffSettings): Running<TradeoffResult> {
  const clock = new Clock(seconds);
  const ward = new Ward(problem);
  const empty = emptyCells(ward, dayOffIn(ward, "grey-wolf"));
  const objectives = new Objectives(problem, empty);
  const decoder = new Decoder(ward);
  const hard = new ScoredRoster(
    modelFor(
      problem,
      problem.rules.filter(({ weight }) => weight === undefined),
    ),
    empty.slice(),
  );
  const random = new Random(seed);
  let archive: Wolf[] = [];

  function* work(): Work {
    const pack: Float32Array[] = range(WOLVES).map(() => new Float32Array(decoder.genes).map(() => random.fraction()));
    for (let round = 0; round <= ROUNDS; round++) {
      clock.done = round / ROUNDS;
      for (const wolf of range(WOLVES)) {
        if (round > 0)
          pack[wolf] = hunted(
            pack[wolf]!,
            leadersOf(archive, random),
            2 * (1 - Math.min(1, Math.max(clock.done, clock.spent))),
            random,
          );
        let cells = decoder.decode(pack[wolf]!);
        hard.load(cells);
        let clean = isClean(hard.score());
        if (!clean && round === 0)
          yield* mended(hard.model, cells, MENDING_STEPS_PER_CELL, random, (found) => {
            [cells, clean] = [found.cells, isClean(found.score)];
          });
        if (clean) archive = withPoint(archive, { ...objectives.of(cells), position: pack[wolf]! });
        if (archive.length > ARCHIVE) {
          const crowds = crowding(archive);
          archive.splice(maxBy(range(archive.length), (k) => crowds[k]! + random.fraction())!, 1);
        }
        yield empty.length;
      }
      if (archive.length === 0)
        throw new InputError(
          "grey-wolf hands out shifts by priority, and that keeps this ward's hard rules for no wolf. Use epsilon.",
        );
    }
  }
  return runningOf(clock, work(), () => ({ options: tradeoffsOf(ward, archive) }));
}
