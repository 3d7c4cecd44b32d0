import { gunzipSync, gzipSync } from "node:zlib";
import type { LaneReport } from "../solver/search/runner.ts";
import type { Claim, Jobs } from "./jobs.ts";

const KEEP_SECONDS = 3600;
/** A roster too large for one item is not passed on, and that lane works alone. */
const MOST_BYTES = 300_000;

/** Where the lanes of one fill leave their reports for each other. */
export class LaneBoard {
  private readonly prefix: string;

  constructor(
    private readonly jobs: Jobs,
    private readonly claim: Claim,
  ) {
    this.prefix = `lane#${claim.id}#${claim.tries}#`;
  }

  /** Leaves this lane's report. Returns the others' for lane 0, and lane 0's for any other. */
  async exchange(own: LaneReport): Promise<LaneReport[]> {
    const { table, pk } = this.jobs;
    const bytes = gzipSync(JSON.stringify({ ...own, cells: Buffer.from(own.cells).toString("latin1") }));
    if (bytes.length <= MOST_BYTES)
      await table.put({ pk, sk: this.prefix + own.lane, expires: table.now() + KEEP_SECONDS, bytes });
    const reports: LaneReport[] = [];
    for await (const item of table.list<{ bytes: Uint8Array }>(pk, this.prefix + (own.lane === 0 ? "" : "0"))) {
      const report = JSON.parse(gunzipSync(item.bytes).toString());
      if (report.lane !== own.lane)
        reports.push({ ...report, cells: Uint8Array.from(Buffer.from(report.cells, "latin1")) });
    }
    return reports;
  }

  async leave(): Promise<void> {
    await this.jobs.table.delete({ pk: this.jobs.pk, sk: this.prefix + this.claim.lane });
  }
}
