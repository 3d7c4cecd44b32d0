/** What Wardsheet takes on. Past one of these it refuses at once, and names the field and the limit. */
export const LIMITS = {
  nurses: 2000,
  days: 800,
  shifts: 128,
  rules: 50_000,
  /** Nurses times days, and that times shifts. */
  cells: 500_000,
  choices: 30_000_000,
  /** What the rules compile to: about one for each shift of each cell that a rule looks at. */
  terms: 80_000_000,
  /** The states of one nurse's automaton, and the steps that working them out may take. */
  states: 20_000,
  automatonSteps: 30_000_000,
  seconds: 840,
  /** Waiting or running at once. A deployment may set its own. */
  jobsPerTenant: 50,
  requestBytes: 6 * 2 ** 20,
  /** A file, and what a workbook unzips to. */
  fileBytes: 50 * 2 ** 20,
  unzippedBytes: 200 * 2 ** 20,
} as const;

/** How long the backend keeps a job. */
export const KEEP_DAYS = 90;
