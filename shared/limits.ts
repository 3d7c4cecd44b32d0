/** What Wardsheet takes on. Past one of these it refuses at once, and names the field and the limit. */
export const LIMITS = {
  nurses: 2000,
  days: 800,
  shifts: 128,
  rules: 50_000,
  /** Nurses times days, and that times shifts. */
  cells: 500_000,
  choices: 30_000_000,
  /** The states of one nurse's automaton. */
  states: 50_000,
  seconds: 840,
  /** Waiting or running at once. A deployment may set its own. */
  jobsPerTenant: 50,
  requestBytes: 6 * 1024 * 1024,
} as const;

/** How long the backend keeps a job. */
export const KEEP_DAYS = 90;
