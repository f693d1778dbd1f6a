/** What a search box offers for a text: ever fuller lists, as the lookup files that it needs come. */

import { siteUrl } from "../common/address";
import { Gazetteer } from "./gazetteer";

export interface Suggestion {
  code: string;
  name: string;
  /** The areas that hold it. */
  within: string;
  /** What the calculator's input `place` becomes. */
  value: string;
}

export interface Suggestions {
  places: Suggestion[];
  state: "loading" | "loaded" | "failed";
}

const SHOWN = 8;
const LEAST_LETTERS_FOR_DISTRICTS = 3;

export class Search {
  readonly #areas = new Gazetteer();
  readonly #downloads = new Map<string, Promise<void>>();

  /** Among `sites` a province's regions stand for it; `provinces` offers it too; `regions` offers only those. */
  constructor(
    private readonly offers: "sites" | "provinces" | "regions",
    private readonly load: (name: string) => Promise<unknown> = fetchJson,
  ) {
    if (offers === "regions")
      for (const name of ["districts.json", "villages.json"]) this.#areas.add(name, []);
  }

  /** Fetch what every search needs. False if it does not come. */
  prepare(): Promise<boolean> {
    return this.#fetch(["regions.json", "towns.json"]);
  }

  async *suggest(text: string): AsyncGenerator<Suggestions> {
    const typed = text.trim().replace(/\s+/g, " ");
    let places: Suggestion[] = [];
    let arrived = await this.prepare();
    while (arrived) {
      this.#areas.wanted.clear();
      places = this.#first(typed);
      const wanted = typed.length < LEAST_LETTERS_FOR_DISTRICTS ? [] : [...this.#areas.wanted];
      yield { places, state: wanted.length ? "loading" : "loaded" };
      if (!wanted.length) return;
      arrived = await this.#fetch(wanted);
    }
    yield { places, state: "failed" };
  }

  /** The full name of a code, as the engine would find it again. */
  async nameOf(code: string): Promise<string | undefined> {
    if (!/^\d\d\.\d\d(\.\d\d(\.\d{4})?)?$/.test(code)) return undefined;
    for await (const { places } of this.suggest(code)) {
      if (places[0]?.code === code) return this.#names(code).join(", ");
    }
    return undefined;
  }

  #first(typed: string): Suggestion[] {
    const codes = new Set<string>();
    for (const code of this.#areas.candidates(typed)) {
      const regions = () => Object.keys(this.#areas.listed.regions).filter((each) => each.startsWith(code));
      for (const each of code.length === 2 && this.offers !== "provinces" ? regions() : [code])
        codes.add(each);
      if (codes.size >= SHOWN) break;
    }
    return [...codes].slice(0, SHOWN).flatMap((code) => this.#describe(code));
  }

  #describe(code: string): Suggestion[] {
    const [name, ...holders] = this.#names(code);
    if (!name) return [];
    const town = this.#areas.towns.towns.find((each) => each[1] === code)?.[0][0];
    const province = code.length === 5 ? this.#areas.nameOf(code.slice(0, 2)) : "";
    const within = province || holders.join(", ");
    // A village is kept by its name, by which one small file finds it again. Its code tells namesakes apart.
    const value = code.length === 13 && !town ? `${name}, ${within} (${code})` : code;
    return [{ code, name: town && !name.includes(town) ? `${name} (${town})` : name, within, value }];
  }

  /** An area's name, and those of the kecamatan and the region that hold it. */
  #names(code: string): (string | undefined)[] {
    const holders = [8, 5].filter((length) => length < code.length).map((length) => code.slice(0, length));
    return [code, ...holders].map((each) => this.#areas.nameOf(each));
  }

  async #fetch(names: string[]): Promise<boolean> {
    const outcomes = await Promise.allSettled(
      names.map((name) => {
        const download =
          this.#downloads.get(name) ?? this.load(name).then((content) => this.#areas.add(name, content));
        this.#downloads.set(name, download);
        download.catch(() => this.#downloads.delete(name));
        return download;
      }),
    );
    return outcomes.every(({ status }) => status === "fulfilled");
  }
}

async function fetchJson(name: string): Promise<unknown> {
  const response = await fetch(siteUrl(`data/lookup/${name}`));
  if (!response.ok) throw new Error(`${name}: ${response.status}`);
  return response.json();
}

/** A link, or two numbers that are not a region's code or a street's, are coordinates. The engine reads them. */
export function isPoint(text: string): boolean {
  if (/^\s*(https?:|www\.|geo:|maps\.|goo\.gl)/i.test(text)) return true;
  const isName =
    /^[\d.]*$/.test(text.trim()) || /\(\d[\d.]*\)\s*$|\b(jl|jln|jalan|gg|gang|rt|rw)\b/i.test(text);
  return !isName && /\d\D+\d/.test(text);
}
