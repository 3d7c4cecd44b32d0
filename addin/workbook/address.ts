/** Rows and columns count from 0. */
export interface Place {
  row: number;
  column: number;
}

/** Both ends are included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const LAST_ROW = 1_048_575;
export const LAST_COLUMN = 16_383;

export const columnName = (column: number): string =>
  (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export const addressOf = ({ row, column }: Place): string => `${columnName(column)}${row + 1}`;

export function areaAddress({ top, left, bottom, right }: Area): string {
  const first = addressOf({ row: top, column: left });
  return top === bottom && left === right ? first : `${first}:${addressOf({ row: bottom, column: right })}`;
}

export function parsePlace(address: string): Place | undefined {
  const match = /^\$?([A-Z]{1,3})\$?([1-9]\d{0,6})$/i.exec(address);
  if (!match) return undefined;
  const column = [...match[1]!.toUpperCase()].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const row = Number(match[2]) - 1;
  return row <= LAST_ROW && column <= LAST_COLUMN ? { row, column } : undefined;
}

/** Reads `B2`, `B2:D9` or `Sheet!B2:D9`. */
export function parseArea(address: string): Area | undefined {
  const corners = address
    .slice(address.lastIndexOf("!") + 1)
    .trim()
    .split(":")
    .map(parsePlace);
  return corners.length <= 2 && corners.every((corner) => corner !== undefined) ? areaAround(corners) : undefined;
}

export function areaAround(places: readonly Place[]): Area {
  return places.reduce(
    (area, { row, column }) => ({
      top: Math.min(area.top, row),
      left: Math.min(area.left, column),
      bottom: Math.max(area.bottom, row),
      right: Math.max(area.right, column),
    }),
    { top: Infinity, left: Infinity, bottom: -1, right: -1 },
  );
}

export const cornersOf = ({ top, left, bottom, right }: Area): Place[] => [
  { row: top, column: left },
  { row: bottom, column: right },
];

export const contains = ({ top, left, bottom, right }: Area, { row, column }: Place): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

export const overlap = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;
