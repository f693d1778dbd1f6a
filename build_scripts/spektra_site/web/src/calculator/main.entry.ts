/** The calculator: the first steps at once, and each folded one when it is opened. */

import "./styles/layout.css";
import "./styles/form.css";
import "./styles/results.css";
import "./styles/report.css";
import { readCited } from "../cite/link";
import { find } from "../common/dom";
import { Engine } from "../engine/client";
import { App } from "./app";
import { bindControls, form, onAction, unfold } from "./form/controls";
import { notify, watchLoading } from "./form/notices";
import { markUnused } from "./form/unused";
import { Store } from "./state/store";
import { compareCited } from "./steps/cited";
import * as downloads from "./steps/downloads";
import * as example from "./steps/example";
import * as project from "./steps/project";
import * as ownMap from "./steps/site/own-map";
import * as soil from "./steps/site/soil";
import * as where from "./steps/site/where";
import * as spectrum from "./steps/spectrum";

const engine = new Engine();
const cited = readCited(location.search);
const store = new Store();
await store.start((message) => notify("warning", message));
bindControls(store);
markUnused(store);
watchLoading(engine);

const app = new App(engine, store);
onAction("retry", () => app.retry());
onAction("jump", ({ value: part }) => {
  const step = find(`#${part}`);
  unfold(step);
  find("summary", step).focus({ preventScroll: true });
  step.scrollIntoView();
});
for (const step of [where, soil, spectrum, downloads, ownMap, project, example]) step.start(app);
if (cited) compareCited(app, cited);

const TOOLS = [...form.querySelectorAll<HTMLElement>("[data-tool]")].map(({ dataset }) => dataset.tool ?? "");
const tool = (command: string) => async () => {
  const { startTool } = await import("./steps/tool");
  return { start: () => startTool(app, command) };
};
const FOLDED = {
  ...Object.fromEntries(TOOLS.map((command) => [command, tool(command)])),
  check: () => import("./steps/check"),
  "compare-sites": () => import("./steps/study"),
  map: () => import("./steps/site/map"),
  liquefaction: () => import("./steps/site/liquefaction"),
  special: () => import("./steps/site/special"),
  building: () => import("./steps/building"),
  batch: () => import("./steps/batch"),
  cite: () => import("./steps/cite"),
  report: () => import("./steps/report"),
};
for (const [part, load] of Object.entries(FOLDED))
  app.whenWanted((calculation) => calculation.shows(part), load);
