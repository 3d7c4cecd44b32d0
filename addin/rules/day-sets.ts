/** The days that one word may stand for. */
export const DAY_SETS: Record<"weekdays" | "weekends", string[]> = {
  weekdays: ["Mon", "Tue", "Wed", "Thu", "Fri"],
  weekends: ["Sat", "Sun"],
};
