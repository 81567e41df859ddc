/** Works through `items` in order, `limit` at a time. After a failure it starts no more, and throws once the rest end. */
export async function inParallel<Item>(items: Item[], limit: number, work: (item: Item) => Promise<void>) {
  const queue = items.values();
  const errors: unknown[] = [];
  const drain = async () => {
    for (const item of queue) {
      if (errors.length > 0) return;
      await work(item).catch((error: unknown) => errors.push(error));
    }
  };
  await Promise.all(Array.from({ length: limit }, drain));
  if (errors.length > 0) throw errors[0];
}
