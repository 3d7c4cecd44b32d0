/**
 * A piece of search that can be paused. It yields the *steps* that it has taken since it last yielded: one step is one move
 * of annealing, or as long spent on something else. Counting steps, not time, makes a search repeatable.
 */
export type Work<Result = void> = Generator<number, Result>;
