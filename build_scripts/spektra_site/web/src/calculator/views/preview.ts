/** A published spectrum as blocks, to show until the engine has loaded and describes it itself. */

import { fixed } from "../../common/format";
import { say } from "../../common/language";
import { FACTS, type Wanted } from "../facts";
import type { Spectrum } from "../results";
import type { Block, Cell, Figure } from "./blocks";

const USUAL_SECONDS = 4;

export function previewed(spectrum: Spectrum): Spectrum {
  const { edition, periods, sa, sa_low: low, sa_high: high, site_class: siteClass, evidence } = spectrum;
  const { label, meaning } = FACTS.grades[evidence];
  const figures = (style: "headline" | "figures"): Block => ({
    kind: "figures",
    style,
    items: FACTS.outlines[edition]?.[style].flatMap((wanted) => figure(spectrum, wanted)) ?? [],
  });
  const band: [number[], number[]] | null = low && high && [low, high];
  const chart: Block = {
    kind: "chart",
    caption: "",
    x_label: say(["Periode T (s)", "Period T (s)"]),
    y_label: "Sa (g)",
    series: [{ label: siteClass ?? "", x: periods, y: sa, style: "solid", colour: "accent", band }],
    shape: "wide",
    stamp: { text: `${label}: ${meaning}`, tone: band ? "warning" : "plain", code: "" },
    x_max: USUAL_SECONDS,
    strata: [],
    band: evidence === "digitised" ? say(["Rentang", "Range"]) : "",
  };
  const parts = { headline: figures("headline"), chart, parameters: figures("figures") };
  const blocks = Object.entries(parts).map(
    ([place, block]): Block => ({ kind: "part", place, blocks: [block] }),
  );
  return { ...spectrum, blocks };
}

function figure(spectrum: Spectrum, [key, label, spec, unit]: Wanted): Figure[] {
  const fields = spectrum as unknown as Record<string, number | string | null | undefined>;
  const cell = (name: string, decimals: number): Cell => {
    const value = fields[name] ?? null;
    if (typeof value === "string") return { kind: "text", key: name, value, text: value };
    const sign = spectrum.lowest_band?.some((each) => each === name) ? "< " : "";
    return { kind: "amount", key: name, value, text: sign + fixed(value, decimals) };
  };
  const value = cell(key, Number(spec.replace(/\D/g, "")));
  const ends: [Cell, Cell] = [cell(`${key}_low`, 2), cell(`${key}_high`, 2)];
  const interval = ends[0].value === ends[1].value ? null : ends;
  const estimated = (fields[`${key}_evidence`] ?? spectrum.evidence) !== "digitised";
  return value.value === null ? [] : [{ label, value, unit, remark: "", interval, estimated }];
}
