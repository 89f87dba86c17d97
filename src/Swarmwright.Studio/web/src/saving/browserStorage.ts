/**
 * Keeps a tab's unsent changes in the browser's storage, and hands them to another tab when it is closed or reloaded. Each tab
 * holds a lock named after its key for as long as it lives, so only one tab ever sends a change.
 */

/** The number is the version of what the keys hold. */
const prefix = "unsent 1 ";
const ownKey = prefix + crypto.randomUUID();
/** A tab's last write can reach other tabs a moment after its lock does. */
const writeDelay = 500;

navigator.locks.request(ownKey, () => new Promise(() => {}));

/** Returns false if there is no room. */
export function keepInBrowser(entries: unknown[]): boolean {
  try {
    if (entries.length > 0) localStorage.setItem(ownKey, JSON.stringify(entries));
    else localStorage.removeItem(ownKey);
    return true;
  } catch {
    return false;
  }
}

/** Calls `adopt` with what each closed tab has left, now and later. Ends when those that are closed now are done. */
export function adoptLeftovers<Entry>(adopt: (entries: Entry[]) => void): Promise<unknown> {
  const awaited = new Set<string>();
  function take(key: string) {
    const json = localStorage.getItem(key);
    localStorage.removeItem(key);
    if (json) adopt(JSON.parse(json));
  }

  function takeOnceClosed(key: string) {
    if (awaited.has(key)) return;
    awaited.add(key);
    navigator.locks.request(key, async () => {
      await new Promise((wake) => setTimeout(wake, writeDelay));
      awaited.delete(key);
      take(key);
    });
  }

  addEventListener("storage", ({ key, newValue }) => key?.startsWith(prefix) && newValue && takeOnceClosed(key));
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  return Promise.allSettled(
    keys.map((key) => navigator.locks.request(key, { ifAvailable: true }, (lock) => (lock ? take : takeOnceClosed)(key))),
  );
}
