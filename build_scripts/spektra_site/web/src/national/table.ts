/** Sorting and filtering a table of regions that the page already holds. */

import "./table.css";
import { el, find } from "../common/dom";
import { say } from "../common/language";
import { key } from "../search/names";
import { chosen, keepInAddress, readQuery, writeQuery } from "./query";

/** How many rows table.css shows until the reader asks for all. */
const AT_FIRST = 60;

export type Row = HTMLTableRowElement;

export interface TableSettings {
  /** What a cell sorts by; null where it is empty. */
  sortValue: (cell: HTMLTableCellElement) => number | string | null;
  /** The page's own filters, beyond name and province. */
  keeps: (row: Row) => boolean;
  /** Whether a column is in view, where several share a key. */
  inView?: (heading: HTMLTableCellElement) => boolean;
  /** The order in which the page comes: a column's key, after a minus if it falls. */
  order?: string;
}

export class RegionTable {
  readonly headings: readonly HTMLTableCellElement[];
  readonly #form = find<HTMLFormElement>("form.filters");
  readonly #more = el("button", { type: "button", class: "button more no-print" });
  readonly #body: HTMLElement;
  readonly #rows: readonly Row[];
  readonly #settings: TableSettings;
  #order: string;
  #sortedAs = "";

  constructor(holder: HTMLElement, settings: TableSettings, onChange?: () => void) {
    this.#settings = settings;
    this.#body = find("tbody", holder);
    this.#rows = [...this.#body.querySelectorAll("tr")];
    this.headings = [...holder.querySelectorAll<HTMLTableCellElement>("thead th")];
    this.#order = readQuery("sort") ?? settings.order ?? "";
    for (const heading of this.headings) this.#addButton(heading);
    holder.append(this.#more);
    this.#more.addEventListener("click", () => {
      holder.classList.remove("capped");
      this.shown[AT_FIRST]?.querySelector("a")?.focus();
      this.#more.remove();
    });
    const update = () => {
      onChange?.();
      this.#sort();
      this.#filter();
    };
    keepInAddress(this.#form, update);
    update();
  }

  /** The rows that pass the filters, in their present order, capped or not. */
  get shown(): Row[] {
    return [...this.#body.querySelectorAll<Row>("tr:not([hidden])")];
  }

  /** Names rise at the first press and figures fall, since the greatest are the ones sought. */
  #addButton(heading: HTMLTableCellElement): void {
    const name = heading.dataset.key ?? "";
    const [first, second] = name === "name" ? [name, `-${name}`] : [`-${name}`, name];
    const button = el("button", { type: "button" }, [...heading.childNodes]);
    button.addEventListener("click", () => {
      this.#order = this.#order === first ? second : first;
      writeQuery({ sort: this.#order });
      this.#sort();
    });
    heading.append(button);
  }

  #sort(): void {
    const { sortValue, inView = () => true } = this.#settings;
    const sign = this.#order.startsWith("-") ? -1 : 1;
    const name = this.#order.replace(/^-/, "");
    const column = this.headings.findIndex((heading) => heading.dataset.key === name && inView(heading));
    if (column < 0 || this.#sortedAs === `${sign} ${column}`) return;
    this.#sortedAs = `${sign} ${column}`;
    for (const [i, heading] of this.headings.entries()) {
      if (i === column) heading.setAttribute("aria-sort", sign < 0 ? "descending" : "ascending");
      else heading.removeAttribute("aria-sort");
    }
    const valued = this.#rows.map((row) => ({
      row,
      value: column ? sortValue(row.cells[column] as HTMLTableCellElement) : key(bareName(row)),
    }));
    valued.sort(({ value: a }, { value: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * (Number(a > b) - Number(a < b));
    });
    this.#body.replaceChildren(...valued.map(({ row }) => row));
  }

  #filter(): void {
    const typed = key(chosen(this.#form, "q").replace(/^\s*kab\b\.?/i, "Kabupaten"));
    const province = chosen(this.#form, "province");
    for (const row of this.#rows) {
      const here = row.dataset.code?.startsWith(province) && key(placeName(row)).includes(typed);
      row.hidden = !(here && this.#settings.keeps(row));
    }
    const shown = this.shown.length;
    this.#more.textContent = say(["Tampilkan semua {count} baris", "Show all {count} rows"], {
      count: shown,
    });
    this.#more.hidden = shown <= AT_FIRST;
    find(".count").textContent = shown
      ? say(["{shown} dari {all} baris", "{shown} of {all} rows"], { shown, all: this.#rows.length })
      : say([
          "Tidak ada yang cocok. Periksa ejaannya, atau longgarkan saringan.",
          "Nothing matches. Check the spelling, or loosen the filters.",
        ]);
  }
}

export function placeName(row: Row): string {
  return find("a", row).textContent ?? "";
}

function bareName(row: Row): string {
  return placeName(row).replace(/^(Kota|Kabupaten) /, "");
}
