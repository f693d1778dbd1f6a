/** A result as the engine describes it (`spektra_app/results/blocks.py`), drawn with the calculator's parts. */

import "../styles/blocks.css";
import type { StepItem } from "build:results";
import { type Child, el } from "../../common/dom";
import { say } from "../../common/language";
import { draw, type Plot, type Series } from "../chart/plot";
import { saveChart } from "../chart/save";
import { copy, note, textButton } from "../form/notices";
import { category, entries, figure, fold, keyed, symbols, table, verdict, working } from "./parts";
import { type Conclusion, conclusion, type Verdict, verdictList } from "./verdict";

export type Cell = { text: string; key: string; look?: "" | "grade" | "kds" } & (
  | { kind: "text" | "term"; value: string | null }
  | { kind: "amount"; value: number | null }
  | { kind: "mark"; value: boolean | null }
  | { kind: "link" | "pick"; value: string }
);

interface Paragraph {
  text: string;
  tone: "plain" | "info" | "warning";
  code: string;
}

export interface Figure {
  label: string;
  value: Cell;
  unit: string;
  remark: string;
  interval: [Cell, Cell] | null;
  estimated: boolean;
}

interface Line {
  label: string;
  x: (number | null)[];
  y: (number | null)[];
  style: "solid" | "dashed" | "dotted" | "faint" | "circle" | "square" | "triangle" | "diamond";
  colour: string;
  band: [number[], number[]] | null;
}

interface Table {
  kind: "table";
  caption: string;
  head: string[];
  rows: Cell[][];
  left: number[];
  hooks: Record<string, string | number | boolean>[];
}

export interface Chart {
  kind: "chart";
  caption: string;
  x_label: string;
  y_label: string;
  series: Line[];
  shape: "wide" | "height" | "depth";
  stamp: Paragraph | null;
  x_max: number | null;
  frame?: [number, number, number, number] | null;
  bars?: string[];
  band: string;
  strata: { top: number; bottom: number; label: string; colour: string }[];
}

export type Block =
  | { kind: "title"; text: string; facts: [string, string][]; signers: [string, string][] }
  | { kind: "heading"; text: string; level: number }
  | ({ kind: "paragraph" } & Paragraph)
  | { kind: "verdicts"; items: Verdict[] }
  | { kind: "figures"; style: "figures" | "headline" | "list" | "line"; items: Figure[] }
  | Conclusion
  | Table
  | Chart
  | { kind: "working"; steps: StepItem[] }
  | { kind: "detail"; title: string; blocks: Block[]; place: string }
  | { kind: "part"; blocks: Block[]; place: string };

/** A result with the blocks that its command describes it by. */
export type Described<Result> = Result & { blocks: Block[] };

