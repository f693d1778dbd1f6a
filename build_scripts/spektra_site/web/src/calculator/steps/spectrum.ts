/** The spectrum: its figures, chart, table, working and sources, and the way from an estimate to official values. */

import { type Child, el, fill, find } from "../../common/dom";
import { download } from "../../common/download";
import { DEFAULT_EDITION } from "../../common/editions";
import { fixed } from "../../common/format";
import { say } from "../../common/language";
import type { App } from "../app";
import { type Answer, type Calculation, EMPTY, resultOf } from "../calculation";
import { LiveChart } from "../chart/readout";
import { saveChart } from "../chart/save";
import { className, editionTitle, FACTS } from "../facts";
import { control, onAction } from "../form/controls";
import { copy, notify, showFailure, textButton } from "../form/notices";
import { Output } from "../form/output";
import { precomputed } from "../precomputed";
import type { Result, Spectrum } from "../results";
import { blocks, type Chart, type Described, placed, plotOf, without } from "../views/blocks";
import { aside, noteList, working } from "../views/parts";
import { previewed } from "../views/preview";
import * as view from "../views/spectrum";
import { calculating, whyNot } from "../views/state";
import { fileName } from "./project";

/** The curves that only the engine can add to the chart. */
const OVERLAYS = ["soils", "editions", "mcer", "vertical"];

export function start(app: App): void {
  const state = find("#spectrum-state");
  const invitation = [...state.childNodes];
  const chart = new LiveChart();
  const main = new Output<Spectrum>({
    "#spectrum-output": (result) => [
      view.provenance(result),
      isKnown(result) ? blocks(placed(result.blocks, "headline")) : noteList(result.notes),
    ],
    "#spectrum-details": (result) =>
      isKnown(result) && [blocks(placed(result.blocks, "parameters")), noteList(result.notes)],
    "#spectrum-working": (result) => working(result.working),
    "#glance": (result) => isKnown(result) && view.glance(result),
  });
  const plot = ({ blocks: described }: Described<Result>, title: string) => {
    const [drawn] = placed(described, "chart") as [Chart];
    return plotOf(app.calculation.shows("long") ? { ...drawn, x_max: null } : drawn, title);
  };
  const curves = new Output<Described<Result>>({
    "#spectrum-chart": (result) =>
      chart.show(plot(result, say(["Spektrum respons desain", "Design response spectrum"]))),
    "#overlay-output": (result) =>
      "shown" in result && [
        aside("overlay", blocks(without(result.blocks, "chart"))),
        noteList(result.notes),
        app.calculation.shows("editions") &&
          el(
            "div",
            { class: "actions actions--small" },
            textButton(say(["Unduh perbandingan (Excel)", "Download the comparison (Excel)"]), () =>
              saveComparison(app, "xlsx"),
            ),
            textButton(say(["Unduh perbandingan (Word)", "Download the comparison (Word)"]), () =>
              saveComparison(app, "docx"),
            ),
          ),
      ],
  });
  const periods = new Output<Spectrum>({
    "#periods-output": (result) => blocks(placed(result.blocks, "periods")),
  });
  const sources = new Output<Spectrum>({
    "#sources-output": ({ blocks: described, sources: cited, evidence }) => [
      blocks([...placed(described, "nearest"), ...placed(described, "sources")]),
      !cited.length && el("p", { class: "muted" }, FACTS.grades[evidence].meaning),
    ],
  });

  const frame = (spectrum: Spectrum | null, message: Child) => {
    fill(state, message);
    find("#spectrum-tools").hidden = !spectrum || !isKnown(spectrum);
    find("#glance").hidden = !spectrum || !isKnown(spectrum);
  };

  app.follow(async (calculation) => {
    const asked = main.present(calculation.spectrum());
    void curves.present(withOverlays(calculation));
    const own = { periods: calculation.inputs.periods ?? "" };
    void periods.present(calculation.ifShown("table", () => calculation.variant("table", own)));
    void sources.present(
      calculation.ifShown("sources", () => calculation.variant("sources", { nearest: "1" })),
    );

    let answered = false;
    if (calculation.hasSite && state.contains(invitation[0] ?? null)) fill(state, calculating());
    const early =
      app.engine.state.phase === "ready"
        ? null
        : precomputed(calculation).then((found) => found && previewed(found));
    void early?.then((spectrum) => {
      if (!spectrum || answered || calculation.superseded) return;
      frame(spectrum, null);
      main.show(spectrum);
      curves.show(spectrum);
      showSite(spectrum, calculation);
    });

    const answer = await asked;
    // The precomputed figures are as true without the engine as with it.
    const spectrum = answer?.status === "failed" ? await early : resultOf(answer);
    if (!answer || calculation.superseded) return;
    answered = true;
    if (spectrum && answer.status === "failed") main.show(spectrum);
    // The first chart does not wait for its overlays.
    if (
      spectrum &&
      isKnown(spectrum) &&
      (answer.status === "failed" || !find("#spectrum-chart").firstChild)
    ) {
      curves.show(spectrum);
    }
    if (spectrum || answer.status === "empty") frame(spectrum ?? null, spectrum ? null : invitation);
    else fill(state, whyNot(answer));
    // While Ss and S1 are half typed, the steps that lead to them stay.
    if (spectrum || answer.status === "empty") showSite(spectrum ?? null, calculation);
  });

  app.store.watch((inputs, before) => {
    const moved = ["place", "coordinates", "lat", "lon", "edition"].some(
      (name) => inputs[name] !== before[name],
    );
    if (moved) showSite(null, app.calculation);
  });

  onAction("copy-coordinates", (button) => copy(button, find("#coordinates").textContent ?? ""));
  for (const format of ["png", "svg"] as const) {
    onAction(format, async () => {
      const answer = await withOverlays(app.calculation);
      const spectrum = resultOf(await app.calculation.spectrum());
      if (answer.status !== "ok" || !spectrum) return;
      const { location, edition, site_class: siteClass, evidence } = spectrum;
      const about = [location?.name, editionTitle(edition), siteClass && className(siteClass)];
      const name = fileName(
        say(["spektrum", "spectrum"]),
        location?.name,
        edition,
        siteClass,
        FACTS.grades[evidence].label,
      );
      await saveChart(plot(answer.result, about.filter(Boolean).join(" · ")), name, format);
    });
  }
}

