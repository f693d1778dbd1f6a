/** The inputs that are too large for an address, kept in the browser under the key that the address has. */

import { crc32 } from "../../common/checksum";

const KEEP_MS = 7 * 24 * 3600_000;

/** What this page has met. It serves alone where the browser gives no storage. */
const keys = new Map<string, string>();
const database = open().catch(() => null);

/** Keep a text, and give its key. */
export function keep(text: string): string {
  const known = keys.get(text);
  if (known) return known;
  const key = `${crc32(new TextEncoder().encode(text)).toString(36)}-${text.length.toString(36)}`;
  keys.set(text, key);
  void stored((texts) => texts.put({ key, text, time: Date.now() }));
  return key;
}

/** The text of a key, if it was kept on this device. */
export async function kept(key: string): Promise<string | undefined> {
  const text: string | undefined =
    [...keys].find(([, each]) => each === key)?.[0] ?? (await stored((texts) => texts.get(key)))?.text;
  if (text) keep(text);
  return text;
}

async function stored<Result>(ask: (texts: IDBObjectStore) => IDBRequest<Result>): Promise<Result | null> {
  try {
    const transaction = (await database)?.transaction("texts", "readwrite");
    if (!transaction) return null;
    const request = ask(transaction.objectStore("texts"));
    // At once, since the reader may be leaving the page.
    transaction.commit();
    return await done(request);
  } catch {
    return null;
  }
}

/** Opening the storage drops what has lain unused for a week. */
async function open(): Promise<IDBDatabase> {
  const request = indexedDB.open("spektra-inputs");
  request.onupgradeneeded = () =>
    request.result.createObjectStore("texts", { keyPath: "key" }).createIndex("time", "time");
  const texts = (await done(request)).transaction("texts", "readwrite").objectStore("texts");
  const old = await done(texts.index("time").getAllKeys(IDBKeyRange.upperBound(Date.now() - KEEP_MS)));
  for (const key of old) texts.delete(key);
  return request.result;
}

function done<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}