const WIDEST_CHART = 660;
const DASHES: Partial<Record<Line["style"], string>> = { dashed: "6 3", dotted: "2 3" };
const PAGE_MARGINS = 56;
/** What a spreadsheet would run as a formula. */
const FORMULA = /^\s*[=+@"-]/;

/** Draw blocks. Narrow charts that follow one another share a row. */
export function blocks(list: readonly Block[], chartWidth = fittingWidth()): Child {
  let row: HTMLElement | null = null;
  return list.map((block) => {
    const drawn = one(block, chartWidth);
    if (block.kind !== "chart" || block.shape === "wide") {
      row = null;
      return drawn;
    }
    const fresh = row === null;
    row ??= el("div", { class: "diagrams" });
    row.append(drawn as HTMLElement);
    return fresh && row;
  });
}

/** The blocks that are marked for one place in the page. */
export function placed(list: readonly Block[], place: string): Block[] {
  return list.flatMap((block) => ("place" in block && block.place === place ? block.blocks : []));
}

/** The blocks but for those of some places. */
export function without(list: readonly Block[], ...places: string[]): Block[] {
  return list.filter((block) => !("place" in block && places.includes(block.place)));
}

function fittingWidth(): number {
  return Math.min(WIDEST_CHART, document.documentElement.clientWidth - PAGE_MARGINS);
}

function one(block: Block, chartWidth: number): Child {
  switch (block.kind) {
    case "title":
      return el(
        "header",
        {},
        el("h2", {}, block.text),
        [block.facts, block.signers].map((pairs) =>
          el(
            "dl",
            { class: "report__block" },
            pairs.map(([label, text]) => el("div", {}, el("dt", {}, label), el("dd", {}, text))),
          ),
        ),
      );
    case "heading":
      return el(block.level === 1 ? "h3" : block.level === 2 ? "h4" : "h5", {}, symbols(block.text));
    case "paragraph":
      return paragraph(block);
    case "verdicts":
      return verdictList(block.items);
    case "conclusion":
      return conclusion(block);
    case "figures":
      if (block.style === "line") return inLine(block.items);
      return block.style === "list" ? facts(block.items) : entries(block.style, block.items.map(entry));
    case "table":
      return block.rows.length > 0 && captioned(block);
    case "chart":
      return chart(block, chartWidth);
    case "working":
      return working(block.steps);
    case "detail":
      return fold(block.title, blocks(block.blocks, chartWidth));
    case "part":
      return blocks(block.blocks, chartWidth);
  }
}

function cell(each: Cell): Child {
  if (each.kind === "link") {
    return /^https?:/.test(each.value)
      ? el("a", { href: each.value, rel: "noopener" }, each.text)
      : each.text;
  }
  if (each.kind === "pick") {
    const attributes = {
      type: "button",
      class: "link",
      "data-action": `choose-${each.key}`,
      value: each.value,
    };
    return el("button", attributes, each.text);
  }
  if (each.kind === "mark") return keyed(verdict(each.value, each.text), each.key, each.value);
  const words = each.kind === "term" ? symbols(each.text) : each.text;
  const shown = each.key && each.value !== null ? figure(each.key, each.value, each.text) : words;
  if (each.look === "grade") return el("span", { class: `grade grade--${each.value}` }, shown);
  return each.look === "kds" || each.key === "kds" ? category(each.value as string | null, shown) : shown;
}

function paragraph({ text, tone, code }: Paragraph): HTMLElement {
  const kind = tone === "info" ? "remark" : "sentence";
  const element = tone === "warning" ? note("warning", text) : el("p", { class: kind }, text);
  if (code) element.dataset.note = code;
  return element;
}

function entry({ label, value, unit, remark, interval, estimated }: Figure) {
  const range = interval && [
    estimated && "90%: ",
    el("span", { class: "range" }, cell(interval[0]), "–", cell(interval[1])),
  ];
  return {
    label,
    value: cell(value),
    unit,
    below: remark && range ? [remark, "; ", range] : remark || range,
  };
}

function inLine(items: readonly Figure[]): HTMLElement {
  const item = ({ label, value, unit }: Figure) =>
    el(
      "span",
      {},
      symbols(label),
      label && value.kind === "text" ? ": " : " ",
      el("b", {}, cell(value)),
      unit && ` ${unit}`,
    );
  return el("p", { class: "in-line" }, items.map(item));
}

function facts(items: readonly Figure[]): HTMLElement {
  const line = ({ label, value, unit, below }: ReturnType<typeof entry>) =>
    el(
      "div",
      {},
      el("dt", {}, symbols(label)),
      el("dd", {}, value, unit && ` ${unit}`, below && [" · ", below]),
    );
  return el("dl", { class: "listed" }, items.map(entry).map(line));
}

function captioned(block: Table): HTMLElement {
  const { caption, head, rows, left, hooks } = block;
  const button = textButton(say(["Salin tabel", "Copy table"]), () => copy(button, tabbed(block)));
  const cells = rows.map((row, i) => ({
    cells: row.map(cell),
    attributes: Object.fromEntries(
      Object.entries(hooks[i] ?? {}).map(([name, value]) => [`data-${name}`, String(value)]),
    ),
  }));
  return el(
    "figure",
    { class: "block block--table" },
    el("figcaption", {}, el("span", {}, symbols(caption)), button),
    table(caption, head, cells, left),
  );
}

/** A table as a spreadsheet takes it from the clipboard. Text that would start a formula stays text. */
function tabbed({ head, rows }: Table): string {
  const inert = (text: string) => (FORMULA.test(text) ? "'" : "") + text.replace(/\s+/g, " ");
  const shown = ({ kind, text, value }: Cell) => {
    if (value === null && kind !== "mark" && kind !== "term") return "";
    return kind === "amount" ? text : inert(text);
  };
  return [head.map(inert), ...rows.map((row) => row.map(shown))].map((row) => row.join("\t")).join("\n");
}

/** A chart as `draw` takes it. */
export function plotOf(block: Chart, title = ""): Plot {
  const { shape, stamp } = block;
  const main = block.series.find(({ style }) => style === "solid");
  const last = block.series.length - 1;
  const line = (each: Line, n: number): Series => ({
    label: each.label,
    xs: each.x.map((x, i) => (x === null || each.y[i] === null ? Number.NaN : x)),
    ys: each.y.map((y) => y ?? Number.NaN),
    colour: each.colour,
    dash: DASHES[each.style],
    style: each.style,
    main: each === main,
    faint: each.style === "faint",
    solidity: block.bars?.length ? (last ? n / last : 1) : undefined,
    interval: each.band ? { lows: each.band[0], highs: each.band[1] } : undefined,
  });
  return {
    title,
    stamp: stamp ? { text: stamp.text, warning: stamp.tone === "warning" } : undefined,
    xLabel: block.x_label,
    yLabel: block.y_label,
    xMax: block.x_max ?? undefined,
    frame: block.frame,
    bars: block.bars,
    down: shape === "depth",
    series: block.series.map(line),
    intervalLabel: block.band || say(["Interval 90%", "90% interval"]),
    strata: block.strata.map(({ top, bottom, label, colour }) => ({ from: top, to: bottom, label, colour })),
  };
}

function chart(block: Chart, width: number): HTMLElement {
  const { caption, shape } = block;
  const { element } = shape === "wide" ? draw(plotOf(block), width, 220) : draw(plotOf(block), 250, 190);
  element.ariaLabel = `${caption}. ${element.ariaLabel}`;
  const name =
    caption
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join("-") ?? "chart";
  const files = (["svg", "png"] as const).map((format) => [
    " ",
    textButton(format.toUpperCase(), () => void saveChart(plotOf(block, caption), name, format)),
  ]);
  const head = el("figcaption", {}, symbols(caption), el("span", { class: "block__files" }, files));
  return el("figure", { class: "block block--chart" }, head, element);
}
