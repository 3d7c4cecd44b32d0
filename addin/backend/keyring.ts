import * as z from "zod";
import { Disguise } from "../../shared/api/disguise.ts";
import { type Ticket, ticketSchema } from "../../shared/api/job.ts";
import type { WardMonth } from "../problem/ward-month.ts";

const ITEM = "Wardsheet tickets, format 1";
const MOST_KEPT = 300;

/** `month` tells which roster it is for, and gives away no name. An `open` fill has not been written to the sheet. */
const entriesSchema = z.array(ticketSchema.extend({ month: z.string(), open: z.boolean() })).catch([]);
type Entries = z.infer<typeof entriesSchema>;

const monthUnder = (key: string, { dates, people }: WardMonth): string =>
  new Disguise(key).person(JSON.stringify([dates[0], people.map(({ name }) => name).sort()]));

/**
 * The tickets of the jobs sent from this computer. The workbook keeps those of the steps that stand; these also cover a
 * fill that was undone, or that the pane was closed on. Storage that is switched off loses only that.
 */
export class Keyring {
  constructor(private readonly storage: () => Pick<Storage, "getItem" | "setItem">) {}

  all(): Entries {
    try {
      return entriesSchema.parse(JSON.parse(this.storage().getItem(ITEM) ?? "[]"));
    } catch {
      return [];
    }
  }

  add(ticket: Ticket, ward: WardMonth, open: boolean): void {
    this.store([...this.all(), { ...ticket, month: monthUnder(ticket.key, ward), open }].slice(-MOST_KEPT));
  }

  openFor(ward: WardMonth): Ticket | undefined {
    return this.all().findLast(({ key, month, open }) => open && month === monthUnder(key, ward));
  }

  close(ward: WardMonth): void {
    this.store(
      this.all().map((entry) => ({ ...entry, open: entry.open && entry.month !== monthUnder(entry.key, ward) })),
    );
  }

  private store(entries: Entries): void {
    try {
      this.storage().setItem(ITEM, JSON.stringify(entries));
    } catch {
      // See above.
    }
  }
}
