/** The storey table as the engine read it, in cells that can be edited. The edited cells are an input of their own. */

import type { StoreyAsRead } from "build:results";
import { el, fill, find } from "../../common/dom";
import { plain } from "../../common/format";
import { say } from "../../common/language";
import type { App } from "../app";
import { resultOf } from "../calculation";
import { table } from "../views/parts";
import { control, onAction } from "./controls";

type Key = keyof StoreyAsRead;
type Row = Partial<Record<Key, string>>;

/** Each column's header, as the engine reads it back, and its short name. */
const COLUMNS: [Key, string, string][] = [
  ["name", say(["Lantai", "Storey"]), "No."],
  ["elevation", say(["Elevasi (m)", "Elevation (m)"]), "h (m)"],
  ["weight", say(["Berat (kN)", "Weight (kN)"]), "w (kN)"],
  ["stiffness", say(["Kekakuan (kN/m)", "Stiffness (kN/m)"]), "k (kN/m)"],
  ["displacement", say(["Perpindahan (m)", "Displacement (m)"]), "δ (m)"],
  ["gravity", say(["Beban gravitasi (kN)", "Gravity load (kN)"]), "P (kN)"],
];
const ALWAYS_SHOWN = 4;

/** The storeys from the ground up, separated by tabs, without the columns that are empty throughout. */
function asTable(rows: Row[]): string {
  const used = COLUMNS.filter(([key]) => rows.some((row) => row[key]));
  const lines = rows.map((row) => used.map(([key]) => written(row[key] ?? null)));
  return [used.map(([, header]) => header), ...lines].map((line) => line.join("\t")).join("\n");
}

function written(cell: string | number | null): string {
  if (typeof cell !== "number") return (cell ?? "").replace(/[\s"]+/g, " ");
  // With exactly three decimals a number could be read as thousands.
  return plain(cell, 10).replace(/[.,]\d{3}$/, "$&0");
}

export function bindStoreyGrid(app: App): void {
  const holder = find("#storey-grid");
  let rows: Row[] = [];
  /** The text that the cells on show stand for. */
  let shownFor: string | undefined;
  let chosenFor: string | undefined;

  const commit = () => {
    chosenFor = undefined;
    shownFor = rows.length ? asTable(rows) : undefined;
    app.store.change({ "storey-grid": shownFor ?? "" });
  };

  const draw = () => {
    const columns = COLUMNS.filter(([key], i) => i < ALWAYS_SHOWN || rows.some((row) => row[key]));
    const cell = (row: Row, [key, header]: (typeof COLUMNS)[number]) => {
      const label = `${header}, ${rows.indexOf(row) + 1}`;
      const input = el("input", {
        type: "text",
        inputmode: key === "name" ? null : "decimal",
        "aria-label": label,
        value: row[key],
      });
      input.addEventListener("input", () => {
        row[key] = input.value;
        commit();
      });
      return input;
    };
    const head = columns.map(([, header, short]) => el("abbr", { title: header }, short));
    const body = rows.toReversed().map((row) => columns.map((column) => cell(row, column)));
    fill(holder, rows.length > 0 && table(say(["Tingkat yang dihitung", "The storeys used"]), head, body));
    find<HTMLButtonElement>('[data-action="storey-remove"]').hidden = rows.length === 0;
    // Cells could not stand for a text that the engine refuses, and would overwrite it.
    find<HTMLButtonElement>('[data-action="storey-add"]').hidden =
      rows.length === 0 && shownFor !== undefined;
  };

  app.follow(async (calculation) => {
    const text = calculation.inputs.storeys;
    const choice = calculation.inputs["storeys-columns"];
    if (text === shownFor && choice === chosenFor) return;
    holder.inert = true;
    const answer = await calculation.storeys();
    if (calculation.superseded || answer.status === "failed") return;
    const storeys = resultOf(answer)?.storeys ?? [];
    rows = storeys.map((storey) => Object.fromEntries(COLUMNS.map(([key]) => [key, written(storey[key])])));
    [shownFor, chosenFor, holder.inert] = [text, choice, false];
    draw();
  });

  // A block of cells from Excel is a whole table, wherever it is pasted.
  holder.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text").replace(/\r\n?/g, "\n") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    control("storeys").focus();
    app.store.change({ storeys: text }, true);
  });
  onAction("storey-add", () => {
    const [top, below] = [rows.at(-1), rows.at(-2)];
    const level = (row?: Row) => Number(row?.elevation?.replace(",", ".") ?? 0);
    const elevation = 2 * level(top) - level(below);
    rows.push({
      ...top,
      name: String(rows.length + 1),
      elevation: elevation > 0 ? written(elevation) : "",
      displacement: "",
    });
    draw();
    commit();
    holder.querySelector<HTMLInputElement>("td input")?.focus();
  });
  onAction("storey-remove", () => {
    rows.pop();
    commit();
    draw();
  });
  draw();
}
