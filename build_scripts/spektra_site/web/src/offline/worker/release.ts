/** The release that this service worker belongs to. Its cache holds files of that release and no other. */

/** Written at the head of sw.js by the build. `index` is the path of the release's `Index`. */
declare const RELEASE: { id: string; index: string };

export interface Index {
  /** The calculator's pages. */
  pages: string[];
  /** Everything in `app/`. */
  app: string[];
  /** The CRC-32 of each lookup file. */
  lookup: Record<string, number>;
}

export const worker = self as unknown as ServiceWorkerGlobalScope;
export const ROOT = worker.registration.scope;

// Several sites may share an origin, and with it the list of caches.
const FAMILY = `atlas-spektra ${ROOT} `;
export const CACHE = FAMILY + RELEASE.id;

export async function olderCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(FAMILY) && name !== CACHE);
}

/** Whether the server still has this release. If not, what it sends must stay out of the cache. */
export async function isCurrent(): Promise<boolean> {
  const response = await fetch(`${ROOT}release.txt`, { cache: "no-store" }).catch(() => null);
  return response?.ok === true && (await response.text()).trim() === RELEASE.id;
}

export async function readIndex(cache: Cache): Promise<Index> {
  const url = ROOT + RELEASE.index;
  if (!(await cache.match(url))) await cache.add(url);
  return ((await cache.match(url)) as Response).json();
}

/** Whether an address names its content, so that a stored copy can never be stale. */
export function isImmutable(url: string): boolean {
  return /^(app\/.+-\w{8,}\.\w+$|data\/lookup\/.+\?v=)/.test(url.slice(ROOT.length));
}

/**
 * Whether a file that a page loaded is stored as it passes. The engine's lookup files are checked first, elsewhere,
 * and the large downloads are the reader's to keep.
 */
export function isResource(url: string): boolean {
  return (
    url.startsWith(ROOT) &&
    !/^(data\/lookup\/.+\?v=|sw\.js|release\.txt)|\.(nc|xlsx|zip)$/.test(url.slice(ROOT.length))
  );
}

/** The one address under which a page is stored, whatever its query. */
export function pageKey(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + pathname.replace(/\/index\.html$/, "/");
}

export function isPage(response: Response): boolean {
  return response.headers.get("Content-Type")?.startsWith("text/html") ?? false;
}

/** A stored copy. `Vary` is ignored: pages and the worker ask for the same file with different headers. */
export function stored(url: string, cacheName = CACHE): Promise<Response | undefined> {
  return caches.match(url, { cacheName, ignoreVary: true });
}
