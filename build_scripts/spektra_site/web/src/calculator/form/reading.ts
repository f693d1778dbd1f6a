/** A table as the engine read it, with a drop-down of meaning and of unit over each column. */

import "../styles/reading.css";
import type { ReadColumn, Reading, ReadRow } from "build:results";
import { button, type Child, el, fill, find } from "../../common/dom";
import { plain } from "../../common/format";
import { say } from "../../common/language";
import type { App } from "../app";
import type { Answer } from "../calculation";
import { inEffect, isSetAside } from "../state/inputs";
import { note } from "./notices";

const IGNORE = "ignore";
const DECIMAL = "decimal";

type Choose = (target: string, value: string) => void;

/**
 * Show the answers about one table, read or refused. The reader's choices go to the input `<table>-columns`.
 * Without a `holder`, the table stands under the status line of its file.
 */
export function bindReading(
  { store }: App,
  table: string,
  holder: HTMLElement = below(table),
): (answer: Answer<object>) => void {
  const input = `${table}-columns`;
  let shown = "";
  let open = true;

  return (answer) => {
    if (answer.status === "superseded") return;
    const error = answer.status === "invalid" ? answer.error : null;
    const source: { reading?: Reading | null } | null =
      answer.status === "ok" ? answer.result : (error as object);
    const reading = isSetAside(store.inputs, table) ? null : source?.reading;
    const typed = inEffect(store.inputs)[input];
    const fault = error?.field === "columns" && error.message;
    const key = JSON.stringify([reading, fault, typed, error !== null]);
    if (key === shown) return;
    shown = key;
    if (!reading) return fill(holder);

    const choose: Choose = (target, value) => {
      const choices = choicesOf(fault ? "" : typed, reading).set(target, value);
      const given = [...choices].filter(([, each]) => each).map((pair) => pair.join("="));
      store.change({ [input]: given.join(",") }, true);
    };
    const automatic = say(["Kembalikan pilihan otomatis", "Back to automatic"]);
    const reset = button(automatic, () => store.change({ [input]: "" }, true), { "data-choice": "reset" });
    const decimal = choicesOf(typed, reading).get(DECIMAL) ?? "";
    const title = say(["Arti kolom: tabel sebagaimana terbaca", "Meaning of the columns: the table as read"]);
    const fold = el(
      "details",
      { class: "fold reading", "data-reading": table, open: open || error !== null },
      el("summary", {}, el("span", {}, title)),
      fault && note("warning", fault),
      grid(reading, title, choose),
      el(
        "div",
        { class: "actions actions--small" },
        reading.meanings.length > 0 && decimalMark(decimal, choose),
        typed && reset,
      ),
    );
    fold.addEventListener("toggle", () => {
      open = fold.open;
    });
    replace(holder, fold);
  };
}

function below(table: string): HTMLElement {
  const holder = el("div");
  find(`[data-status="${table}"]`).after(holder);
  return holder;
}

/** The choices by column letter. Those that a link makes by a column's header are taken from the reading. */
function choicesOf(typed: string | undefined, { columns }: Reading): Map<string, string> {
  const entries = (typed ?? "").split(/[,;]/).map((entry) => entry.split("=").map((part) => part.trim()));
  const lettered = ([target = ""]: string[]) =>
    target === DECIMAL || columns.some(({ letter }) => letter === target);
  const byHeader = entries.some((entry) => entry.length > 1 && !lettered(entry));
  const read = columns
    .filter(({ by, assumed }) => byHeader && (by === "user" || (by && !assumed)))
    .map(({ letter, meaning, unit, assumed }) => [
      letter,
      [meaning ?? IGNORE, !assumed && unit].filter(Boolean).join(":"),
    ]);
  return new Map([...read, ...entries.filter(lettered)].map(([target = "", value = ""]) => [target, value]));
}

/** Draw anew, with the focus and the scrolling as they were. */
function replace(holder: HTMLElement, content: HTMLElement): void {
  const active = document.activeElement;
  const focused = active instanceof HTMLElement && holder.contains(active) && active.dataset.choice;
  const scrolled = holder.querySelector(".table-scroll")?.scrollLeft ?? 0;
  fill(holder, content);
  find(".table-scroll", holder).scrollLeft = scrolled;
  if (focused)
    holder.querySelector<HTMLElement>(`[data-choice="${focused}"]`)?.focus({ preventScroll: true });
}

