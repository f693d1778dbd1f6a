/** Filling the cache: a page with what it needs, the whole calculator, or all that an older release kept. */

import { fetchChecked, isVillagePiece, lookupPath } from "../../common/lookup";
import { CACHE, isCurrent, isImmutable, isResource, pageKey, ROOT, readIndex, stored } from "./release";

const AT_ONCE = 4;
const PAGES_CARRIED = 200;

/** Cache entries of the worker's own. */
const CALCULATOR_WANTED = `${ROOT}sw.js?calculator=wanted`;
const CALCULATOR_WHOLE = `${ROOT}sw.js?calculator=whole`;

const NEEDED =
  /<(?:(?:script|img)\b[^>]*?\ssrc|link\b(?=[^>]*\brel="(?:stylesheet|modulepreload|icon)")[^>]*?\shref)="([^"]+)"/g;

/** Keep a page that has just been shown. What it loaded is in the browser's own cache, and costs nothing. */
export async function keepVisited(address: string, resources: string[]): Promise<void> {
  const url = pageKey(address);
  const page = await stored(url);
  const wanted = [url, ...resources.filter(isResource), ...(page ? await needs(url, page) : [])];
  if ((await Promise.all(wanted.map((each) => stored(each)))).every(Boolean)) return;
  await fill(async (store) => {
    await store.files(resources.filter(isResource), "force-cache");
    await store.page(url, "force-cache");
  });
}

export async function hasCalculator(): Promise<boolean> {
  return (await stored(CALCULATOR_WHOLE)) !== undefined;
}

/** Keep the calculator in both languages, with all its parts and the data of every place but the villages. */
export async function keepCalculator(older: string[] = []): Promise<void> {
  if (await hasCalculator()) return;
  const cache = await caches.open(CACHE);
  await cache.put(CALCULATOR_WANTED, new Response());
  await fill(async (store) => {
    const { pages, app, lookup } = await readIndex(cache);
    for (const page of pages) await store.page(fromRoot(page), "no-cache");
    await store.commit();
    const wanted = Object.entries(lookup).filter(([name]) => !isVillagePiece(name));
    await inTurn(wanted, async ([name, checksum]) => {
      const url = fromRoot(lookupPath(name, checksum));
      await store.file(url, async () => new Response(await fetchChecked(url, checksum)));
    });
    await store.files(app.map(fromRoot), "force-cache");
    if (store.gone.some(isImmutable)) throw new Error(`The server lacks ${store.gone.join(", ")}`);
  }, older);
  await cache.put(CALCULATOR_WHOLE, new Response());
}

/** Fetch this release's version of all that older caches hold. Throws unless all of it arrives. */
export async function carryOver(older: string[]): Promise<void> {
  const requests = await Promise.all(older.map(async (name) => (await caches.open(name)).keys()));
  const urls = [...new Set(requests.flat().map(({ url }) => url))];
  if (urls.includes(CALCULATOR_WANTED)) await keepCalculator(older);
  await fill(async (store) => {
    const { app } = await readIndex(await caches.open(CACHE));
    const stems = new Set(urls.filter(isImmutable).map(stem));
    const successors = app.map(fromRoot).filter((url) => stems.has(stem(url)));
    const others = urls.filter((url) => isResource(url) && !isImmutable(url) && !url.endsWith("/"));
    await store.files([...successors, ...others], "no-cache");
    const pages = urls.filter((url) => url.endsWith("/")).slice(-PAGES_CARRIED);
    await inTurn(pages, (url) => store.page(url, "no-cache"));
  }, older);
}

async function fill(work: (store: Store) => Promise<void>, older: string[] = []): Promise<void> {
  const store = new Store(await caches.open(CACHE), older);
  await work(store);
  await store.commit();
}

/** Holds back each file whose address does not name its content, until the release is seen to be unchanged. */
class Store {
  /** Addresses at which the server has nothing, such as a page that a release has dropped. */
  readonly gone: string[] = [];
  readonly #held = new Map<string, Response>();

  constructor(
    private readonly cache: Cache,
    private readonly older: string[],
  ) {}

  async page(url: string, mode: RequestCache): Promise<void> {
    await this.files([url], "no-cache");
    const page = this.#held.get(url)?.clone() ?? (await stored(url));
    if (page) await this.files(await needs(url, page), mode);
  }

  files(urls: string[], mode: RequestCache): Promise<void> {
    return inTurn([...new Set(urls)], (url) =>
      this.file(url, async () => {
        const response = await fetch(url, { cache: mode });
        return response.ok || mode !== "force-cache" ? response : fetch(url, { cache: "reload" });
      }),
    );
  }

  async file(url: string, download: () => Promise<Response>): Promise<void> {
    if (this.#held.has(url) || (await stored(url))) return;
    const copies = isImmutable(url) ? await Promise.all(this.older.map((name) => stored(url, name))) : [];
    const response = copies.find(Boolean) ?? (await download());
    if (response.status === 404) this.gone.push(url);
    else if (!response.ok) throw new Error(`${url}: ${response.status}`);
    else if (isImmutable(url)) await this.cache.put(url, response);
    else this.#held.set(url, new Response(await response.blob(), { headers: response.headers }));
  }

  async commit(): Promise<void> {
    if (!(await isCurrent())) throw new Error("The server has another release");
    for (const [url, response] of this.#held) await this.cache.put(url, response);
    this.#held.clear();
  }
}

/** The scripts, styles and images that a page names. */
async function needs(url: string, page: Response): Promise<string[]> {
  const found = [...(await page.text()).matchAll(NEEDED)];
  return found.map(([, address]) => new URL(address as string, url).href).filter(isResource);
}

async function inTurn<Item>(items: Item[], work: (item: Item) => Promise<void>): Promise<void> {
  const remaining = items.values();
  const lane = async () => {
    for (const item of remaining) await work(item);
  };
  const lanes = await Promise.allSettled(Array.from({ length: AT_ONCE }, lane));
  for (const outcome of lanes) if (outcome.status === "rejected") throw outcome.reason;
}

function fromRoot(path: string): string {
  return ROOT + path;
}

/** An address without its content's digest. */
function stem(url: string): string {
  return url.replace(/-\w+(\.\w+)$/, "$1");
}
