/** The places on the page that overlays them: their figures from the static API, and their chart. */

import type { Plot, Series } from "../../calculator/chart/plot";
import { siteUrl } from "../../common/address";
import { say } from "../../common/language";

type Key = "ss" | "s1" | "sds" | "sd1";

export type Figures = Record<Key | `${Key}_${"low" | "high"}` | "zone", number | null> &
  Record<"kds" | "kds_low" | "kds_high", string | null> & {
    lowest_band?: string[] | null;
    periods: number[];
    sa: number[];
    sa_low: number[] | null;
    sa_high: number[] | null;
  };

interface Edition {
  evidence: string;
  from_edition?: number | null;
  site_classes: Partial<Record<string, Figures>>;
}

export interface Region {
  code: string;
  name: string;
  slug: string;
  data_version: string;
  editions: Record<string, Edition>;
}

/** A chosen place under the chosen edition and soil. It has no figures where those are not known. */
export interface Curve {
  region: Region;
  evidence: string;
  grade: string;
  /** The values were estimated from another edition's. */
  rough: boolean;
  figures: Figures | undefined;
  pen: Pen;
}

type Pen = Pick<Series, "colour" | "dash">;

/** Curves differ in dash as well as colour, for print and the colour-blind. */
export const PENS: readonly Pen[] = [
  { colour: "sc" },
  { colour: "se", dash: "8 3" },
  { colour: "sd", dash: "3 2" },
  { colour: "sb", dash: "7 2.5 1.5 2.5" },
  { colour: "ink", dash: "1.5 2.5" },
  { colour: "2012", dash: "12 4" },
  { colour: "error", dash: "5 5" },
  { colour: "muted" },
];

/** Null if the site has no such region. Throws if the download fails. */
export async function fetchRegion(code: string): Promise<Region | null> {
  if (!/^\d\d\.\d\d$/.test(code)) return null;
  const response = await fetch(siteUrl(`api/v1/regions/${code}.json`));
  if (response.status === 404) return null;
  if (!response.ok) throw new Error(`${code}: ${response.status}`);
  return response.json();
}

/** Null where no place has figures to draw. */
export function plotOf(curves: readonly Curve[], edition: string, soil: string, xMax: number): Plot | null {
  const series = curves.flatMap(({ region, grade, rough, figures, pen }): Series | [] => {
    if (!figures) return [];
    const { periods, sa, sa_low: lows, sa_high: highs } = figures;
    const label = `${region.name} (${rough ? say(["estimasi kasar", "rough estimate"]) : grade.toLowerCase()})`;
    return {
      label,
      xs: periods,
      ys: sa,
      main: true,
      ...pen,
      ...(lows && highs && { interval: { lows, highs } }),
    };
  });
  if (!series.length) return null;
  const has = (grade: string) => curves.some(({ evidence, figures }) => figures && evidence === grade);
  const warning = has("estimated") || has("digitised");
  const graded = has("digitised")
    ? say([
        "Dibaca dari peta cetak, bukan nilai resmi. Pita berwarna adalah batas pembacaan.",
        "Read from the printed map: not official values. Shaded bands are the limits of the reading.",
      ])
    : say([
        "Estimasi bukan nilai resmi. Pita berwarna adalah interval 90%.",
        "An estimate is not an official value. Shaded bands are 90% intervals.",
      ]);
  const caution = curves.some(({ rough }) => rough)
    ? say([
        "Estimasi kasar dari edisi 2019: bukan nilai resmi, dan tidak menunjukkan perubahan antaredisi. Pita adalah rentangnya.",
        "Rough estimates from the 2019 edition: not official, and no measure of change between editions. Bands are intervals.",
      ])
    : graded;
  const text = warning ? caution : `Atlas Spektra, data ${curves[0]?.region.data_version ?? ""}`;
  const title = say(
    ["Spektrum desain, edisi {edition}, {soil}", "Design spectra, {edition} edition, {soil}"],
    { edition, soil },
  );
  return { title, stamp: { text, warning }, xLabel: "T (s)", yLabel: "Sa (g)", xMax, series };
}
