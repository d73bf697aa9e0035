/** Well under the 4 MB that Sanity takes in one request. */
const BATCH_BYTES = 500_000;

/** The items in order, as many to a request as fit. One that is larger goes alone. */
export function* batchesOf<Item>(
  items: Item[],
  bytesOf: (item: Item) => number,
): Generator<Item[]> {
  let batch: Item[] = [];
  let size = 0;
  for (const item of items) {
    const bytes = bytesOf(item);
    if (batch.length > 0 && size + bytes > BATCH_BYTES) {
      yield batch;
      [batch, size] = [[], 0];
    }
    batch.push(item);
    size += bytes;
  }
  if (batch.length > 0) yield batch;
}
