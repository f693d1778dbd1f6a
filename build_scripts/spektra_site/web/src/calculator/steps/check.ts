/** The step that checks a model: the tool's, with the cases that were found, the template and the combinations. */

import "../styles/check.css";
import type { CaseChoice, CheckResult, TemplateResult } from "build:results";
import { el, fill, find } from "../../common/dom";
import { download } from "../../common/download";
import { fixed } from "../../common/format";
import { say } from "../../common/language";
import type { App } from "../app";
import { control, onAction } from "../form/controls";
import { notify, showFailure } from "../form/notices";
import { bindReading } from "../form/reading";
import { startTool } from "./tool";

const MODEL = "check.model";
const LATERAL = ["static-x", "static-y", "modal-x", "modal-y"];
const CHOSEN = [...LATERAL, "gravity", "modes", "base"];

export function start(app: App): void {
  const showReading = bindReading(app, MODEL);
  const copy = find<HTMLButtonElement>('[data-action="check-copy"]');
  let combinations = "";
  copy.disabled = true;

  startTool<CheckResult>(app, "check", (answer) => {
    if (answer.status === "superseded") return;
    showReading(answer);
    const result = answer.status === "ok" ? answer.result : null;
    combinations = result?.combinations_text ?? "";
    copy.disabled = !result;
    // After a refusal the lists stay, so that the choice that caused it can be changed.
    if (result || answer.status === "empty") offer(result?.choices ?? []);
    if (result) {
      control("check.dead").placeholder = result.combination_cases.dead.join("; ");
      control("check.live").placeholder = result.combination_cases.live.join("; ");
      for (const axis of ["x", "y"] as const) {
        const { scale } = result.directions[axis].model;
        control(`check.scale-${axis}`).placeholder = app.store.inputs[`check.scale-${axis}`]
          ? ""
          : `g Ie/R = ${fixed(scale, 4)}`;
      }
    }
  });

  onAction("check-template", () => saveTemplate(app));
  onAction("check-copy", () => copyText(combinations));
}

function offer(choices: CaseChoice[]): void {
  for (const option of CHOSEN) {
    const choice = choices.find((each) => each.option === option);
    const field = control<HTMLSelectElement | HTMLInputElement>(`check.${option}`);
    if (field instanceof HTMLSelectElement) list(field, choice);
    else field.placeholder = choice?.used.join("; ") ?? "";
  }
}

function list(select: HTMLSelectElement, choice: CaseChoice | undefined): void {
  const found = choice?.by === "results" ? choice.used.join("; ") || say(["tidak ada", "none"]) : "";
  const automatic = say(["Otomatis", "Automatic"]) + (found && `: ${found}`);
  const entries = new Map([["", automatic], ...(choice?.offered ?? []).map((name) => [name, name] as const)]);
  if (choice && LATERAL.includes(choice.option))
    entries.set("none", say(["Tidak dipakai", "Do not use one"]));
  const chosen = select.value;
  if (!entries.has(chosen)) entries.set(chosen, chosen);
  fill(
    select,
    [...entries].map(([value, text]) => el("option", { value }, text)),
  );
  select.value = chosen;
}

async function saveTemplate({ engine }: App): Promise<void> {
  const outcome = await engine.run<TemplateResult>("template", {});
  if (outcome.status === "failed") showFailure(outcome.message);
  if (outcome.status !== "ok") return;
  const { name = "", data = new Uint8Array(), media_type: type = "" } = outcome.result.file;
  download(name, data, type);
}

/** The clipboard is closed to a site served over plain HTTP, and the table is then saved instead. */
async function copyText(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify("info", say(["Tabel kombinasi disalin.", "The table of combinations was copied."]));
  } catch {
    download(say(["kombinasi-beban.txt", "load-combinations.txt"]), text, "text/plain");
  }
}
