/** The table under the overlaid spectra: a row a place, with its grade, its figures, and a way to remove it. */

import { paint } from "../../calculator/chart/text";
import { pageUrl } from "../../common/address";
import { button, type Child, el, find, svg } from "../../common/dom";
import { rulesOf } from "../../common/editions";
import { fixed } from "../../common/format";
import { say } from "../../common/language";
import type { Curve, Figures } from "./curves";

type Column = [heading: Child, key: "sds" | "sd1" | "ss" | "s1" | "kds" | "zone"];

function columnsOf(edition: string): Column[] {
  const symbol = (letter: string, subscript: string) => [letter, el("sub", {}, subscript)];
  if (rulesOf(edition).zoned) {
    return [
      [symbol("A", "m"), "sds"],
      [symbol("A", "r"), "sd1"],
      [say(["Wilayah gempa", "Zone"]), "zone"],
    ];
  }
  return [
    [symbol("S", "DS"), "sds"],
    [symbol("S", "D1"), "sd1"],
    ["KDS", "kds"],
    [symbol("S", "s"), "ss"],
    [symbol("S", "1"), "s1"],
  ];
}

/** The page's own badge, which has the engine's words for the grade and its meaning. */
export function gradeBadge(evidence: string): Node {
  return find(`.grade--${evidence}`, find<HTMLTemplateElement>("#grades").content).cloneNode(true);
}

export function parameterRows(
  curves: readonly Curve[],
  edition: string,
  remove: (code: string) => void,
): Child {
  const columns = columnsOf(edition);
  const headings = columns.map(([heading]) => el("th", { scope: "col" }, heading));
  const rows = curves.map((curve) => {
    const { figures, evidence, region } = curve;
    const why =
      evidence === "none"
        ? say(["Tidak digambar: nilainya tidak diketahui.", "Not drawn: the value is not known."])
        : say(["Edisi 2002 tidak memiliki spektrum batuan.", "The 2002 edition has no spectrum for rock."]);
    const cells = figures
      ? columns.map(([, key]) => el("td", {}, figure(figures, key)))
      : el("td", { class: "text muted", colspan: columns.length }, why);
    return el("tr", { "data-code": region.code }, nameCell(curve, remove), cells);
  });
  return [
    el(
      "thead",
      {},
      el("tr", {}, el("th", { scope: "col", class: "text" }, say(["Tempat", "Place"])), headings),
    ),
    el("tbody", {}, rows),
  ];
}

function nameCell({ region, evidence, figures, pen }: Curve, remove: (code: string) => void): HTMLElement {
  const label = say(["Hapus {name}", "Remove {name}"], { name: region.name });
  const line = svg("path", {
    d: "M0 4h24",
    "stroke-width": 2.5,
    "stroke-dasharray": pen.dash,
    ...paint("stroke", pen.colour),
  });
  return el(
    "th",
    { scope: "row" },
    button("×", () => remove(region.code), { class: "no-print", "aria-label": label, title: label }),
    el("a", { href: pageUrl(`wilayah/${region.slug}/`) }, region.name),
    el(
      "small",
      {},
      figures && svg("svg", { width: 28, height: 8, "aria-hidden": "true" }, line),
      gradeBadge(evidence),
    ),
  );
}

function figure(figures: Figures, key: Column[1]): Child {
  const value = figures[key];
  const result = { "data-result": key, "data-value": value };
  if (key === "zone") return el("span", result, value);
  if (figures.lowest_band?.includes(key)) return ["< ", el("span", result, fixed(Number(value), 2))];
  const [low, high] = [figures[`${key}_low`], figures[`${key}_high`]];
  const written = (each: number | string | null) => (typeof each === "string" ? each : fixed(each, 3));
  return [
    el("span", { ...result, class: key === "kds" && `kds kds--${value}` }, written(value)),
    low !== high && el("small", {}, `${written(low)}–${written(high)}`),
  ];
}
