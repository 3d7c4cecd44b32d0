import { mean } from "../../../shared/lists.ts";
import type { Gate, Total } from "../../../shared/rules/primitives.ts";
import type { Ward } from "../../../shared/ward/ward.ts";
import type { Sum } from "./compiled.ts";

/** Collects the sums that rules ask for, making each only once. */
export class SumList {
  readonly sums: Sum[] = [];
  private readonly byKey = new Map<string, Sum>();
  private readonly idOfList = new WeakMap<readonly number[], number>();
  private readonly idOfText = new Map<string, number>();
  /** Room to spell a sum out in. */
  private room = { choices: new Int32Array(), amounts: new Float64Array() };

  constructor(
    private readonly ward: Ward,
    private readonly allowed: Uint8Array,
  ) {}

  total(total: Total): Sum {
    return this.once(this.keyOf(total), () => this.expand(total));
  }

  gated(gates: readonly Gate[]): Sum {
    const key = gates
      .map(({ total, threshold, slope, offset }) => [this.keyOf(total), threshold, slope, offset])
      .join(";");
    return this.once(`gates ${key}`, () => {
      const into = this.sums.length + gates.length;
      const parts = gates.map(({ total, ...gate }) => ({ ...this.expand(total), gate: { ...gate, into } }));
      this.sums.push(...parts);
      return {
        choices: new Int32Array(),
        amounts: new Float64Array(),
        bands: [],
        nurse: parts.every(({ nurse }) => nurse === parts[0]!.nurse) ? (parts[0]?.nurse ?? -1) : -1,
        day: -1,
        step: mean(parts.map(({ step, gate }) => Math.abs(gate.slope * step || gate.offset))) || 1,
      };
    });
  }

  private once(key: string, make: () => Sum): Sum {
    let sum = this.byKey.get(key);
    if (!sum) {
      sum = make();
      this.sums.push(sum);
      this.byKey.set(key, sum);
    }
    return sum;
  }

  /** A rule passes the same long lists for each of its days, so each list is spelt out only once. */
  private keyOf({ nurses, days, perShift, onFirstDay, ofFirstNurse, perNurse, credited }: Total): string {
    const idOf = (list: readonly number[]): number => {
      if (!this.idOfList.has(list)) {
        const text = list.join();
        if (!this.idOfText.has(text)) this.idOfText.set(text, this.idOfText.size);
        this.idOfList.set(list, this.idOfText.get(text)!);
      }
      return this.idOfList.get(list)!;
    };
    const lists = [nurses, days, perShift, perNurse, onFirstDay, ofFirstNurse];
    return `${lists.map((list) => (list ? idOf(list) : "")).join()} ${credited ?? false}`;
  }

  private expand({ nurses, days, perShift, onFirstDay, ofFirstNurse, perNurse, credited }: Total): Sum {
    const { ward, allowed } = this;
    const counted = perShift.flatMap((amount, shift) => (amount ? [shift] : []));
    const most = nurses.length * days.length * perShift.length;
    if (most > this.room.choices.length) this.room = { choices: new Int32Array(most), amounts: new Float64Array(most) };
    const { choices, amounts } = this.room;
    const last = this.sums.at(-1)?.amounts;
    let [count, size, isAsLast] = [0, 0, true];
    nurses.forEach((nurse, k) => {
      for (const day of days) {
        const first = (nurse * ward.dates.length + day) * perShift.length;
        const mayBeCredited = credited && ward.fixed(nurse, day) !== undefined;
        const sizes = (k === 0 && ofFirstNurse) || (day === days[0] && onFirstDay) || perShift;
        for (const shift of mayBeCredited || sizes !== perShift ? sizes.keys() : counted) {
          const amount = sizes[mayBeCredited ? ward.credited(nurse, day, shift) : shift]! * (perNurse?.[k] ?? 1);
          if (amount === 0 || !allowed[first + shift]) continue;
          isAsLast &&= last?.[count] === amount;
          size += Math.abs(amount);
          choices[count] = first + shift;
          amounts[count++] = amount;
        }
      }
    });
    return {
      choices: choices.slice(0, count),
      // A rule's sums mostly have the same amounts, so they share one array.
      amounts: isAsLast && last?.length === count ? last : amounts.slice(0, count),
      bands: [],
      nurse: nurses.length === 1 ? nurses[0]! : -1,
      day: days.length === 1 && nurses.length !== 1 ? days[0]! : -1,
      step: size / count || 1,
    };
  }
}
