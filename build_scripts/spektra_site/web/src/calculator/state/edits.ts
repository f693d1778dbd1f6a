/**
 * How an edit bears on the other inputs. It never clears one: an input that the edit has put in doubt, or that
 * cannot hold beside it, is set aside until the reader takes it up again.
 */

import { DEFAULT_EDITION, EDITIONS, rulesOf, ZONED_EDITION } from "../../common/editions";
import { ACCELERATIONS, editionOf, HAZARD, hasAny, type Inputs, items, PLACE, TABLES } from "./inputs";

/** These belong to the edition chosen. Those of another edition carry its year: `ss-2012`. */
const BY_EDITION = [...ACCELERATIONS, "modal-shear"];
const RISKS = ["I", "II", "III", "IV"];
/** The factors that were in a model when it was run. */
const OF_ONE_RUN = ["check.scale-x", "check.scale-y"];

/** Inputs while they are being edited. */
class Draft {
  readonly values: Record<string, string>;
  readonly aside: Set<string>;

  constructor(inputs: Inputs) {
    this.values = { ...inputs };
    this.aside = new Set(items(inputs["set-aside"]));
  }

  setAside(...names: string[]): void {
    for (const name of names) this.aside.add(name);
  }

  move(from: string, to: string): void {
    if (!this.values[from]) return;
    this.values[to] = this.values[from];
    this.values[from] = "";
    this.aside.delete(to);
    if (this.aside.has(from)) this.aside.add(to);
  }

  get inputs(): Inputs {
    const aside = [...this.aside].filter((name) => this.values[name]).sort();
    const entries = Object.entries({ ...this.values, "set-aside": aside.join(",") });
    return Object.fromEntries(entries.filter(([, value]) => value !== ""));
  }
}

/** The inputs after an edit. To give an input, even as it was, puts it in effect. */
export function changed(before: Inputs, changes: Inputs): Inputs {
  const draft = new Draft(before);
  const edition = editionOf({ ...before, ...changes });
  const differs = (name: string) => name in changes && changes[name]?.trim() !== (before[name]?.trim() ?? "");
  if (changes.edition) underEdition(draft, editionOf(before), changes.edition);
  if (PLACE.some(differs)) {
    // A name, a pair of coordinates and a point on the map are three ways to give one input.
    const byPoint = "lat" in changes || "lon" in changes;
    for (const name of byPoint ? ["place", "coordinates"] : PLACE) draft.values[name] = "";
    draft.setAside(...HAZARD);
  }
  for (const table of TABLES.filter((name) => name in changes)) {
    draft.values[`${table}-files`] = "";
    if (before[table] && !sameColumns(before[table], changes[table])) draft.setAside(`${table}-columns`);
  }
  if (isReplaced(before, changes, "check.model")) draft.setAside(...OF_ONE_RUN);
  // A statement is about the site and the files that it was made for.
  const ofSite = [...PLACE, ...ACCELERATIONS, "site-class"];
  if (ofSite.some(differs) || TABLES.some((table) => isReplaced(before, changes, table))) {
    draft.setAside("confirm", "check.confirm", "nonbuilding.confirm");
  }
  for (const sides of rivals(edition)) {
    const given = sides.filter((side) => hasAny(changes, side.slice(0, 1)));
    if (given.length) draft.setAside(...sides.filter((side) => !given.includes(side)).flat());
  }
  if (changes.use) draft.values.risk = RISKS[riskOfUse(changes.use, edition)] ?? before.risk ?? "";
  if (changes.risk && rankOf(changes.risk) < riskOfUse(before.use, edition)) draft.setAside("use");

  Object.assign(draft.values, changes);
  for (const name of Object.keys(changes)) draft.aside.delete(name);
  return draft.inputs;
}

