// Keeps the work in this browser. Each open tab holds the lock of a numbered slot, so tabs never overwrite each other.
// A reloaded tab gets its own slot back, and a new tab starts from the work that was saved last.

const STORE = "slots";
const PARTS = ["saved", "work", "files"];
const RELOAD_PATIENCE_MS = 1000;

/** @type {IDBDatabase} */
let database;
/** @type {number} */
let slot;

/** @param {number | string} number */
const lockName = (number) => `evenhand-slot-${number}`;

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

/** @param {number} number @param {string} part */
const read = (number, part) => done(database.transaction(STORE).objectStore(STORE).get([number, part]));

/** @param {(store: IDBObjectStore) => void} action */
function write(action) {
  const transaction = database.transaction(STORE, "readwrite");
  action(transaction.objectStore(STORE));
  transaction.commit();
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
}

/**
 * Tries to take a slot for as long as this tab lives.
 * @param {number | string} number @param {LockOptions} options @returns {Promise<boolean>}
 */
function hold(number, options) {
  return new Promise((resolve) => {
    /** @param {Lock | null} lock */
    const keep = (lock) => {
      resolve(lock !== null);
      return lock && new Promise(() => {});
    };
    navigator.locks.request(lockName(number), options, keep).catch(() => resolve(false));
  });
}

async function usedSlots() {
  const keys = await done(database.transaction(STORE).objectStore(STORE).getAllKeys());
  return [...new Set(keys.map((key) => /** @type {[number, string]} */ (key)[0]))];
}

async function latestSlot() {
  const slots = await usedSlots();
  const times = await Promise.all(slots.map(async (number) => (await read(number, "saved")) ?? 0));
  return slots[times.indexOf(Math.max(...times))];
}

/**
 * Returns what was saved.
 * @returns {Promise<{work?: Work, files?: Map<string, Blob>}>}
 */
export async function load() {
  const opening = indexedDB.open("evenhand", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  database = await done(opening);
  const own = sessionStorage.getItem("slot");
  if (own !== null && (await hold(own, { signal: AbortSignal.timeout(RELOAD_PATIENCE_MS) }))) {
    slot = Number(own);
    return { work: await read(slot, "work"), files: await read(slot, "files") };
  }
  for (slot = 0; !(await hold(slot, { ifAvailable: true }));) slot++;
  sessionStorage.setItem("slot", String(slot));
  const latest = (await latestSlot()) ?? slot;
  const saved = { work: await read(latest, "work"), files: await read(latest, "files") };
  if (latest !== slot) await Promise.all([save("work", saved.work), save("files", saved.files)]);
  return saved;
}

/** @param {string} part @param {unknown} value */
export async function save(part, value) {
  await write((store) => {
    store.put(value, [slot, part]);
    store.put(Date.now(), [slot, "saved"]);
  });
}

/** Erases this tab's work, and whatever closed tabs left behind. */
export async function erase() {
  const held = (await navigator.locks.query()).held?.map((lock) => lock.name) ?? [];
  const slots = (await usedSlots()).filter((number) => number === slot || !held.includes(lockName(number)));
  await write((store) => slots.forEach((number) => PARTS.forEach((part) => store.delete([number, part]))));
}
