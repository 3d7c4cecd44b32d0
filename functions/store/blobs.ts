import { randomUUID } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import { range } from "../../shared/lists.ts";
import type { Item, Table } from "./table.ts";

/** Gzipped JSON: the bytes themselves, or the name and number of the items that hold them. */
export type Blob = { bytes: Uint8Array } | { name: string; parts: number };

/** An item is at most 400 KB, and every write to it is paid for by its whole size. */
const INLINE_BYTES = 30_000;
const PART_BYTES = 280_000;

/** Values of any size, for items of one partition to point to. */
export class Blobs {
  constructor(
    private readonly table: Table,
    private readonly pk: string,
  ) {}

  async write(value: unknown, expires: number): Promise<Blob> {
    const bytes = gzipSync(JSON.stringify(value));
    if (bytes.length <= INLINE_BYTES) return { bytes };
    const blob = { name: randomUUID(), parts: Math.ceil(bytes.length / PART_BYTES) };
    for (const part of range(blob.parts))
      await this.table.put({
        pk: this.pk,
        sk: `part#${blob.name}#${part}`,
        expires,
        bytes: bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES),
      });
    return blob;
  }

  /** Undefined if it has been dropped meanwhile. */
  async read<T>(blob: Blob): Promise<T | undefined> {
    const parts: (Pick<Item<{ bytes: Uint8Array }>, "bytes"> | undefined)[] =
      "bytes" in blob
        ? [blob]
        : await Promise.all(
            range(blob.parts).map((part) =>
              this.table.get<{ bytes: Uint8Array }>({ pk: this.pk, sk: `part#${blob.name}#${part}` }),
            ),
          );
    if (parts.includes(undefined)) return undefined;
    return JSON.parse(gunzipSync(Buffer.concat(parts.map((part) => part!.bytes))).toString());
  }

  async drop(blob: Blob | undefined): Promise<void> {
    if (blob && "name" in blob) await this.table.deleteAll(this.pk, `part#${blob.name}#`);
  }
}
