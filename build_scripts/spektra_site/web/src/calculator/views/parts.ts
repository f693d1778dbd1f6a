/** The pieces that every view is made of. */

import { type Attributes, type Child, el } from "../../common/dom";
import { FACTS } from "../facts";
import { note } from "../form/notices";
import type { Evidence, Note, Step } from "../results";

const SUBSCRIPTED =
  "S(?:DS|D1|MS|M1|av|[as1])|F(?:PGA|px|[apvx])|T(?:max|[0aLcs])|C[dstuv]|A[0mrx]|V(?:min|[dtx])|I[ep]|Ev" +
  "|[hw][nix]|hsx|wpx|[RWa]p";
const QUALIFIER = ",(?:[ab0v]|max|min|S1|SRSS|CQC)";
const POWER = String.raw`\^(?:\d+(?:[.,]\d+)?|[a-z])`;
const SYMBOL = new RegExp(String.raw`\b(?:${SUBSCRIPTED})(?:${QUALIFIER})?\b|Ω0|θmax|${POWER}`, "g");

/** Set the subscripts and powers of the standard's symbols. Not for a reader's own text. */
export function symbols(text: string): Child {
  const parts: Child[] = [];
  let end = 0;
  for (const { 0: match, index } of text.matchAll(SYMBOL)) {
    const power = match.startsWith("^");
    parts.push(text.slice(end, index + (power ? 0 : 1)), el(power ? "sup" : "sub", {}, match.slice(1)));
    end = index + match.length;
  }
  return [parts, text.slice(end)];
}

/** A figure as it is shown, which carries its key and its unrounded value. */
export function figure(key: string, value: number | string, text: string): Child {
  return el("span", { "data-result": key, "data-value": value }, text);
}

/** A check's outcome, which carries its key and its value. */
export function keyed(element: HTMLElement, key: string, value: boolean | null): HTMLElement {
  if (key) Object.assign(element.dataset, { result: key, value: String(value) });
  return element;
}

/** A view whose figures are not the main result: their keys go under another attribute. */
export function aside(attribute: string, ...content: Child[]): HTMLElement {
  return rekeyed(el("div", {}, content), attribute, () => true);
}

/** Move some of a view's keys to another attribute. */
export function rekeyed(view: HTMLElement, attribute: string, moves: (key: string) => boolean): HTMLElement {
  for (const each of view.querySelectorAll<HTMLElement>("[data-result]")) {
    const key = each.dataset.result ?? "";
    if (!moves(key)) continue;
    each.setAttribute(`data-${attribute}`, key);
    delete each.dataset.result;
  }
  return view;
}

export function grade(evidence: Evidence, label: Child = FACTS.grades[evidence].label): HTMLElement {
  return el("span", { class: `grade grade--${evidence}`, title: FACTS.grades[evidence].meaning }, label);
}

export function category(letter: string | null, content: Child): Child {
  return letter ? el("span", { class: `kds kds--${letter}` }, content) : "–";
}

/** Whether a check is met, in a sign and in words. */
export function verdict(met: boolean | null, label: string): HTMLElement {
  const [kind, sign] = met === null ? ["open", "?"] : met ? ["met", "✓"] : ["failed", "✕"];
  return el(
    "span",
    { class: `check-mark check-mark--${kind}` },
    el("b", { "aria-hidden": "true" }, sign),
    symbols(label),
  );
}

interface Entry {
  label: string;
  value: Child;
  unit?: string;
  below?: Child;
}

/** Labelled figures: a few large ones (`headline`), or many small (`figures`). */
export function entries(kind: "headline" | "figures", list: readonly Entry[]): HTMLElement {
  const item = ({ label, value, unit, below }: Entry) =>
    el(
      "div",
      {},
      el("dt", {}, symbols(label)),
      el(
        "dd",
        {},
        value,
        unit ? el("span", { class: "unit" }, ` ${unit}`) : null,
        below ? el("small", {}, below) : null,
      ),
    );
  return el("dl", { class: kind }, list.map(item));
}

/** A row of a table, or one with attributes. Its first cell heads it. */
export type Row = Child[] | { cells: Child[]; attributes: Attributes };

/** A table that scrolls, and can be reached by keyboard. `text` lists the columns that are not numbers. */
export function table(label: string, head: Child[], rows: Row[], text: number[] = []): HTMLElement {
  const kind = (column: number) => (column === 0 || text.includes(column) ? "text" : null);
  const line = (row: Row) => {
    const { cells, attributes } = Array.isArray(row) ? { cells: row, attributes: {} } : row;
    const cell = (content: Child, i: number) =>
      i ? el("td", { class: kind(i) }, content) : el("th", { scope: "row" }, content);
    return el("tr", attributes, cells.map(cell));
  };
  const heads = head.map((each, i) =>
    el("th", { scope: "col", class: kind(i) }, typeof each === "string" ? symbols(each) : each),
  );
  return el(
    "div",
    { class: "table-scroll", role: "group", "aria-label": label, tabindex: 0 },
    el("table", { class: "data" }, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, rows.map(line))),
  );
}

const unfolded = new Set<string>();

/** A fold that stays as the reader left it, from one result to the next. */
export function fold(title: Child, ...content: Child[]): HTMLElement {
  const summary = el("summary", {}, title);
  const name = summary.textContent;
  const element = el("details", { class: "fold", open: unfolded.has(name) }, summary, content);
  element.addEventListener("toggle", () => (element.open ? unfolded.add(name) : unfolded.delete(name)));
  return element;
}

/** Cautions in boxes, then the other notes in small print. */
export function noteList(notes: readonly Note[]): Child {
  const remarks = notes.filter(({ level }) => level !== "warning");
  const boxed = (each: Note) => {
    const box = note("warning", each.message);
    box.dataset.note = each.code;
    return box;
  };
  return [
    notes.filter(({ level }) => level === "warning").map(boxed),
    remarks.length > 0 &&
      el(
        "ul",
        { class: "remarks" },
        remarks.map(({ code, message }) => el("li", { "data-note": code }, message)),
      ),
  ];
}

/** The notes or steps of a result that an earlier one has not already given. */
export function beyond<Item extends Note | Step>(
  own: readonly Item[],
  earlier: readonly Item[] = [],
): Item[] {
  const seen = new Set(earlier.map((item) => JSON.stringify(item)));
  return own.filter((item) => !seen.has(JSON.stringify(item)));
}

/** Each equation with its numbers and its clause. */
export function working(steps: readonly Step[]): Child {
  const item = ({ label, clause, line }: Step) =>
    el(
      "li",
      {},
      el("span", { class: "working__label" }, symbols(label)),
      el("span", { class: "working__clause" }, clause),
      el("span", { class: "working__line" }, symbols(line)),
    );
  return steps.length > 0 && el("ol", { class: "working" }, steps.map(item));
}
