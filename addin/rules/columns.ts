/** The columns of the Rules sheet. */
export const COLUMN = {
  kind: 0,
  who: 1,
  shifts: 2,
  on: 3,
  atLeast: 4,
  atMost: 5,
  inDays: 6,
  with: 7,
  importance: 8,
  evidence: 9,
} as const;

/** The value of each thing that a cell can hold. An empty list means all. */
export interface Holdings {
  people: string[];
  shifts: string[];
  /** One list of shifts for each day. */
  steps: string[][];
  days: string[];
  weekday: string | undefined;
  time: string | undefined;
  number: number | undefined;
}

export interface Column<H extends keyof Holdings = keyof Holdings> {
  holds: H;
  at: number;
  required?: boolean;
  /** A count of days, from 1 to 366. */
  isDays?: boolean;
  /** What one step of easing the rule adds to this number. */
  easedBy?: number;
  /** What an empty cell stands for, where a sentence has to say it. */
  usual?: string | number;
}

/** For each of a kind's fields, a column that holds its type. */
export type Columns<Fields> = {
  [F in keyof Fields]-?: Column<{ [H in keyof Holdings]: Fields[F] extends Holdings[H] ? H : never }[keyof Holdings]>;
};

export const WHO: Column<"people"> = { holds: "people", at: COLUMN.who };
export const WITH: Column<"people"> = { holds: "people", at: COLUMN.with };
export const SHIFTS: Column<"shifts"> = { holds: "shifts", at: COLUMN.shifts };
export const STEPS: Column<"steps"> = { holds: "steps", at: COLUMN.shifts, required: true };
export const ON: Column<"days"> = { holds: "days", at: COLUMN.on };
export const WEEK_START: Column<"weekday"> = { holds: "weekday", at: COLUMN.on, usual: "Mon" };
export const MIN: Column<"number"> = { holds: "number", at: COLUMN.atLeast, easedBy: -1 };
export const MAX: Column<"number"> = { holds: "number", at: COLUMN.atMost, easedBy: 1 };
export const IN_DAYS: Column<"number"> = { holds: "number", at: COLUMN.inDays, isDays: true };

/** A number that is no bound, such as a cost. */
export const figureAt = (at: number): Column<"number"> => ({ holds: "number", at });

export const required = <H extends keyof Holdings>(column: Column<H>): Column<H> => ({ ...column, required: true });

export const isList = ({ holds }: Column): boolean => ["people", "shifts", "steps", "days"].includes(holds);
