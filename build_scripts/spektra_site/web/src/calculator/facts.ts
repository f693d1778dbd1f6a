/** What the build wrote into the page: versions, and names that live in the engine. */

import { find } from "../common/dom";
import type { Evidence } from "./results";

/** A result's key, with its label, its format and its unit. */
export type Wanted = [string, string, string, string];

interface Facts {
  version: string;
  data_version: string;
  doi: string;
  titles: Record<string, string>;
  outlines: Record<string, Record<"headline" | "figures", Wanted[]>>;
  classes: Record<string, string>;
  grades: Record<Evidence, { label: string; meaning: string }>;
}

export const FACTS: Facts = JSON.parse(find("#calculator-facts").textContent ?? "");

export function editionTitle(edition: number | string): string {
  return FACTS.titles[edition] ?? String(edition);
}

/** "SD (tanah sedang)". */
export function className(siteClass: string): string {
  return `${siteClass} (${FACTS.classes[siteClass]})`;
}
