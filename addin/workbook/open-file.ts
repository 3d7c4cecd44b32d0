import { LIMITS } from "../../shared/limits.ts";
import { Refusal } from "../texts/refusal.ts";
import { CsvFile } from "./csv-file.ts";
import { XlsxFile } from "./xlsx/xlsx-file.ts";

const startsWith = (bytes: Uint8Array, signature: readonly number[], at: number = 0): boolean =>
  signature.every((byte, k) => bytes[at + k] === byte);

export function requireFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new Refusal((t) => t.fileOverLimit(LIMITS.fileBytes / 2 ** 20));
}

/** Opens a roster file by what it holds, whatever it is called. A CSV's sheet takes the file's name, which may give the month. */
export function openFile(bytes: Uint8Array, fileName: string, encoding?: string): XlsxFile | CsvFile {
  if (bytes.length === 0) throw new Refusal((t) => t.emptyFile);
  requireFileSize(bytes.length);
  if (startsWith(bytes, [0x50, 0x4b, 3, 4])) return new XlsxFile(bytes);
  if (startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    // An encrypted workbook is wrapped in the old format's container.
    const marker = [..."EncryptedPackage"].flatMap((letter) => [letter.charCodeAt(0), 0]);
    const isEncrypted = bytes.some((byte, at) => byte === marker[0] && startsWith(bytes, marker, at));
    throw new Refusal((t) => (isEncrypted ? t.encryptedFile : t.oldFormat));
  }
  if (/\.xls[xmb]?$/i.test(fileName) && bytes[0] === 0x3c) throw new Refusal((t) => t.oldFormat);
  if (/\.xls[xm]$/i.test(fileName)) throw new Refusal((t) => t.damagedFile("zip"));
  return new CsvFile(bytes, fileName.replace(/\.\w+$/, ""), encoding);
}
