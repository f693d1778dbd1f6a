/**
 * A calculation's cited link. It carries the data's version and its own headline figures, as in
 * `v=2026.1&cited=sds:0.309,kds:D`, since a later engine cannot work an earlier one's out again.
 */

import { warning } from "../common/dom";
import { say } from "../common/language";
import { differences, type Figures, HEADLINES, isVersion, showDifferences } from "./differences";

/** The parameters that a cited link adds. They are not options of the engine. */
export const CITED_KEYS: readonly string[] = ["v", "cited"];

export interface Cited {
  version: string;
  figures: Figures;
}

/** The address to cite for a result. */
export function citedLink(address: string, dataVersion: string, result: object): string {
  const pairs = Object.entries(headlines(result)).map(([key, value]) => {
    const decimals = HEADLINES[key]?.[1];
    return `${key}:${typeof value === "number" ? rounded(value, decimals) : value}`;
  });
  const url = new URL(address);
  for (const key of CITED_KEYS) url.searchParams.delete(key);
  url.searchParams.set("v", dataVersion);
  // Added as text, which keeps the colons and commas readable in print.
  if (pairs.length > 0) url.search += `&cited=${pairs.join(",")}`;
  return url.href;
}

/** What a query cites, or null if it names no version. Anything but a known figure is passed over. */
export function readCited(query: string): Cited | null {
  const parameters = new URLSearchParams(query);
  const version = parameters.get("v");
  if (!isVersion(version)) return null;
  const figures: Record<string, string | number> = {};
  for (const pair of (parameters.get("cited") ?? "").split(",")) {
    const [, key = "", value = ""] = /^(\w+):([\w.-]{1,20})$/.exec(pair) ?? [];
    if (!Object.hasOwn(HEADLINES, key)) continue;
    if (HEADLINES[key]?.[1] === undefined) figures[key] = value;
    else if (Number.isFinite(Number(value))) figures[key] = Number(value);
  }
  return { version, figures };
}

/** Show the cited figures beside those of a result. Nothing is said of a link that is still current. */
export function showCited(container: Element, cited: Cited, dataVersion: string, result: object): void {
  container.replaceChildren();
  const versions = { cited: cited.version, today: dataVersion };
  const keys = Object.keys(cited.figures).filter((key) => key in result);
  const rows = differences(cited.figures, headlines(result), keys);
  if (cited.version === dataVersion && rows.length === 0) return;
  if (keys.length > 0)
    showDifferences(
      container,
      versions,
      rows,
      say([
        "Angka yang dikutip dibaca dari tautan itu sendiri.",
        "The cited figures are read from the link itself.",
      ]),
    );
  else
    container.append(
      warning(
        say(
          [
            "Tautan ini mengutip data versi {cited}, tanpa angka untuk dibandingkan. Hasil di bawah memakai versi {today} dan bisa berbeda.",
            "This link cites data version {cited}, with no figures to compare. The results below use version {today}, and may differ.",
          ],
          versions,
        ),
      ),
    );
}

function headlines(result: object): Figures {
  return Object.fromEntries(
    Object.entries(result).filter(([key, value]) => Object.hasOwn(HEADLINES, key) && value != null),
  );
}

/** Rounded as `fixed` rounds, so that the link's figure reads back as the same. */
function rounded(value: number, decimals = 0): string {
  return value.toLocaleString("en-US", { maximumFractionDigits: decimals, useGrouping: false });
}