/** Inputs from a link or a file, with each value under the name that its control has. */
export function settled(given: Inputs): Inputs {
  const draft = new Draft(given);
  const onlyZone = given.zone && !hasAny(given, [...PLACE, ...ACCELERATIONS]);
  const edition = given.edition?.trim() || (onlyZone ? ZONED_EDITION : DEFAULT_EDITION);
  draft.values.edition = edition;
  for (const name of BY_EDITION) {
    if (rulesOf(edition).zoned && ACCELERATIONS.includes(name))
      draft.move(name, `${name}-${DEFAULT_EDITION}`);
    else draft.move(`${name}-${edition}`, name);
  }
  // The engine gives a building at least the risk category of its use, and so must the spectrum.
  const least = draft.aside.has("use") ? -1 : riskOfUse(given.use, edition);
  if (least > (given.risk ? rankOf(given.risk) : -1)) draft.values.risk = RISKS[least] ?? "";
  return draft.inputs;
}

/** Pairs of which only one side can be in effect. The first input of a side stands for it. */
function rivals(edition: string): string[][][] {
  // Under 2002 most systems have no R of their own, so there a system and an R go together.
  const factors = rulesOf(edition).zoned ? [["r"], ["mu"]] : [["system"], ["r", "cd", "omega0"]];
  return [factors, [["storeys"], ["storey-grid"]]];
}

function underEdition(draft: Draft, old: string, edition: string): void {
  if (old === edition || !EDITIONS.includes(old)) return;
  for (const name of BY_EDITION) {
    draft.move(name, `${name}-${old}`);
    draft.move(`${name}-${edition}`, name);
  }
  // A risk category that came from the use follows it, where the editions differ on that use.
  const { use, risk = "" } = draft.values;
  if (!draft.aside.has("use") && risk === RISKS[riskOfUse(use, old)]) {
    draft.values.risk = RISKS[riskOfUse(use, edition)] ?? risk;
  }
  // An R of 2002 is another quantity than an R of the later editions.
  if (rulesOf(old).zoned) draft.move("r", `r-${ZONED_EDITION}`);
  if (rulesOf(edition).zoned) {
    draft.move("r", `r-${DEFAULT_EDITION}`);
    draft.move(`r-${ZONED_EDITION}`, "r");
  } else draft.move(`r-${DEFAULT_EDITION}`, "r");
}

/** Whether an edit gives a table anew, where a keystroke would only mend it. */
function isReplaced(before: Inputs, changes: Inputs, table: string): boolean {
  // A workbook that comes back as text is the same table.
  if (`${table}-files` in changes) return hasAny(before, [table, `${table}-files`]);
  const [old, now] = [before[table]?.split("\n"), changes[table]?.split("\n")];
  if (!old || !now) return false;
  const kept = new Set(now);
  return old.filter((line) => !kept.has(line)).length > 1;
}

/** A choice of columns goes by their places, so it holds while at most one header is another. */
function sameColumns(before: string, after = ""): boolean {
  const [old, now] = [headers(before), headers(after)];
  return after !== "" && old.length === now.length && old.filter((cell, i) => cell !== now[i]).length <= 1;
}

/** The cells of the first line that has several. */
function headers(table: string): string[] {
  const line = table.slice(0, 20_000).match(/^(?!#).*[^\s,;|] *[\t,;|]+ *[^\s,;|].*$/m)?.[0] ?? "";
  return line.split(line.match(/\t/) ? "\t" : /[,;|]/);
}

/** The place of a risk category in their order. One that is not known is left for the engine to refuse. */
function rankOf(risk: string): number {
  const rank = RISKS.indexOf(RISKS[Number(risk) - 1] ?? risk.trim().toUpperCase());
  return rank < 0 ? RISKS.length : rank;
}

function riskOfUse(typed: string | undefined, edition: string): number {
  const use = typed?.trim().toLowerCase() ?? "";
  const uses = [...document.querySelectorAll<HTMLOptionElement>('[name="use"] [data-risk]')];
  return RISKS.indexOf(
    rulesOf(edition).use_risks[use] ?? uses.find(({ value }) => value === use)?.dataset.risk ?? "",
  );
}
