/** Place names reduced to what matters in comparing them, as `spektra_app/places/names.py` does. */

export type Kind = "kota" | "kabupaten" | "provinsi" | "kecamatan" | "desa";

const TITLES: Record<Kind, string> = {
  kabupaten: "kabupaten kab regency",
  kota: "kota kotamadya kodya city",
  kecamatan: "kecamatan kec distrik district kapanewon kemantren",
  provinsi: "provinsi propinsi prov province",
  desa: "desa ds kelurahan kel kalurahan village gampong nagari pekon kampung",
};
/** The kind of area that each title stands for. */
export const KINDS = new Map(
  Object.entries(TITLES).flatMap(([kind, titles]) => titles.split(" ").map((title) => [title, kind as Kind])),
);
const TITLES_AFTER = ["regency", "city", "district", "province", "village"];
const SPELLED_OUT = new Map(Object.entries({ kep: "kepulauan", gn: "gunung", tj: "tanjung", tg: "tanjung" }));

/** A name's words, without case, accents, punctuation or abbreviations. */
export function words(name: string): string[] {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f'’`]/g, "")
    .split(/[^a-z0-9]+/)
    .filter((word) => !["", "administrasi", "adm"].includes(word))
    .map((word) => SPELLED_OUT.get(word) ?? word);
}

/** The key under which a name is filed. */
export function key(name: string): string {
  return words(name).join("");
}

/** The words of a place and of each area said to hold it, without any code in brackets. */
export function partsOf(typed: string): string[][] {
  return typed
    .replace(/^\[?\d{1,4}[.)\]] |\([\d.]+\)/g, "")
    .replace(/^([^,(]+)[,(] ?(kota|kab|kabupaten)\.?\)?(?= *(?:,|$))/i, "$2 $1")
    .replace(/\w (?=(?:kec|kecamatan|kab|kabupaten|prov|pro[vp]insi)\b\W+\w)/gi, "$&,")
    .replace(/\bkec(?:amatan|\.)? (?!kota)[^,]+ (?=kota (?!selatan|utara)\w+[^,]*(?:$|, ?prov))/gi, "$&,")
    .split(",")
    .map(words)
    .filter((part) => part.length && part.join(" ") !== "indonesia");
}

/** The ways to read some words as a kind of area and a key. */
export function readings(name: string[]): [Kind | undefined, string][] {
  const [first = "", last = ""] = [name[0], name.at(-1)];
  const whole: [undefined, string] = [undefined, name.join("")];
  if (name.length > 1 && KINDS.has(first)) return [whole, [KINDS.get(first), name.slice(1).join("")]];
  if (name.length > 1 && TITLES_AFTER.includes(last))
    return [whole, [KINDS.get(last), name.slice(0, -1).join("")]];
  return [whole];
}

/** How many slips a name of this length may hold and still be recognised. */
export function typosAllowed({ length }: string): number {
  return length < 5 ? 0 : length < 9 ? 1 : 2;
}

/** Whether at most `limit` letters added, lost, changed or swapped turn one text into the other. */
function withinTypos(a: string, b: string, limit: number): boolean {
  if (a === b) return true;
  if (limit === 0 || Math.abs(a.length - b.length) > limit) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  const rests = (x: number, y: number) => withinTypos(a.slice(i + x), b.slice(i + y), limit - 1);
  return rests(1, 1) || rests(1, 0) || rests(0, 1) || (a[i] === b[i + 1] && a[i + 1] === b[i] && rests(2, 2));
}

/** Area codes by key, found exactly, despite typos, or from a part of the key. */
export class NameIndex {
  readonly #codes = new Map<string, string[]>();

  constructor(named: Iterable<readonly [code: string, names: readonly string[]]>) {
    for (const [code, names] of named)
      for (const each of new Set(names.map(key))) this.#codes.set(each, [...this.matching(each, 0), code]);
  }

  matching(wanted: string, typos: number): string[] {
    return typos ? this.#where((own) => withinTypos(wanted, own, typos)) : (this.#codes.get(wanted) ?? []);
  }

  containing(wanted: string, atStart: boolean): string[] {
    return this.#where((own) => (atStart ? own.startsWith(wanted) : own.includes(wanted)));
  }

  /** The shortest key first. */
  #where(fits: (own: string) => boolean): string[] {
    const keys = [...this.#codes.keys()].filter(fits).sort((a, b) => a.length - b.length);
    return keys.flatMap((own) => this.matching(own, 0));
  }
}
