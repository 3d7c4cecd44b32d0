/** "A, B and C". Names such as "Boone, Kim" are parted by semicolons. */
export function listed(items: readonly string[], word: string = "and"): string {
  const parting = items.some((item) => item.includes(",")) ? "; " : ", ";
  return items.length > 1 ? `${items.slice(0, -1).join(parting)} ${word} ${items.at(-1)}` : (items[0] ?? "");
}

/** "A, B, C and 9 others". */
export const firstFew = (items: readonly string[], word: string = "and"): string =>
  listed(items.length > 4 ? [...items.slice(0, 3), `${items.length - 3} others`] : items, word);
