/** Many sites: a list in, the table of results out. */

import type { BatchResult } from "build:results";
import { type Child, el, find } from "../../common/dom";
import { download } from "../../common/download";
import { fixed } from "../../common/format";
import { say } from "../../common/language";
import type { App } from "../app";
import { type Answer, EMPTY, resultOf } from "../calculation";
import { onAction } from "../form/controls";
import { fileStatus, textUpload } from "../form/files";
import { note } from "../form/notices";
import { Output } from "../form/output";
import { bindReading } from "../form/reading";
import { bindSources } from "../form/tables";
import { editionOf, type Inputs, inEffect, pick, sameWork, tableOptions } from "../state/inputs";
import type { Described } from "../views/blocks";
import { resultView } from "../views/result";

type Batch = Described<BatchResult>;

const EXAMPLE = "Padang\t-0.947\t100.417\tSD\nBandung\t-6.917\t107.619\tSC\nMakassar\t-5.148\t119.432\tSE";

export function start(app: App): void {
  const { store, engine } = app;
  const output = new Output<Batch>({ "#batch-output": view });
  const showReading = bindReading(app, "sites", find("#sites-reading"));
  /** The name of the file that the list came from, for the results to be named after. */
  let fileName = "";
  let made: Batch | null = null;
  /** The list and the options that the table on show was made with. */
  let madeWith: Inputs | null = null;

  const ask = async (format: string): Promise<Answer<Batch>> => {
    const { sites, ...options } = ownInputs(store.inputs);
    madeWith = sites ? ownInputs(store.inputs) : null;
    if (!sites) return EMPTY;
    const bar = el("progress", { "aria-label": say(["Menghitung", "Calculating"]) });
    const count = el("span", { class: "muted", "aria-hidden": "true" });
    fileStatus("sites", bar, count);
    const onProgress = (done: number, total: number) => {
      bar.value = done / total;
      count.textContent = `${fixed(done, 0)} / ${fixed(total, 0)}`;
    };
    const upload = { ...textUpload(sites), ...(fileName && { name: fileName }) };
    const outcome = await engine.run<Batch>(
      "batch",
      { "site-class": "unknown", ...options, format },
      { sites: upload },
      undefined,
      { channel: "batch", onProgress },
    );
    if (outcome.status !== "superseded")
      fileStatus("sites", outcome.status === "invalid" && note("warning", outcome.error.message));
    return outcome;
  };
  const run = async (format = "csv") => {
    const answer = await output.present(ask(format));
    if (!answer) return;
    made = resultOf(answer);
    showReading(answer);
  };
  const outdate = () => {
    [made, madeWith] = [null, null];
    void output.present(Promise.resolve({ status: "blocked" }));
    const text = say([
      "Isian berubah. Tekan “Hitung semua” lagi.",
      "The inputs have changed. Press “Calculate all” again.",
    ]);
    fileStatus("sites", note("info", text));
  };

  const example = say([
    `Nama\tLintang\tBujur\tKelas situs\n${EXAMPLE}`,
    `Name\tLatitude\tLongitude\tSite class\n${EXAMPLE}`,
  ]);
  bindSources(app, { name: "sites", example, onExample: run }, (name) => {
    fileName = name;
    void run();
  });
  store.watch((inputs, before, opened) => {
    const same = inputs.sites === before.sites;
    if (!same) fileName = "";
    if (madeWith && sameWork(ownInputs(inputs), madeWith)) return;
    if (opened || !inputs.sites || (same && inputs["sites-columns"] !== before["sites-columns"])) void run();
    else if (madeWith) outdate();
  });

  onAction("sites-run", () => run());
  onAction("sites-download", async ({ value: format }) => {
    if (!made?.file.name?.endsWith(format)) await run(format);
    const { name = "", data, media_type: type = "" } = made?.file ?? {};
    if (data) download(name, data, type);
  });
}

/** The list, and the options that bear on its results. */
function ownInputs(all: Inputs): Inputs {
  const inputs = inEffect(all);
  const names = ["sites", "edition", "site-class", "risk", "tables-only-kds", `map-${editionOf(inputs)}`];
  return { ...pick(inputs, names), ...tableOptions(inputs, "sites") };
}

function view(result: Batch): Child {
  const button = (format: string) =>
    el(
      "button",
      { type: "button", class: "button", "data-action": "sites-download", value: format },
      `${say(["Unduh", "Download"])} ${format.toUpperCase()}`,
    );
  return resultView(result, { actions: el("div", { class: "actions" }, button("xlsx"), button("csv")) });
}
