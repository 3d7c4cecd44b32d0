import type { DayName } from "../../../shared/ward/calendar.ts";
import type { Importance, WardRuleKind } from "../../setup/setup.ts";
import type { Role } from "../../sheet/dictionary.ts";

/** These are stored in workbooks. A word may be added, but one that has been released must go on being read. */
export const words = {
  blank: "(blank)",
  yes: "Yes",
  no: "No",
  holidays: "Public holidays",
  except: "not",
  classes: { work: "any work", off: "any day off", leave: "any leave" },
  days: {
    Sun: "Sun",
    Mon: "Mon",
    Tue: "Tue",
    Wed: "Wed",
    Thu: "Thu",
    Fri: "Fri",
    Sat: "Sat",
    workday: "workdays",
    restday: "rest days",
    holiday: "holidays",
  } satisfies Record<DayName, string>,
  roles: {
    day: "Day shift",
    evening: "Evening shift",
    night: "Night shift",
    morning: "Morning after a night",
    duty: "Other duty",
    off: "Day off",
    leave: "Leave",
    absence: "Absence",
  } satisfies Record<Role, string>,
  importance: { must: "Must", high: "High", medium: "Medium", low: "Low", off: "Switched off" } satisfies Record<
    Importance,
    string
  >,
  kinds: {
    cover: "People on duty",
    skill: "Mean skill",
    mentor: "Never alone",
    count: "Shifts each",
    hours: "Hours each",
    weekends: "Weekends worked",
    freeWeekends: "Weekends off",
    run: "Days in a row",
    pattern: "Never this sequence",
    wants: "Wants",
    avoids: "Does not work",
    rest: "Hours of rest",
    window: "Rolling hours",
    nightHours: "Mean night hours",
    fair: "Share fairly",
    apart: "Kept apart",
    follows: "Standard pattern",
    weekHours: "Hours a week",
    grade: "Grade on duty",
    double: "Double shift",
    shiftCost: "Cost of a shift",
    census: "Patients expected",
    censusLevel: "Busy or quiet",
    floatPool: "Float pool",
    balance: "Staffing or wishes",
  } satisfies Record<WardRuleKind, string>,
};

/** Each rule as a sentence. The pane shows it with the gaps filled, and lets her fill them. [A clause] may be left empty. */
export const sentences = {
  kinds: {
    cover: "{shifts} needs {range}[ from {who}][ on {on}].",
    skill: "Mean skill[ of {who}] on {shifts} is at least {min}[ on {on}].",
    mentor: "{who} on {shifts} is with one of {with}[ on {on}].",
    count: "{who}: {range} days of {shifts}[ on {on}][ in {days} days].",
    hours: "{who}: {range} hours of {shifts}[ in {days} days].",
    weekends: "{who}: {range} weekends worked.",
    freeWeekends: "{who}: whole weekends off, at least {min}.",
    run: "{who}: {range} days of {shifts} in a row.",
    pattern: "Never {sequence}[ for {who}][, ending on {on}].",
    wants: "{who} has {shifts} on {on}.",
    avoids: "{who} does not have {shifts}[ on {on}].",
    rest: "{who}: at least {min} hours of rest after {shifts}.",
    window: "{who}: at most {max} hours in any {days} days in a row.",
    nightHours: "Night hours from {band} average at most {max}[ for {who}], leaving out those with under {min}.",
    fair: "{shifts}[ on {on}] is shared fairly[ among {who}], from month to month[, looking back {days} days].",
    apart: "{who} are not on {shifts} together[ on {on}].",
    follows: "The standard pattern[ for {who}] is {sequence}: its last day follows the others.",
    weekHours: "{who}: {range} hours in each week of the month.",
    grade: "{shifts} needs {min} of {who}[ on {on}][; {with} may stand in][, at a cost of {max} each].",
    double: "{shifts} is a double shift, to be avoided[ for {who}].",
    shiftCost: "Each {shifts}[ of {who}] costs {min}.",
    census: "{shifts} has {min} to {max} patients, most likely {days}.",
    censusLevel: "Take the patients as {min}% of the way from quiet to busy.",
    floatPool:
      "A float nurse can take {shifts}[ on {on}] for {min} a shift[, {max} a day at most][, counting as {who}].",
    balance: "In a fill by descent, staffing counts for {min}% and people's own wishes for the rest.",
  } satisfies Record<WardRuleKind, string>,
  range: {
    both: "{min} to {max}",
    exactly: "exactly {min}",
    min: "at least {min}",
    max: "at most {max}",
    form: "at least {min} and at most {max}",
  },
  all: { who: "everyone", on: "any day", shifts: "any work" },
  labels: {
    who: "Who",
    on: "Days",
    shifts: "Shifts",
    with: "With",
    min: "At least",
    max: "At most",
    days: "Number of days",
    band: "Start of the night",
    dates: "Dates",
  },
};

export const sheets = {
  staff: {
    name: "Staff",
    hint: "Part groups with ;  Dates as 2027-05-31.",
    headings: ["Name", "Groups", "Skill", "First day", "Last day"],
  },
  shifts: {
    name: "Shifts",
    hint: "Wardsheet writes only the marks that are not typed only.",
    headings: ["Mark", "Meaning", "Kind", "Typed only", "Start", "End", "Hours", "Counts as", "Second cell of"],
  },
  rules: {
    name: "Rules",
    hint: "An empty cell means all. Part items with ;",
    headings: ["Rule", "Who", "Shifts", "Days", "At least", "At most", "In days", "With", "Importance", "Evidence"],
  },
  patients: {
    name: "Patients",
    hint: "Give a least skill, or nurses parted by ;  Names and conditions never leave this workbook.",
    headings: ["Patient", "Condition", "First day", "Last day", "Least skill", "Nurses"],
  },
  history: { name: "History", hint: "", headings: ["First day of the month", "Days", "Name"] },
};

export const evidence = {
  days: (held: number, of: number): string => `${held} of ${of} days`,
  runs: (held: number, of: number): string => `${held} of ${of} runs`,
  people: (held: number, of: number): string => `${held} of ${of} people`,
  rare: (seen: number, expected: number): string => `Seen ${seen} times; by chance it would be about ${expected}`,
  fairness: "Carried over from past months",
  preset: "From the preset",
  holidays: "A country code such as JP or GB-ENG; dates to add; 'not' and a date to remove",
  loadGroup: (shifts: number): string => `${shifts} shifts`,
  worksGroup: (mark: string): string => `Works ${mark || "days"}`,
  sources: {
    jna: "Japanese Nursing Association guideline (a summary; not legal advice)",
    japan72: "Japan's 72-hour rule (a summary; not legal advice)",
    eu: "EU Working Time Directive (a summary; not legal advice)",
    us: "United States overtime (a summary; not legal advice)",
  },
};
