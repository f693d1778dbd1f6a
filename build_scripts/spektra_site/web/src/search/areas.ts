/** The areas in the lookup files, as `spektra_app/places/areas.py` has them. A file that has not come is empty. */

import { type Kind, NameIndex, readings, typosAllowed } from "./names";

type Rows = Record<string, [name: string, lat: number, lon: number, seat?: string]>;
type Piece = [code: string, name: string][];

interface Regions {
  provinces: Record<string, string>;
  regions: Rows;
  aliases: Record<string, string[]>;
}

interface Towns {
  towns: [names: string[], code: string, anchor: string][];
  /** The regions' codes, the most crowded first. */
  crowded: string[];
  former: Record<string, string>;
}

type Level = "region" | "province" | "seat" | "district" | "town";

const SPLIT_FROM: Record<string, string[]> = { 91: ["93", "94", "95"], 92: ["96"], 64: ["65"] };
const KINDS: Record<number, Kind> = { 2: "provinsi", 8: "kecamatan", 13: "desa" };

export class Areas {
  /** The files that were asked for in vain. */
  readonly wanted = new Set<string>();
  readonly #files = new Map<string, unknown>();
  readonly #indexes = new Map<string, NameIndex>();
  readonly #villages = new Map<string, string>();

  add(name: string, content: unknown): void {
    this.#files.set(name, content);
    if (name.startsWith("villages/"))
      for (const [code, own] of content as Piece) this.#villages.set(code, own);
    else if (name === "districts.json") this.#indexes.delete("district");
  }

  get listed(): Regions {
    return this.#file("regions.json") ?? { provinces: {}, regions: {}, aliases: {} };
  }

  get towns(): Towns {
    return this.#file("towns.json") ?? { towns: [], crowded: [], former: {} };
  }

  get districts(): Rows {
    return this.#file("districts.json") ?? {};
  }

  /** An area's own name, with its title. */
  nameOf(code: string): string | undefined {
    if (code.length < 8) return this.listed.provinces[code] ?? this.listed.regions[code]?.[0];
    const district = this.districts[code.slice(0, 8)]?.[0];
    if (code.length === 8 || !district) return district && `Kecamatan ${district}`;
    const village = this.towns.towns.find((town) => town[1] === code)?.[2] ?? this.#village(code);
    return village && `${code[9] === "1" ? "Kelurahan" : "Desa"} ${village}`;
  }

  /** The regions and the well-known places must have come. */
  index(level: Level): NameIndex {
    const { provinces, regions, aliases } = this.listed;
    const withAliases = (rows: Rows | Regions["provinces"], own = (name: string) => name) =>
      Object.entries<Rows[string] | string>(rows).map(
        ([code, row]) =>
          [code, [own(typeof row === "string" ? row : row[0]), ...(aliases[code] ?? [])]] as const,
      );
    const districts = level === "district" ? this.districts : {};
    const named = {
      region: () => withAliases(regions, (name) => name.replace(/^\S+ /, "")),
      province: () => withAliases(provinces),
      seat: () => Object.entries(regions).map(([code, row]) => [code, [row[3] ?? ""]] as const),
      district: () => withAliases(districts),
      town: () => this.towns.towns.map(([names, code]) => [code, names] as const),
    };
    return this.#index(level, named[level]);
  }

  /** The villages of the piece in which a key would be. */
  villages(wanted: string): NameIndex {
    const starts = this.#file<string[]>("villages.json");
    const name = starts?.length && `villages/${starts.filter((start) => start <= wanted).length - 1}.json`;
    const piece = name && this.#file<Piece>(name);
    return piece ? this.#index(name, () => piece.map(([code, own]) => [code, [own]])) : new NameIndex([]);
  }

  /** The regions and provinces of this name. `former` adds the provinces split off, and `small` the kecamatan. */
  holders(name: string[], typos = 0, former = false, small = false): string[] {
    const levels: Level[] = small ? ["region", "province", "district", "seat"] : ["region", "province"];
    for (let slips = 0; slips <= typos; slips++) {
      const codes = levels.flatMap((level) => this.named(level, name, slips));
      if (codes.length) return [...codes, ...codes.flatMap((code) => (former && SPLIT_FROM[code]) || [])];
    }
    return [];
  }

  /** The areas of this name, with at most so many typos. `seatAsCity` lets "Kota" be the title of a seat. */
  named(level: Level, name: string[], typos: number, seatAsCity = false): string[] {
    return readings(name).flatMap(([kind, wanted]) =>
      this.index(level)
        .matching(wanted, Math.min(typos, typosAllowed(wanted)))
        .filter((code) => (seatAsCity && kind === "kota") || isKind(code, kind)),
    );
  }

  /** Larger kinds of area first, and among them those of the more crowded regions. */
  likeliestFirst(codes: string[]): string[] {
    const rank = (code: string) => Math.max(0, this.towns.crowded.indexOf(code.slice(0, 5)));
    return codes.toSorted((a, b) => a.length - b.length || rank(a) - rank(b));
  }

  #village(code: string): string | undefined {
    if (this.#villages.has(code)) return this.#villages.get(code);
    const pieces = this.#file<Record<string, Record<string, number>>>(
      `village-codes/${code.slice(0, 2)}.json`,
    );
    const number = pieces?.[code.slice(0, 8)]?.[code.slice(9)];
    if (number !== undefined) this.#file(`villages/${number}.json`);
    return undefined;
  }

  #index(name: string, named: () => ConstructorParameters<typeof NameIndex>[0]): NameIndex {
    const index = this.#indexes.get(name) ?? new NameIndex(named());
    this.#indexes.set(name, index);
    return index;
  }

  #file<Content>(name: string): Content | undefined {
    if (!this.#files.has(name)) this.wanted.add(name);
    return this.#files.get(name) as Content | undefined;
  }
}

/** The codes of cities run from 71. */
export function isKind(code: string, kind: Kind | undefined): boolean {
  return !kind || kind === (KINDS[code.length] ?? (code.slice(3) >= "71" ? "kota" : "kabupaten"));
}

/** The codes that lie in one area of each group of holders. */
export function inside(codes: string[], holders: string[][]): string[] {
  return codes.filter((code) => holders.every((group) => group.some((holder) => code.startsWith(holder))));
}
