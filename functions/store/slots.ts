import type { Key, Table } from "./table.ts";

/** Counts a tenant's open jobs. A slot that nobody gives back, because its worker died, simply expires. */
export class Slots {
  private readonly pk: string;

  constructor(
    private readonly table: Table,
    tenant: string,
  ) {
    this.pk = `tenant#${tenant}`;
  }

  /** It writes first and counts after, so two requests at once cannot both take the last slot. */
  async take(id: string, seconds: number, most: number): Promise<boolean> {
    await this.table.put({ ...this.key(id), expires: this.table.now() + seconds });
    let taken = 0;
    for await (const _ of this.table.list(this.pk, "slot#")) taken++;
    if (taken > most) await this.give(id);
    return taken <= most;
  }

  give(id: string): Promise<void> {
    return this.table.delete(this.key(id));
  }

  private key(id: string): Key {
    return { pk: this.pk, sk: `slot#${id}` };
  }
}
