/** The figures of a cited version beside today's. They are compared as they are shown. */

import { el, fill } from "../common/dom";
import { fixed } from "../common/format";
import { say } from "../common/language";
import "./cite.css";

/** Figures under the keys of a result. An estimate's interval is in `<key>_low` and `<key>_high`. */
export type Figures = Readonly<Record<string, unknown>>;

export interface Difference {
  key: string;
  label: string;
  cited: string;
  today: string;
}

/** The figures that are compared: each one's name, and its decimals unless it is text. */
export const HEADLINES: Readonly<Record<string, readonly [name: string, decimals?: number]>> = {
  evidence: [say(["Tingkat bukti", "Grade"])],
  site_class: [say(["Kelas situs", "Site class"])],
  ss: ["Ss (g)", 3],
  s1: ["S1 (g)", 3],
  pga: ["PGA (g)", 3],
  zone: [say(["Wilayah gempa", "Zone"]), 0],
  sds: ["SDS (g)", 3],
  sd1: ["SD1 (g)", 3],
  kds: ["KDS"],
  t: ["T (s)", 3],
  cs: ["Cs", 4],
  v: ["V (kN)", 1],
};

const NOTHING = "–";

/** Whether a link's `v` can be a data version, and so a part of an address. */
export function isVersion(text: string | null): text is string {
  return /^\d{4}\.\d{1,6}(-map\.[0-9a-f]{8})?$/.test(text ?? "");
}

/** The headline figures among `keys` that read differently. `where` goes ahead of each one's name. */
export function differences(
  cited: Figures,
  today: Figures,
  keys: readonly string[],
  where = "",
): Difference[] {
  return Object.entries(HEADLINES)
    .filter(([key]) => keys.includes(key))
    .map(([key, [name, decimals]]) => ({
      key,
      label: where + name,
      cited: shown(cited, key, decimals),
      today: shown(today, key, decimals),
    }))
    .filter((row) => row.cited !== row.today);
}

/**
 * Say which version a link cites, with a table of what differs. `more` is a last line.
 * The container's `data-grades` holds the names of the grades, as JSON.
 */
export function showDifferences(
  container: Element,
  versions: { cited: string; today: string },
  rows: readonly Difference[],
  more?: Node | string,
): void {
  const changed = rows.length > 0;
  const head = [
    say(["Angka", "Figure"]),
    say(["Dikutip ({cited})", "Cited ({cited})"], versions),
    say(["Terbaru ({today})", "Today ({today})"], versions),
  ].map((text, column) => el("th", { scope: "col", class: column === 0 && "text" }, text));
  const grades: Record<string, string> = JSON.parse(container.getAttribute("data-grades") ?? "{}");
  const named = (key: string, value: string) =>
    key === "evidence" && Object.hasOwn(grades, value) ? String(grades[value]) : value;
  const body = rows.map(({ key, label, cited, today }) =>
    el("tr", {}, el("th", { scope: "row" }, label), cell(named(key, cited)), cell(named(key, today))),
  );
  const table = el("table", { class: "data" }, el("thead", {}, el("tr", {}, head)), el("tbody", {}, body));
  fill(
    container,
    el(
      "div",
      { class: `cited-version note${changed ? " note--warning" : ""}` },
      el(
        "p",
        {},
        changed
          ? say(
              [
                "Tautan ini mengutip data versi {cited}. Angka berikut sudah berubah; bagian lain halaman ini menampilkan angka terbaru.",
                "This link cites data version {cited}. These figures have changed since; the rest of this page shows today’s.",
              ],
              versions,
            )
          : say(
              [
                "Tautan ini mengutip data versi {cited}. Angka utamanya sama dengan versi terbaru, {today}.",
                "This link cites data version {cited}. Its main figures are the same in today’s version, {today}.",
              ],
              versions,
            ),
      ),
      changed && table,
      more && el("p", {}, more),
    ),
  );
}

/** A figure, and on a second line its interval. */
function shown(figures: Figures, key: string, decimals?: number): string {
  const [value, low, high] = [key, `${key}_low`, `${key}_high`].map((each) => figures[each]);
  if (decimals === undefined) return typeof value === "string" ? value : NOTHING;
  if (typeof value !== "number") return NOTHING;
  const ranged = typeof low === "number" && typeof high === "number";
  return fixed(value, decimals) + (ranged ? `\n${fixed(low, decimals)}–${fixed(high, decimals)}` : "");
}

function cell(text: string): HTMLElement {
  const [value, interval] = text.split("\n");
  return el("td", {}, value, interval && el("small", {}, interval));
}
