// Work that an earlier release left in this browser, in a numbered slot for each tab.

const DATABASE = "evenhand";
const STORE = "slots";

/**
 * @template T
 * @param {IDBRequest<T>} request @returns {Promise<T>}
 */
function done(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Hands over the work of each slot, the oldest first. A slot is emptied only once `keep` has returned.
 * @param {(work: Work, files: Map<string, Blob>) => Promise<void>} keep
 */
export async function takeOverReleasedWork(keep) {
  const databases = await indexedDB.databases().catch(() => []);
  if (!databases.some(({ name }) => name === DATABASE)) return;
  await navigator.locks.request("evenhand-released-work", async () => {
    const database = await done(indexedDB.open(DATABASE));
    /** @param {IDBTransactionMode} mode */
    const store = (mode = "readonly") => database.transaction(STORE, mode).objectStore(STORE);
    try {
      const keys = /** @type {[number, string][]} */ (await done(store().getAllKeys()));
      const slots = [...new Set(keys.map(([slot]) => slot))];
      const parts = await Promise.all(
        slots.map((slot) => Promise.all(["saved", "work", "files"].map((part) => done(store().get([slot, part]))))),
      );
      for (const [index, [, work, files]] of [...parts.entries()].sort(([, [one]], [, [other]]) => one - other)) {
        if (work?.file) await keep(withFoundAllocation(work), files ?? new Map());
        await done(store("readwrite").delete(IDBKeyRange.bound([slots[index]], [slots[index], []])));
      }
    } finally {
      database.close();
    }
  });
}

/**
 * A search did not yet record its own allocation, but the history has it.
 * @param {Work} work @returns {Work}
 */
function withFoundAllocation(work) {
  const found = work.past.findLast(({ after }) => after.run)?.after.allocation;
  return work.run && found ? { ...work, run: { ...work.run, found: Object.fromEntries(found) } } : work;
}
