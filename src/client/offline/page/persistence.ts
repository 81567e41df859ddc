/** Whether the browser may clear the copy to make room. WebKitGTK has no `navigator.storage`, and so cannot be asked. */

const manager = (): Partial<StorageManager> | undefined => navigator.storage;

/** A browser that cannot answer has promised nothing. */
export async function isPersistent(): Promise<boolean> {
  try {
    return (await manager()?.persisted?.()) ?? false;
  } catch {
    return false;
  }
}

/** Gives no answer, since Firefox waits for the reader's permission. */
export function askForPersistence(): void {
  manager()
    ?.persist?.()
    .catch(() => {});
}
