/** The inputs of a project: their names, which come from the form, and ways to read them. */

import { DEFAULT_EDITION, EDITIONS, rulesOf } from "../../common/editions";

/** Text by option name, as the command line and the address give it. Nothing empty is kept. */
export type Inputs = Readonly<Record<string, string>>;

const attributes = (selector: string, attribute = "name") =>
  [...document.querySelectorAll(selector)].map((element) => element.getAttribute(attribute) ?? "");

const MAPPED = EDITIONS.filter((year) => !rulesOf(year).zoned);

export const PLACE = ["place", "coordinates", "lat", "lon"];
/** What is said of the ground beside its log: first for its class, then for its liquefaction alone. */
export const GROUND = ["foundation-depth", "liquefiable", "water-table", "unit-weight", "sleeve-ratio"];
export const SOIL = [...GROUND, "magnitude", "pga-m", "energy-ratio"];
export const SITE = ["edition", ...PLACE, "bound", "risk", "tables-only-kds"];
/** What is said of special soil at one place. */
export const SPECIAL = ["sf-reason", "pi", "vs30", "site-study-columns"];
export const ACCELERATIONS = ["ss", "s1", "sds", "sd1", "pga"];

/** Every typed value that is true of one place only. */
export const HAZARD = [
  ...ACCELERATIONS.flatMap((name) => [name, ...MAPPED.map((year) => `${name}-${year}`)]),
  "zone",
  "tl",
];

/** The names of the map files in use. */
export const MAPS = EDITIONS.map((year) => `map-${year}`);
/** The inputs that hold a table as text. `storey-grid` is the storey table as edited cell by cell. */
export const TABLES = [...attributes("#calculator textarea[name]"), "storey-grid"];
/** The inputs that hold files, as `packed` writes them. */
export const FILES = [
  ...attributes("[data-drop]", "data-drop").filter((name) => name !== "map"),
  ...MAPS,
].map((name) => `${name}-files`);
/** The options of the building's step. */
export const BUILDING = [...attributes("#building [name]:not(textarea)"), `r-${DEFAULT_EDITION}`];
/** What is said for a report alone: its title block, and where the typed values came from. */
export const OF_A_REPORT = attributes("#report [name]");
export const STOREYS = ["storeys", "storeys-columns", "storeys-files", "storey-grid"];

/** Every input. `set-aside` lists those that are kept, but have no effect. */
export const NAMES = [
  ...new Set([
    ...attributes("#calculator [name]"),
    ...TABLES.flatMap((table) => [table, `${table}-columns`]),
    ...[...FILES, ...MAPS, ...HAZARD, ...BUILDING, "coordinates", "set-aside"],
  ]),
];

/** The inputs that the figures rest on. */
export function inEffect(inputs: Inputs): Inputs {
  const { "storey-grid": edited, ...others } = omit(inputs, ["set-aside", ...items(inputs["set-aside"])]);
  return edited ? { ...omit(others, STOREYS), storeys: edited } : others;
}

export function isSetAside(inputs: Inputs, name: string): boolean {
  return items(inputs["set-aside"]).includes(name);
}

export function mayLiquefy({ liquefiable = "0" }: Inputs): boolean {
  return !["0", "false", "no", "tidak", "off"].includes(liquefiable.toLowerCase());
}

/** A table's choice of columns, under the name that the engine gives it. */
export function tableOptions(inputs: Inputs, table: string): Inputs {
  const columns = inputs[`${table}-columns`];
  return columns ? { columns } : {};
}

export function editionOf(inputs: Inputs): string {
  return inputs.edition ?? DEFAULT_EDITION;
}

export function pick(inputs: Inputs, names: readonly string[]): Inputs {
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => names.includes(name)));
}

export function omit(inputs: Inputs, names: readonly string[]): Inputs {
  return Object.fromEntries(Object.entries(inputs).filter(([name]) => !names.includes(name)));
}

export function hasAny(inputs: Inputs, names: readonly string[]): boolean {
  return names.some((name) => inputs[name]?.trim());
}

/** Whether two sets of inputs differ in nothing but what is on show. */
export function sameWork(a: Inputs, b: Inputs): boolean {
  return Object.keys({ ...a, ...b }).every((name) => name === "show" || a[name] === b[name]);
}

/** The items of a list such as `show` or `irregularities`. */
export function items(list: string | undefined): string[] {
  return list?.split(/[\s,;]+/).filter(Boolean) ?? [];
}
