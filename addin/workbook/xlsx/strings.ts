import { child, children, type Element, escaped } from "./xml.ts";

/** A string item's text, without the reading aids that Japanese Excel keeps beside it. */
export function stringOf(item: Element | undefined): string {
  const text = [item, ...children(item, "r")].map((run) => child(run, "t")?.text ?? "").join("");
  return text
    .replace(/\r\n/g, "\n")
    .replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** XML cannot hold control characters, so the format spells them as `_x0007_`. */
export function inlineString(text: string): string {
  const spelt = text.replace(
    /_(?=x[\dA-F]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
    (sign) => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
  return `<is><t xml:space="preserve">${escaped(spelt)}</t></is>`;
}
