/**
 * The engine's search for a place, for a search box that cannot wait for Python. It follows
 * `spektra_app/places/gazetteer.py` method by method, and `tests/browser/test_search.py` holds the two equal.
 */

import { Areas, inside, isKind } from "./areas";
import { KINDS, type Kind, key, partsOf, readings, typosAllowed, words } from "./names";

type Finder = (name: string[], holders: string[][]) => string[];

const SURE_LENGTH = 8;
const VILLAGE_LETTERS = 4;
const STREET = /\b(?:jl|jln|jalan|gg|gang|komp|komplek|kompleks|blok|rt|rw|km|no)\b|\b\d{5}\b/i;

export class Gazetteer extends Areas {
  /** The codes that a text may be the start of, the likeliest first. Some come twice. */
  *candidates(typed: string): Generator<string> {
    if (/^\d\d[\d.,]*$/.test(typed)) {
      const given = /^(\d\d)(?:[.,]?(\d\d)(?:\.?(\d\d)(?:\.?(\d{4}))?)?)?$/.exec(typed) ?? [];
      const code = given.slice(1).filter(Boolean).join(".");
      yield* [this.towns.former[code] ?? code].filter((each) => this.nameOf(each));
      yield* Object.keys({ ...this.listed.regions, ...this.districts }).filter((each) =>
        each.startsWith(typed),
      );
      return;
    }
    const areas = this.#areasNamed(typed, 0);
    const towns = this.#byParts(typed, this.#towns);
    if (areas.length > 1 && !KINDS.has(words(typed)[0] ?? ""))
      yield* towns.filter((town) => !inside([town], [areas]).length);
    yield* [...this.likeliestFirst(areas), ...towns];
    const [name = [], ...holders] = partsOf(typed);
    const ways = readings(name)
      .reverse()
      .filter(([, wanted]) => wanted);
    const within = holders.map((holder) => this.#holdersStarting(holder));
    const kept = (codes: string[], kind?: Kind) => inside(codes, within).filter((code) => isKind(code, kind));
    const regions = (wanted: string, kind: Kind | undefined, atStart: boolean) => {
      const rank = (code: string) =>
        2 * Number(!key(this.nameOf(code)?.replace(/^\S+ /, "") ?? "").includes(wanted)) +
        Number(!isKind(code, "kota"));
      const found = this.index("region").containing(wanted, atStart);
      return kept(
        found.sort((a, b) => rank(a) - rank(b)),
        kind,
      );
    };

    const starting = ways.flatMap(([kind, wanted]) => regions(wanted, kind, true));
    yield* starting;
    if (!areas.length && !towns.length) yield* this.#underOtherTitle(name, holders);
    const small = !starting.length && name.join("").length >= VILLAGE_LETTERS;
    const villages = small ? this.#byParts(typed, this.#villages) : [];
    if (villages.length) yield* [...this.#slips(typed, villages), ...villages];
    if (STREET.test(typed)) yield* this.likeliestFirst(this.#aroundStreet(typed));
    for (const [kind, wanted] of ways) {
      for (const level of ["province", "seat", "town", "district"] as const)
        yield* kept(this.index(level).containing(wanted, true), kind);
      if (small && (!kind || kind === "desa") && wanted.length >= VILLAGE_LETTERS) {
        const index = this.villages(wanted);
        if (!this.wanted.size) yield* this.#slips(typed, []);
        yield* kept(index.containing(wanted, true), kind);
      }
    }
    // Near spellings wait until every name has been looked at.
    if (this.wanted.size) return;
    for (const typos of [1, 2]) yield* this.likeliestFirst(this.#areasNamed(typed, typos));
    for (const [kind, wanted] of ways)
      yield* [
        ...regions(wanted, kind, false),
        ...kept(this.index("district").containing(wanted, false), kind),
      ];
    for (const [kind, wanted] of ways)
      for (const level of ["town", "district"] as const)
        yield* kept(this.index(level).matching(wanted, typosAllowed(wanted)), kind);
  }

  #aroundStreet(typed: string): string[] {
    const parts = typed
      .replace(/\b\d{5}\b/g, "")
      .split(",")
      .filter((part) => partsOf(part).length)
      .slice(-5);
    if (!this.holders(words(parts.at(-1) ?? "")).length) return [];
    for (const [start, part] of parts.entries()) {
      if (STREET.test(part)) continue;
      const [name = [], ...holders] = partsOf(parts.slice(start).join(","));
      const small = holders.length > 1 ? this.#villages(name, holders) : [];
      const codes = small.length ? small : this.#within(name, holders, 0);
      if (codes.length) return codes;
    }
    return [];
  }

  #slips(typed: string, [village = ""]: string[]): string[] {
    const codes = partsOf(typed).length > 1 ? [] : this.#areasNamed(typed, 1);
    return this.likeliestFirst(codes.filter((code) => code.length === 5 && !village.startsWith(code)));
  }

  #underOtherTitle(name: string[], holders: string[][]): string[] {
    const titled = readings(name).filter(
      ([kind]) => (kind === "kota" || kind === "kabupaten") && !holders.length,
    );
    return titled.flatMap(([, wanted]) => this.index("region").matching(wanted, 0));
  }

  #byParts(typed: string, finder: Finder, split = true): string[] {
    const [name, ...holders] = partsOf(typed);
    if (!name) return [];
    let codes = finder(name, holders);
    for (let i = Math.min(name.length - 1, 6); i > 0 && split && !codes.length && !holders.length; i--)
      if (this.holders(name.slice(i)).length) codes = finder(name.slice(0, i), [name.slice(i)]);
    return codes;
  }

