import type { CSSProperties, ReactElement, ReactNode } from "react";

export type Point = readonly [x: number, y: number];

export const figure = (value: number): string => String(Number(value.toFixed(Math.abs(value) >= 100 ? 0 : 2)));

/** A frame with two labelled axes. `children` draws in it, given each point's place. */
export function Plot({
  points,
  across,
  up,
  children,
}: {
  points: readonly Point[];
  across: string;
  up: string;
  children(placeOf: (point: Point) => CSSProperties): ReactNode;
}): ReactElement {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const percent = (value: number, all: number[]): string =>
    `${6 + (88 * (value - Math.min(...all))) / (Math.max(...all) - Math.min(...all) || 1)}%`;
  return (
    <figure className="plot">
      <figcaption className="hint">{up}</figcaption>
      <div className="axis up hint">
        <span>{figure(Math.max(...ys))}</span>
        <span>{figure(Math.min(...ys))}</span>
      </div>
      <div className="field">{children(([x, y]) => ({ left: percent(x, xs), bottom: percent(y, ys) }))}</div>
      <div className="axis across hint">
        <span>{figure(Math.min(...xs))}</span>
        <span>{across}</span>
        <span>{figure(Math.max(...xs))}</span>
      </div>
    </figure>
  );
}
