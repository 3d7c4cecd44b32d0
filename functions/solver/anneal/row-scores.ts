import type { Automaton } from "../compile/automaton.ts";
import type { Model } from "../compile/model.ts";
import { type Move, ROW_CAPACITY } from "./move.ts";

/** The part of a roster's score that each row earns alone: its cells' own costs, and its path through its automaton. */
export class RowScores {
  /** By nurse: the search's price for one unit of breach in her row. */
  readonly price: Float64Array;
  /** By nurse. */
  readonly breach: Float64Array;
  /** The whole roster's cost, then its breach. */
  readonly totals = new Float64Array(2);
  private readonly automata: Automaton[];
  /** By cell: the state before it, and what it is charged. */
  private readonly state: Int32Array;
  private readonly cellCost: Float64Array;
  private readonly cellBreach: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly cells: Uint8Array,
  ) {
    const { automata, firstStates } = model;
    this.automata = automata;
    this.price = new Float64Array(model.nurses).fill(1);
    this.breach = new Float64Array(model.nurses);
    this.state = new Int32Array(cells.length);
    this.cellCost = new Float64Array(cells.length);
    this.cellBreach = new Float64Array(cells.length);
    firstStates.forEach((state, nurse) => {
      this.state[nurse * model.days] = state;
      this.rescore(nurse, 0, model.days);
    });
  }

  /** What one row of a move would add to the penalty. It follows the automaton only until it rejoins its old path. */
  delta(move: Move, row: number): number {
    const { days, shifts, choiceCost, choiceBreach } = this.model;
    const { cells, state: states, cellCost, cellBreach } = this;
    const nurse = move.nurse[row]!;
    const { next, tableOf, cost, breach } = this.automata[nurse]!;
    const end = row * ROW_CAPACITY + move.count[row]!;
    let moreCost = 0;
    let moreBreach = 0;
    let k = row * ROW_CAPACITY;
    while (k < end) {
      let day = move.day[k]!;
      let cell = nurse * days + day;
      let state = states[cell]!;
      do {
        const shift = k < end && move.day[k] === day ? move.shift[k++]! : cells[cell]!;
        const entry = tableOf[day]! + state + shift;
        const choice = cell * shifts + shift;
        moreCost += cost[entry]! + choiceCost[choice]! - cellCost[cell]!;
        moreBreach += breach[entry]! + choiceBreach[choice]! - cellBreach[cell]!;
        state = next[state + shift]!;
        cell++;
      } while (++day < days && state !== states[cell]);
    }
    return moreCost + moreBreach * this.price[nurse]!;
  }

  /** Brings a row up to date after its cells from day `first` to day `last` have changed. */
  rescore(nurse: number, first: number, last: number): void {
    const { days, shifts, choiceCost, choiceBreach } = this.model;
    const { cells, state: states, cellCost, cellBreach, totals } = this;
    const { next, tableOf, cost, breach } = this.automata[nurse]!;
    let state = states[nurse * days + first]!;
    for (
      let day = first, cell = nurse * days + first;
      day < days && (day <= last || state !== states[cell]);
      day++, cell++
    ) {
      const shift = cells[cell]!;
      const entry = tableOf[day]! + state + shift;
      const newCost = cost[entry]! + choiceCost[cell * shifts + shift]!;
      const newBreach = breach[entry]! + choiceBreach[cell * shifts + shift]!;
      totals[0]! += newCost - cellCost[cell]!;
      totals[1]! += newBreach - cellBreach[cell]!;
      this.breach[nurse]! += newBreach - cellBreach[cell]!;
      cellCost[cell] = newCost;
      cellBreach[cell] = newBreach;
      states[cell] = state;
      state = next[state + shift]!;
    }
  }
}
