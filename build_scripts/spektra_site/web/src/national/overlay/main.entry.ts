/** Cities overlaid. The address holds `places` (region codes), `edition` and `site-class`. */

import "../filters.css";
import "./overlay.css";
import { draw, type Plot } from "../../calculator/chart/plot";
import { saveChart } from "../../calculator/chart/save";
import { button, el, fill, find, warning } from "../../common/dom";
import { say } from "../../common/language";
import { chosen, keepInAddress, readQuery, writeQuery } from "../query";
import { type Curve, fetchRegion, PENS, plotOf, type Region } from "./curves";
import { gradeBadge, parameterRows } from "./parameters";
import { pickPlaces } from "./picker";

const settings = find(".overlay").dataset;
const form = find<HTMLFormElement>("form.filters");
const chart = find("#chart");
const saves = document.querySelectorAll<HTMLButtonElement>("[data-save]");

const asked = [
  ...new Set((readQuery("places") ?? settings.first ?? "").split(",").map((code) => code.trim())),
].filter(Boolean);
let codes = asked.slice(0, PENS.length);
const loaded = new Map<string, Region | "loading" | "failed" | "unknown">();
let plot: Plot | null = null;

function load(code: string): void {
  loaded.set(code, "loading");
  void fetchRegion(code)
    .then(
      (region) => region ?? ("unknown" as const),
      () => "failed" as const,
    )
    .then((outcome) => {
      loaded.set(code, outcome);
      show();
    });
}

function choose(wanted: string[]): void {
  codes = wanted.filter((code) => loaded.get(code) !== "unknown");
  // A lone comma keeps an empty choice from being taken for no choice.
  writeQuery({ places: codes.join(",") || "," });
  show();
}

function remove(code: string): void {
  choose(codes.filter((other) => other !== code));
  find("#parameters .table-scroll").focus();
}

function show(): void {
  for (const code of codes) if (!loaded.has(code)) load(code);
  const [edition, soil] = [chosen(form, "edition"), chosen(form, "site-class")];
  const curves = codes.flatMap((code, i): Curve | [] => {
    const [region, pen] = [loaded.get(code), PENS[i]];
    const own = typeof region === "object" && region.editions[edition];
    if (!own || !pen) return [];
    const { evidence, site_classes } = own;
    return {
      region,
      evidence,
      grade: gradeBadge(evidence).textContent ?? "",
      rough: Boolean(own.from_edition),
      figures: site_classes[soil],
      pen,
    };
  });
  const soilName = find('[name="site-class"] :checked', form).textContent ?? soil;
  plot = plotOf(curves, edition, soilName, Number(settings.longest));
  drawChart();
  fill(find("#parameters table"), parameterRows(curves, edition, remove));
  for (const save of saves) save.disabled = !plot;
  showProblems();
}

function drawChart(): void {
  const width = chart.clientWidth;
  const waiting = codes.some((code) => loaded.get(code) === "loading");
  const instead = waiting
    ? say(["Memuat…", "Loading…"])
    : codes.length
      ? say([
          "Tidak ada yang dapat digambar untuk edisi dan jenis tanah ini.",
          "There is nothing to draw for this edition and soil.",
        ])
      : say(["Tambahkan kabupaten atau kota di atas.", "Add a regency or city above."]);
  if (plot && width) fill(chart, draw(plot, width, Math.min(340, width * 0.62)).element);
  else fill(chart, el("p", { class: "muted" }, instead));
}

function showProblems(): void {
  const failed = codes.filter((code) => loaded.get(code) === "failed");
  const retry = button(say(["Coba lagi", "Try again"]), () => {
    for (const code of failed) loaded.delete(code);
    show();
  });
  const unknown = (code: string) =>
    say(["“{code}” bukan kode kabupaten atau kota.", "“{code}” is not the code of a regency or city."], {
      code: code.slice(0, 40),
    });
  const lacking = say([
    "Data sebagian tempat gagal diunduh.",
    "Some places' figures could not be downloaded.",
  ]);
  fill(
    find("#problems"),
    codes.filter((code) => loaded.get(code) === "unknown").map((code) => warning(unknown(code))),
    failed.length > 0 && warning(lacking, " ", retry),
  );
}

const full = say(
  ["Paling banyak {count} tempat. Hapus satu dahulu.", "At most {count} places. Remove one first."],
  { count: PENS.length },
);
pickPlaces((code, name) => {
  if (codes.includes(code)) return say(["{name} sudah ada.", "{name} is already here."], { name });
  if (codes.length >= PENS.length) return full;
  choose([...codes, code]);
  return say(["{name} ditambahkan.", "{name} was added."], { name });
});
for (const save of saves) {
  save.addEventListener("click", () => {
    const name = `atlas-spektra-${chosen(form, "edition")}-${chosen(form, "site-class")}-${codes.join("_")}`;
    if (plot) void saveChart(plot, name, save.dataset.save === "svg" ? "svg" : "png");
  });
}
if (asked.length > codes.length) fill(find("#said"), full);
keepInAddress(form, show);
addEventListener("resize", drawChart);
show();
