import type { Holidays } from "../ward/holidays.ts";
import type { ShiftRow } from "../ward/marks.ts";
import type { StaffRow } from "../ward/person.ts";
import type { SheetRule } from "./index.ts";

/** All that Wardsheet knows of a ward apart from its rosters: the Staff, Shifts and Rules sheets. */
export interface Setup {
  staff: StaffRow[];
  shifts: ShiftRow[];
  rules: SheetRule[];
  holidays: Holidays;
}