  #areasNamed(typed: string, typos: number): string[] {
    return this.#byParts(typed, (name, holders) => this.#within(name, holders, typos), !typos);
  }

  #within(name: string[], holders: string[][], typos: number): string[] {
    const slips = holders.length ? typos : Math.min(typos, Number(name.join("").length >= SURE_LENGTH));
    for (const former of holders.length ? [false, true] : [false]) {
      const within = holders.map((holder) => this.holders(holder, typos, former));
      const held = (codes: string[]) => inside([...new Set(codes)].sort(), within);
      for (const level of ["region", "province"] as const) {
        const codes = held(this.named(level, name, typos));
        if (codes.length) return codes;
      }
      const districts = held(this.named("district", name, slips));
      const seats = held(this.named("seat", name, slips, true));
      const codes = [...seats.filter((seat) => !inside(districts, [[seat]]).length), ...districts];
      if (codes.length) return codes;
    }
    return [];
  }

  readonly #towns: Finder = (name, holders) => {
    const ways = readings(name).filter(([kind]) => !kind || kind === "kota");
    return this.#firstHeld(ways, (wanted) => this.index("town").matching(wanted, 0), holders);
  };

  readonly #villages: Finder = (name, holders) => {
    const all = readings(name);
    const possible = [undefined, "desa", "kota"].includes(all.at(-1)?.[0]);
    const ways = all.filter(([kind]) => possible && (!kind || kind === "desa"));
    return this.#firstHeld(ways, (wanted) => this.villages(wanted).matching(wanted, 0), holders);
  };

  #firstHeld(ways: [unknown, string][], named: (wanted: string) => string[], holders: string[][]): string[] {
    const within = holders.map((holder) => this.holders(holder, 0, true, true));
    for (const [, wanted] of ways) {
      const codes = inside(named(wanted), within);
      if (codes.length) return codes;
    }
    return [];
  }

  #holdersStarting(name: string[]): string[] {
    const title = name.length === 1 && KINDS.get(name[0] ?? "");
    const ways: [Kind | undefined, string][] = title ? [[title, ""]] : readings(name);
    return (["region", "province", "district"] as const)
      .flatMap((level) =>
        ways.flatMap(([kind, wanted]) =>
          this.index(level)
            .containing(wanted, true)
            .filter((code) => isKind(code, kind)),
        ),
      )
      .map((code) => (code.length === 8 ? `${code}.` : code));
  }
}