function grid(reading: Reading, title: string, choose: Choose): Child {
  const { columns, rows, row_count: count, sheet } = reading;
  const head = columns.map((column) =>
    el(
      "th",
      { scope: "col", "data-column": column.letter, class: column.left_out && "reading__out" },
      el("span", { class: "reading__header" }, el("b", {}, column.letter), " ", column.header),
      reading.meanings.length > 0 && controls(reading, column, choose),
      column.left_out && el("small", {}, column.left_out),
    ),
  );
  const corner = el("th", { scope: "col" }, say(["Baris", "Row"]));
  const body = rows.map((row) => line(row, columns));
  const about = [
    sheet && say(["Lembar “{sheet}”.", "Sheet “{sheet}”."], { sheet }),
    count > rows.length &&
      say(["Ditampilkan {shown} dari {count} baris.", "Showing {shown} of {count} rows."], {
        shown: rows.length,
        count,
      }),
  ].filter(Boolean);
  return [
    el(
      "div",
      { class: "table-scroll", role: "group", "aria-label": title, tabindex: 0 },
      el("table", { class: "data" }, el("thead", {}, el("tr", {}, corner, head)), el("tbody", {}, body)),
    ),
    about.length > 0 && el("p", { class: "field__hint" }, about.join(" ")),
  ];
}

function line({ line: number, cells, left_out: why }: ReadRow, columns: ReadColumn[]): HTMLElement {
  const written = cells.map((cell) => (typeof cell === "number" ? plain(cell, 10) : cell));
  const content = why
    ? el(
        "td",
        { colspan: columns.length, class: "reading__out" },
        el("em", {}, `${why}: `),
        written.filter(Boolean).join(" · "),
      )
    : written.map((cell, i) => el("td", { class: columns[i]?.left_out && "reading__out" }, cell));
  return el("tr", {}, el("th", { scope: "row" }, number), content);
}

function controls({ meanings }: Reading, column: ReadColumn, choose: Choose): Child {
  const { letter, meaning, unit, assumed, by } = column;
  const offered = meanings.find(({ key }) => key === meaning);
  const kinds: [string, string][] = [
    [IGNORE, say(["(tidak dipakai)", "(not used)"])],
    ...meanings.map(({ key, label }): [string, string] => [key, label]),
  ];
  const units = (offered?.units ?? []).map((each): [string, string] => [each, each]);
  // A unit that is only assumed has an entry of its own, so that the reader can confirm it.
  const unsure: [string, string][] = unit === null || assumed ? [["", `${unit ?? ""}?`]] : [];
  return [
    dropDown(
      `meaning-${letter}`,
      say(["Arti kolom {letter}", "Meaning of column {letter}"], { letter }),
      kinds,
      offered ? offered.key : IGNORE,
      (value) => choose(letter, value),
    ),
    units.length > 0 &&
      dropDown(
        `unit-${letter}`,
        say(["Satuan kolom {letter}", "Unit of column {letter}"], { letter }),
        [...unsure, ...units],
        unsure.length ? "" : (unit ?? ""),
        (value) => choose(letter, `${by === "header" ? "" : meaning}:${value}`),
      ),
  ];
}

function decimalMark(chosen: string, choose: Choose): HTMLElement {
  const marks: [string, string][] = [
    ["", say(["Tanda desimal: otomatis", "Decimal mark: automatic"])],
    ["comma", say(["Desimal koma (1.234,5)", "Decimal comma (1.234,5)"])],
    ["point", say(["Desimal titik (1,234.5)", "Decimal point (1,234.5)"])],
  ];
  return dropDown(DECIMAL, say(["Tanda desimal", "Decimal mark"]), marks, chosen, (value) =>
    choose(DECIMAL, value),
  );
}

function dropDown(
  id: string,
  label: string,
  options: [string, string][],
  chosen: string,
  take: (value: string) => void,
): HTMLElement {
  const listed = options.some(([value]) => value === chosen) ? options : [[chosen, chosen], ...options];
  const select = el(
    "select",
    { "aria-label": label, "data-choice": id },
    listed.map(([value, text]) => el("option", { value, selected: value === chosen }, text)),
  );
  select.addEventListener("change", () => take(select.value));
  return select;
}
