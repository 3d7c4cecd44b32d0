import type { Stay } from "../../shared/ward/care.ts";
import type { WardRecord } from "../records/record.ts";
import type { Setup } from "../rules/setup.ts";
import type { Layout } from "../sheet/layout.ts";
import type { Month } from "../ward/month.ts";
import type { StaffRow } from "../ward/person.ts";
import type { Book } from "../workbook/port.ts";
import type { Reading } from "./cells.ts";

/** A roster sheet, understood: what every action starts from. */
export interface WardMonth {
  book: Book;
  layout: Layout;
  /** Its own days, without last month's tail. */
  dates: string[];
  /** In the sheet's order, named as on the Staff sheet. */
  people: StaffRow[];
  /** By person and day. */
  cells: Reading[][];
  setup: Setup;
  /** The part of the setup that is on our sheets already. */
  stored: Partial<Setup>;
  /** The sheet that the rules were learned from, until they are stored. */
  learnedFrom?: string | undefined;
  /** From the Patients sheet. */
  stays: Stay[];
  record: WardRecord;
  /** The ward's finished months before this one, latest first. */
  past: Month[];
  /** No other sheet has a roster, so the months are kept on a History sheet. */
  alone: boolean;
  holidays: ReadonlySet<string>;
  /** It is rostered, and does not just hold requests. */
  worked: boolean;
}
