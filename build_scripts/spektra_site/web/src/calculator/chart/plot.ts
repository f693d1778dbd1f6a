/** Line and bar charts as SVG: the same drawing goes on the screen, into the report, and into a file. */

import { type Attributes, svg } from "../../common/dom";
import { fixed } from "../../common/format";
import { axisBetween, axisOver } from "./axis";
import { FONT, FONT_SIZE, label, paint, widthOf, wrapped } from "./text";

const LINE = 16;
const RIGHT = 14;
const BAR = 9;
/** Each mark's outline, from its centre. */
const MARKS: Record<string, string> = {
  circle: "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0",
  square: "m-2.8-2.8h5.6v5.6h-5.6z",
  triangle: "m0-4l3.8 6.6h-7.6z",
  diamond: "m0-4l4 4l-4 4l-4-4z",
};

export interface Series {
  /** A line with no label is left out of the legend. */
  label: string;
  /** NaN breaks the line. */
  xs: readonly number[];
  ys: readonly number[];
  /** The end of a theme variable's name: `accent`, `sd`, `2012`. */
  colour: string;
  dash?: string;
  main?: boolean;
  /** A style that names a shape puts that mark at each point, and no line. */
  style?: string;
  /** One of many lines in the background. */
  faint?: boolean;
  /** How solid its bars are filled, from 0 to 1. */
  solidity?: number;
  /** A band round the line, at the same `xs`. */
  interval?: { lows: readonly number[]; highs: readonly number[] };
}

export interface Plot {
  title: string;
  /** The grade of the figures, written on the chart. */
  stamp?: { text: string; warning: boolean };
  xLabel: string;
  yLabel: string;
  xMax?: number;
  /** A map's west, east, south and north edges. Both axes then have one scale. */
  frame?: readonly [number, number, number, number] | null;
  /** The names of groups of level bars. A series' `xs` are then their lengths, and its `interval` their whiskers. */
  bars?: readonly string[];
  /** The vertical axis runs downwards, as depth does. */
  down?: boolean;
  series: readonly Series[];
  /** What the legend calls the series' intervals. */
  intervalLabel?: string;
  /** Shaded stretches of the vertical axis. */
  strata?: readonly { from: number; to: number; label: string; colour: string }[];
}

export interface Drawing {
  element: SVGSVGElement;
  x: (value: number) => number;
  y: (value: number) => number;
  top: number;
  bottom: number;
  xMax: number;
}

