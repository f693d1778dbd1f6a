/** The report: asked for while its step is open, shown as a sheet under the form, printed alone, or saved. */

import type { ReportResult } from "build:results";
import { type Child, fill, find } from "../../common/dom";
import { download } from "../../common/download";
import type { App } from "../app";
import { type Answer, type Calculation, resultOf } from "../calculation";
import { FACTS } from "../facts";
import { onAction } from "../form/controls";
import { textUpload } from "../form/files";
import { note, showFailure } from "../form/notices";
import { Output } from "../form/output";
import { HAZARD, hasAny, type Inputs, MAPS, OF_A_REPORT, pick } from "../state/inputs";
import { alongside } from "../state/tools";
import { type Block, blocks } from "../views/blocks";
import { aside } from "../views/parts";
import { calculating, needsSite } from "../views/state";

/** Typing a project's name should not redraw every chart at each key. */
const PAUSE_MS = 150;
const CHART_WIDTH_ON_PAPER = 660;
const OWN = [...OF_A_REPORT, "show", ...MAPS];

export function start(app: App): void {
  const output = new Output<ReportResult>({ "#report-sheet": sheet });
  const buttons = ["word", "print"].map((action) => find<HTMLButtonElement>(`[data-action="${action}"]`));
  const enable = (enabled: boolean) => {
    for (const button of buttons) button.disabled = !enabled;
  };
  const state = find("#report-state");
  app.follow(async (calculation) => {
    enable(false);
    if (app.engine.state.phase === "loading" && calculation.hasSite) fill(state, calculating());
    const answer = await output.present(calculation.ifShown("report", () => forThePage(app, calculation)));
    if (!answer) return;
    enable(answer.status === "ok");
    fill(state, needsSite(answer));
    const footer = resultOf(answer)?.sheet?.footer;
    if (footer) document.documentElement.style.setProperty("--report-footer", JSON.stringify(footer));
  });
  onAction("print", () => print());
  onAction("word", async () => {
    const answer = await ask(app, app.calculation, "word", { format: "docx" });
    const file = resultOf(answer)?.file;
    if (file?.name && file.data) download(file.name, file.data, file.media_type ?? "");
    if (answer.status === "failed") showFailure(answer.message);
    if (answer.status === "invalid") fill(state, note("warning", answer.error.message));
  });
}

function sheet(report: ReportResult): Child {
  const described = (report.sheet?.blocks ?? []) as unknown as Block[];
  return aside("report", blocks(described, CHART_WIDTH_ON_PAPER));
}

/** The printed page also has a link that repeats the calculation. */
async function forThePage(app: App, calculation: Calculation): Promise<Answer<ReportResult>> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  // A report is whole or it is not made: a table or a building that is at fault holds it back.
  for (const earlier of [
    () => calculation.soil(),
    () => calculation.storeys(),
    () => calculation.baseShear(),
  ]) {
    const answer = await earlier();
    if (answer.status !== "ok" && answer.status !== "empty") return answer;
  }
  return ask(app, calculation, "report", { doi: FACTS.doi, address: await calculation.citedLink() });
}

function ask(
  app: App,
  calculation: Calculation,
  channel: string,
  more: Inputs,
): Promise<Answer<ReportResult>> {
  const { inputs } = calculation;
  const building = calculation.hasBuilding ? calculation.building : {};
  const storeys = hasAny(inputs, ["storeys"]) && { storeys: textUpload(inputs.storeys ?? "") };
  return calculation.atSite(async (site, files) => {
    if (calculation.superseded) return { status: "superseded" };
    const others = alongside(inputs);
    const options = {
      ...others.options,
      ...building,
      ...pick(inputs, [...HAZARD, ...OWN]),
      ...site,
      ...more,
    };
    const tables = { ...others.files, ...storeys, ...files };
    return app.engine.run<ReportResult>("report", options, tables, undefined, { channel });
  });
}
