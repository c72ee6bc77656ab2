/**
 * Maps `items`, at most `limit` at a time. After a failure no more are started, and those under way
 * end before it is thrown, so that nothing is still writing when the caller cleans up.
 */
export async function inParallel<Item, Result>(
  items: Item[],
  limit: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const failures: unknown[] = [];
  // All the loops below share this iterator, so each item is taken once.
  const queue = items.entries();
  async function workThroughQueue(): Promise<void> {
    for (const [index, item] of queue) {
      if (failures.length > 0) return;
      try {
        results[index] = await work(item);
      } catch (error) {
        failures.push(error);
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(limit, items.length) }, workThroughQueue));
  if (failures.length > 0) throw failures[0];
  return results;
}
