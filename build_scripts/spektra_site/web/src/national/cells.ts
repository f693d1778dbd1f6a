/** Reading the table of all regions back: its figures, and the rows in view as a CSV file. */

import { find } from "../common/dom";
import { DEFAULT_EDITION, rulesOf } from "../common/editions";
import { placeName, type Row } from "./table";

/** A cell's figure or letter, and the ends of its interval, with decimal points. Empty where there is none. */
export function readCell(cell: HTMLTableCellElement): [value: string, low: string, high: string] {
  const plain = (node: Node | null) => node?.textContent?.replaceAll(",", ".") ?? "";
  const [low = "", high = ""] = plain(cell.querySelector("small")).split("–");
  return [plain(cell.firstChild).replace("< ", ""), low, high];
}

type Column = [name: string, read: (row: Row) => string];

/** Each edition's grade comes before its figures. The names follow those of `data/regions.csv`. */
export function rowsAsCsv(
  rows: readonly Row[],
  headings: readonly HTMLTableCellElement[],
  soil: string,
  version: string,
): string {
  const cell = (row: Row, heading: HTMLTableCellElement) =>
    row.cells[heading.cellIndex] as HTMLTableCellElement;
  const columns: Column[] = [
    ["code", (row) => row.dataset.code ?? ""],
    ["name", placeName],
    ["province", (row) => find("small span", row).textContent ?? ""],
    ["edition", () => DEFAULT_EDITION],
    ["site_class", () => soil],
    ["evidence", (row) => gradeIn(find("th", row))],
  ];
  let edition = DEFAULT_EDITION;
  for (const heading of headings) {
    const { key = "", edition: own } = heading.dataset;
    if (!own) continue;
    if (own !== edition) columns.push([`evidence_${own}`, (row) => gradeIn(cell(row, heading))]);
    edition = own;
    const name = key === "kds" ? "kds_ii" : key;
    for (const [i, end] of (rulesOf(own).zoned ? [""] : ["", "_low", "_high"]).entries()) {
      columns.push([name + end, (row) => readCell(cell(row, heading))[i] ?? ""]);
    }
  }
  columns.push(["data_version", () => version]);
  const lines = [columns.map(([name]) => name), ...rows.map((row) => columns.map(([, read]) => read(row)))];
  return `\ufeff${lines.map((line) => `${line.map(quoted).join(",")}\r\n`).join("")}`;
}

/** The edition's grade, which a cell names apart where it shows a stronger one of its own. */
function gradeIn(cell: HTMLElement): string {
  return cell.dataset.evidence ?? cell.querySelector(".grade")?.className.split("--")[1] ?? "none";
}

function quoted(text: string): string {
  return /[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