async function saveComparison(app: App, format: "xlsx" | "docx"): Promise<void> {
  const answer = await app.calculation.comparison(format);
  if (answer.status === "failed") showFailure(answer.message);
  if (answer.status === "invalid") notify("warning", answer.error.message);
  if (answer.status !== "ok") return;
  const { name, data, media_type: type } = answer.result.file;
  download(name, data, type);
}

function isKnown(spectrum: Spectrum): boolean {
  return spectrum.evidence !== "none";
}

async function withOverlays(calculation: Calculation): Promise<Answer<Described<Result>>> {
  const answer = await calculation.spectrum();
  if (answer.status === "superseded" || answer.status === "empty") return answer;
  if (answer.status !== "ok") return { status: "blocked" };
  if (!isKnown(answer.result)) return EMPTY;
  const asked = OVERLAYS.filter((name) => calculation.shows(name));
  const overlaid = asked.length ? await calculation.overlays(asked) : answer;
  // A copy is drawn afresh, since the chart may have to show other periods than before.
  return overlaid.status === "ok" ? { status: "ok", result: { ...overlaid.result } } : overlaid;
}

/** Beside the fields: the place's own values, and for an estimate the next step. */
function showSite(spectrum: Spectrum | null, calculation: Calculation): void {
  const location = spectrum?.location;
  const inexact = spectrum?.evidence === "estimated" || spectrum?.evidence === "digitised";
  fill(find("#location"), location && view.locationLine(location));
  fill(find("#coordinates"), location && view.coordinates(location));
  find("#next-step").hidden = !inexact || String(spectrum.edition) !== DEFAULT_EDITION;
  find("#bound").hidden = !inexact && !calculation.inputs.bound;
  for (const key of ["ss", "s1"] as const) {
    const value = spectrum && !calculation.inputs[key] ? spectrum[key] : null;
    const ranged = typeof spectrum?.[`${key}_low`] === "number";
    const sign = spectrum?.lowest_band?.includes(key) ? "< " : ranged ? "≈ " : "";
    control(key).placeholder = value === null ? "" : sign + fixed(value, 3);
  }
}
