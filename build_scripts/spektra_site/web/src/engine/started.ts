/**
 * A started Python, kept for the next visit: its three files decoded, and its memory from before the first call.
 * Without storage (plain HTTP, some private modes, a full disk) every visit starts as the first did.
 */

const PARTS = ["script", "library", "wasm", "memory"] as const;

const BLOCK = 16_384;

export type Started = Record<(typeof PARTS)[number], Response>;

// Several sites may share an origin. The service worker leaves a cache of this name alone.
const CACHE = `atlas-spektra-python ${new URL(".", import.meta.url)}`;

/** The worker's name changes with any byte of Python or of the engine, so no other release's copy is found. */
function key(part: string): string {
  return `${import.meta.url}?${part}`;
}

/** This release's copy, if all of it is there. */
export async function readStarted(): Promise<Started | null> {
  try {
    const found = await Promise.all(PARTS.map((part) => caches.match(key(part), { cacheName: CACHE })));
    if (!found.every(Boolean)) return null;
    return Object.fromEntries(PARTS.map((part, index) => [part, found[index]])) as Started;
  } catch {
    return null;
  }
}

/** Keep a copy in place of any other. */
export async function keepStarted(started: Started): Promise<void> {
  await forgetStarted();
  try {
    const cache = await caches.open(CACHE);
    for (const part of PARTS) await cache.put(key(part), started[part]);
  } catch {
    await forgetStarted();
  }
}

/** The memory without its empty blocks, which are most of it: its length, a flag for each block, the others. */
export function packMemory(memory: Uint8Array<ArrayBuffer>): Response {
  const blocks = Array.from({ length: Math.ceil(memory.length / BLOCK) }, (_, index) =>
    memory.subarray(index * BLOCK, (index + 1) * BLOCK),
  );
  const used = Uint8Array.from(blocks, (block) => Number(!isEmpty(block)));
  const kept = blocks.filter((_, index) => used[index]);
  return new Response(new Blob([Uint32Array.of(memory.length), used, ...kept]));
}

export async function unpackMemory(packed: Response): Promise<Uint8Array> {
  const data = new Uint8Array(await packed.arrayBuffer());
  const memory = new Uint8Array(new Uint32Array(data.buffer, 0, 1)[0] ?? 0);
  const used = data.subarray(4, 4 + Math.ceil(memory.length / BLOCK));
  let read = 4 + used.length;
  for (const [index, flag] of used.entries()) {
    if (!flag) continue;
    const target = memory.subarray(index * BLOCK, (index + 1) * BLOCK);
    target.set(data.subarray(read, read + target.length));
    read += target.length;
  }
  if (read !== data.length) throw new Error("The kept memory is damaged");
  return memory;
}

function isEmpty(block: Uint8Array): boolean {
  const words = new Int32Array(block.buffer, block.byteOffset, block.length / 4);
  for (let index = 0; index < words.length; index++) if (words[index]) return false;
  return true;
}

export async function forgetStarted(): Promise<void> {
  await globalThis.caches?.delete(CACHE).catch(() => {});
}
