import { Random } from "../../../shared/random.ts";

export class Dice extends Random {
  chance(share) {
    return this.fraction() < share;
  }

  /** A whole number, with both ends included. */
  between(least, most) {
    return least + this.below(most - least + 1);
  }

  shuffled(values) {
    return this.ranked(values, () => this.fraction());
  }

  /** Highest score first. Each value is scored once, so the score may be a throw. */
  ranked(values, scoreOf) {
    return values
      .map((value) => ({ value, score: scoreOf(value) }))
      .sort((a, b) => b.score - a.score)
      .map(({ value }) => value);
  }

  /** One key of `{key: weight}`. */
  weighted(weights) {
    return this.pick(Object.entries(weights).flatMap(([key, weight]) => Array(weight).fill(key)));
  }
}
