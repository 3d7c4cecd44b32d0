import { BrokenSums } from "./broken-sums.ts";
import { AVOID_NOTHING, type Avoid, type Changes, type RepairModel, repeats } from "./model.ts";

/** Enough repairs of one size to rank. */
const MOST_FOUND = 3000;

export interface Deepened {
  /** Repairs with `size` changes. */
  found: Changes[];
  /** No repair has fewer changes than this; Infinity where there is none of the sizes asked for. */
  size: number;
}

/**
 * Finds every smallest repair by iterative deepening. Some change must mend each broken sum, so it takes the one with
 * the fewest remedies and tries each. Most absences need a few changes, and are settled here in milliseconds.
 */
export class Deepening {
  private readonly broken: BrokenSums;
  private readonly path: number[] = [];
  /** By cell. */
  private readonly changed: Uint8Array;
  /** By choice: an earlier branch has already covered the repairs that make it. */
  private readonly tried: Uint8Array;
  /** By nurse, and by day: the fewest changes that her row, or its column, still needs. */
  private readonly nurseNeeds: Int32Array;
  private readonly dayNeeds: Int32Array;
  private avoid = AVOID_NOTHING;
  private found: Changes[] = [];
  private nodesLeft = 0;
  private wasCutShort = false;

  constructor(
    private readonly model: RepairModel,
    private readonly mostFound: number = MOST_FOUND,
  ) {
    this.broken = new BrokenSums(model);
    this.changed = new Uint8Array(model.start.length);
    this.tried = new Uint8Array(model.open.length);
    this.nurseNeeds = new Int32Array(model.nurses);
    this.dayNeeds = new Int32Array(model.days);
  }

  /** Looks for repairs of `atLeast` to `atMost` changes, and gives up after so many `nodes`. */
  search(atLeast: number, avoid: Avoid, nodes: number, atMost: number = Infinity): Deepened {
    this.avoid = avoid;
    this.nodesLeft = nodes;
    for (let size = atLeast; ; size++) {
      this.found = [];
      this.wasCutShort = false;
      this.extend(size);
      if (this.found.length > 0 || this.nodesLeft <= 0) return { found: this.found, size };
      if (!this.wasCutShort || size >= atMost) return { found: [], size: Infinity };
    }
  }

  private extend(left: number): void {
    const { shifts, start } = this.model;
    if (this.broken.list.length === 0) {
      if (this.found.push([...this.path]) >= this.mostFound) this.nodesLeft = 0;
      return;
    }
    const branches = this.branches(left);
    for (const choice of branches) {
      if (this.nodesLeft-- <= 0) break;
      const cell = (choice / shifts) | 0;
      this.path.push(choice);
      if (!repeats(this.avoid, this.path)) {
        this.changed[cell] = 1;
        this.broken.change(cell * shifts + start[cell]!, choice);
        this.extend(left - 1);
        this.broken.change(choice, cell * shifts + start[cell]!);
        this.changed[cell] = 0;
      }
      this.path.pop();
      this.tried[choice] = 1;
    }
    for (const choice of branches) this.tried[choice] = 0;
  }

  /** One change mends at most one row and one column, which bounds the changes needed and narrows where they can be. */
  private branches(left: number): number[] {
    const { broken, nurseNeeds, dayNeeds, model } = this;
    if (left === 0) {
      this.wasCutShort = true;
      return [];
    }
    nurseNeeds.fill(0);
    dayNeeds.fill(0);
    let rowsNeed = 0;
    let columnsNeed = 0;
    for (const sum of broken.list) {
      const { nurse, day } = model.sums[sum]!;
      const need = broken.need(sum);
      if (nurse >= 0 && need > nurseNeeds[nurse]!) {
        rowsNeed += need - nurseNeeds[nurse]!;
        nurseNeeds[nurse] = need;
      } else if (day >= 0 && need > dayNeeds[day]!) {
        columnsNeed += need - dayNeeds[day]!;
        dayNeeds[day] = need;
      }
    }
    if (rowsNeed >= left || columnsNeed >= left) this.wasCutShort = true;
    if (rowsNeed > left || columnsNeed > left) return [];

    let fewest: number[] | undefined;
    for (const sum of broken.list) {
      const usable: number[] = [];
      for (const choice of broken.remediesFor(sum).choices) {
        const cell = (choice / model.shifts) | 0;
        if (this.changed[cell] || this.tried[choice]) continue;
        if (rowsNeed === left && nurseNeeds[(cell / model.days) | 0] === 0) continue;
        if (columnsNeed === left && dayNeeds[cell % model.days] === 0) continue;
        if (usable.push(choice) === fewest?.length) break;
      }
      if (usable.length === 0) return usable;
      if (!fewest || usable.length < fewest.length) fewest = usable;
    }
    return fewest!;
  }
}
