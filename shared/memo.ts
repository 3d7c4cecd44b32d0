const MOST_KEPT = 50_000;

/** Remembers a pure function's results. A sheet repeats the same few marks and dates thousands of times. */
export function memo<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      if (known.size >= MOST_KEPT) known.clear();
      value = compute(key);
      known.set(key, value);
    }
    return value as V;
  };
}
