export function shareOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  return items.length === 0 ? 0 : items.filter((item) => test(item)).length / items.length;
}

export function most<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return shareOf(items, test) > 0.5;
}

export function areDistinct(items: readonly unknown[]): boolean {
  return new Set(items).size === items.length;
}

export function range(start: number, end: number): number[] {
  return new Array(Math.max(0, end - start)).fill(0).map((_, at) => start + at);
}

/** At most `count` of the items from `start` on, spread evenly. */
export function spread<T>(items: readonly T[], count: number, start = 0): T[] {
  const size = items.length - start;
  const taken = Math.min(size, count);
  return range(0, taken).map((at) => items[start + Math.floor((at * size) / taken)] as T);
}

/** In the order in which the keys first come. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Those that pass the first test come first. The later tests order those that are still level. */
export function preferring<T>(items: readonly T[], ...tests: ((item: T) => unknown)[]): T[] {
  const marked = items.map((item) => ({
    item,
    mark: tests.map((test) => (test(item) ? "a" : "b")).join(),
  }));
  return marked.sort((one, other) => one.mark.localeCompare(other.mark)).map(({ item }) => item);
}