/** Draw a plot so wide, with a plotting area so high. Its title and legend add to the height. */
export function draw(plot: Plot, width: number, wantedHeight: number): Drawing {
  const { series, stamp, frame, bars = [] } = plot;
  const down = plot.down || bars.length > 0;
  const names = bars.map((name) => wrapped(name, width * 0.35));
  const group = Math.max(BAR * (series.length + 1), ...names.map(({ length }) => length * FONT_SIZE + 4));
  const areaHeight = frame
    ? ((width - 48) * (frame[3] - frame[2])) / (frame[1] - frame[0])
    : bars.length * group || wantedHeight;
  const head = [
    ...(plot.title ? wrapped(plot.title, width - 8) : []).map((line) => ({ line, colour: "ink" })),
    ...(stamp
      ? wrapped(stamp.text, width - 8).map((line) => ({ line, colour: stamp.warning ? "warning" : "muted" }))
      : []),
  ];
  const top = (head.length + (plot.yLabel ? 1.9 : 0.6)) * LINE;
  const bottom = top + areaHeight;
  const depths = plot.strata?.map(({ to }) => to) ?? [];
  const across = frame
    ? axisBetween(frame[0], frame[1], Math.floor(width / 62))
    : axisOver(
        series.flatMap(({ xs, interval }) => (bars.length && interval?.highs) || xs),
        Math.floor(width / (bars.length ? 90 : 62)),
        plot.xMax,
      );
  const up = frame
    ? axisBetween(frame[2], frame[3], Math.floor(areaHeight / 30))
    : bars.length
      ? { min: -0.5, max: bars.length - 0.5, ticks: [], decimals: 0 }
      : axisOver(
          [...series.flatMap(({ ys, interval }) => [...ys, ...(interval?.highs ?? [])]), ...depths],
          Math.floor(areaHeight / 36),
        );
  const left = Math.max(...[fixed(frame ? -10 : up.max, up.decimals), ...names.flat()].map(widthOf)) + 12;
  const right = width - Math.max(RIGHT, widthOf(fixed(across.max, across.decimals)) / 2 + 2);
  const x = (value: number) => left + ((value - across.min) / (across.max - across.min)) * (right - left);
  const share = (value: number) => (value - up.min) / (up.max - up.min);
  const y = (value: number) => top + (down ? share(value) : 1 - share(value)) * areaHeight;

  const path = (xs: readonly number[], ys: readonly number[]) =>
    xs
      .map((value, i) => {
        if (!(value <= across.max + 1e-9)) return "";
        return `${(xs[i - 1] ?? Number.NaN) <= across.max + 1e-9 ? "L" : "M"}${x(value).toFixed(1)} ${y(ys[i] ?? 0).toFixed(1)}`;
      })
      .join("");
  /** A shape for each of a series' bars, from the height of its middle. */
  const atBars = (each: Series, shape: (middle: number, i: number) => string) => {
    const offset = (series.indexOf(each) - (series.length - 1) / 2) * BAR;
    return each.xs.map((value, i) => (Number.isFinite(value) ? shape(y(i) + offset, i) : "")).join("");
  };
  const whiskers = (each: Series) =>
    atBars(each, (middle, i) => {
      const [low = 0, high = 0] = [each.interval?.lows[i], each.interval?.highs[i]];
      return low < high ? `M${x(low)} ${middle - 2.5}v5m0-2.5H${x(high)}m0-2.5v5` : "";
    });
  const course = (each: Series) => {
    const { xs, ys, style = "" } = each;
    if (bars.length)
      return atBars(each, (middle, i) => `M${left} ${middle - BAR / 2}H${x(xs[i] ?? 0)}v${BAR}H${left}z`);
    return MARKS[style]
      ? xs.map((value, i) => path([value], [ys[i] ?? 0]) + MARKS[style]).join("")
      : path(xs, ys);
  };
  const rule = (d: string, colour = "line") => svg("path", { d, ...paint("stroke", colour) });
  const legend = drawLegend(plot, width, bottom + 3.3 * LINE);
  const height = legend.bottom + 6;

  const element = svg(
    "svg",
    {
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      class: "plot",
      role: "img",
      "aria-label": [plot.title, `${plot.yLabel}, ${plot.xLabel}`, stamp?.text].filter(Boolean).join(". "),
      "font-family": FONT,
      "font-size": FONT_SIZE,
    },
    head.map(({ line, colour }, i) =>
      label(line, 4, (i + 0.9) * LINE, { "font-weight": colour === "muted" ? 400 : 600 }, colour),
    ),
    plot.strata?.map(({ from, to, colour }) =>
      svg("rect", {
        x: left,
        y: y(from),
        width: right - left,
        height: y(to) - y(from),
        opacity: 0.13,
        ...paint("fill", colour),
      }),
    ),
    rule(up.ticks.map((tick) => `M${left} ${y(tick)}H${right}`).join("")),
    rule(across.ticks.map((tick) => `M${x(tick)} ${top}V${bottom}`).join("")),
    !frame && rule(`M${x(0)} ${top}V${bottom}M${left} ${bars.length ? bottom : y(0)}H${right}`, "muted"),
    up.ticks.map((tick) => label(fixed(tick, up.decimals), left - 6, y(tick) + 4, { "text-anchor": "end" })),
    names.map((lines, i) =>
      lines.map((line, n) =>
        label(
          line,
          left - 6,
          y(i) + 4 + (n - (lines.length - 1) / 2) * FONT_SIZE,
          { "text-anchor": "end" },
          "ink",
        ),
      ),
    ),
    across.ticks.map((tick) =>
      label(fixed(tick, across.decimals), x(tick), bottom + LINE, { "text-anchor": "middle" }),
    ),
    label(plot.yLabel, 4, top - 11),
    label(plot.xLabel, (left + right) / 2, bottom + 2.05 * LINE, { "text-anchor": "middle" }),
    series.map(
      ({ xs, interval, colour }) =>
        interval &&
        !bars.length &&
        svg("path", {
          d: `${path(xs, interval.highs)}${path(xs.toReversed(), interval.lows.toReversed()).replace("M", "L")}Z`,
          "data-band": true,
          ...shade(colour),
        }),
    ),
    series
      .toReversed()
      .map((each) => svg("path", { d: course(each), "data-series": each.label, ...pen(each) })),
    bars.length > 0 && rule(series.map(whiskers).join(""), "ink"),
    plot.strata
      ?.filter(({ from, to }) => y(to) - y(from) >= FONT_SIZE + 2)
      .map(({ from, label: text }) =>
        label(text.slice(0, 24), right - 4, y(from) + FONT_SIZE, { "text-anchor": "end", "font-size": 11 }),
      ),
    legend.parts,
  );
  return { element, x, y, top, bottom, xMax: across.max };
}

function pen({ colour, dash, main, faint, solidity, style = "" }: Series): Attributes {
  if (solidity !== undefined) {
    const [inside, edge] = [paint("fill", colour), paint("stroke", colour)];
    return { ...inside, ...edge, style: `${inside.style};${edge.style}`, "fill-opacity": solidity };
  }
  if (MARKS[style]) return paint("fill", colour);
  const width = main ? 2.5 : faint ? 0.8 : 1.6;
  return {
    fill: "none",
    "stroke-width": width,
    "stroke-linejoin": "round",
    "stroke-dasharray": dash,
    opacity: faint ? 0.5 : undefined,
    ...paint("stroke", colour),
  };
}

function shade(colour: string): Attributes {
  return { opacity: 0.18, ...paint("fill", colour) };
}

function drawLegend(
  { series, intervalLabel, bars }: Plot,
  width: number,
  top: number,
): { parts: SVGElement[]; bottom: number } {
  const first = series.find(({ interval }) => interval);
  const band = first && intervalLabel && { label: intervalLabel, colour: first.colour };
  if (series.length < 2 && !band) return { parts: [], bottom: top - LINE };
  const parts: SVGElement[] = [];
  let [x, y] = [4, top];
  const add = (text: string, key: () => SVGElement) => {
    const length = widthOf(text) + 40;
    if (x > 4 && x + length > width + 12) [x, y] = [4, y + LINE];
    parts.push(key(), label(text, x + 27, y, {}, "ink"));
    x += length;
  };
  for (const each of series.filter((line) => line.label)) {
    const mark = MARKS[each.style ?? ""];
    const key = bars?.length ? "m0-4h22v9h-22z" : mark ? `m16 0${mark}` : "h22";
    add(each.label, () => svg("path", { d: `M${x} ${y - 4}${key}`, ...pen(each) }));
  }
  if (band && bars?.length)
    add(band.label, () => svg("path", { d: `M${x} ${y - 7}v6m0-3h22m0-3v6`, ...paint("stroke", "ink") }));
  else if (band)
    add(band.label, () => svg("rect", { x, y: y - 9, width: 22, height: 10, ...shade(band.colour) }));
  return { parts, bottom: y };
}
