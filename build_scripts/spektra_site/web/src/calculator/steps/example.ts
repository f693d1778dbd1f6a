/** Loading a command's example into its step. */

import type { ExampleResult } from "build:results";
import { say } from "../../common/language";
import type { App } from "../app";
import { onAction } from "../form/controls";
import { notify, showFailure, textButton } from "../form/notices";
import { changed } from "../state/edits";
import { BUILDING, NAMES, pick, STOREYS } from "../state/inputs";
import { packed } from "../state/packed";

export function start(app: App): void {
  onAction("example", async ({ value: command, dataset }) => {
    const outcome = await app.engine.run<ExampleResult>("example", { of: command });
    if (outcome.status === "failed") showFailure(outcome.message);
    if (outcome.status !== "ok") return;
    const { site, options, files } = outcome.result;
    const { store, calculation } = app;
    const prefix = dataset.prefix ?? "";
    const own = Object.fromEntries(Object.entries(options).map(([name, value]) => [prefix + name, value]));
    for (const { option, name, text } of files) {
      // The files of a set are numbered: `records.0`.
      const [input = "", number] = option.split(".");
      const set = `${prefix}${input}-files`;
      const file = () => packed([{ name, data: new TextEncoder().encode(text) }]);
      if (number) own[set] = own[set] ? `${own[set]}\n${file()}` : file();
      else own[prefix + input] = text;
    }
    const replaced = prefix ? NAMES.filter((name) => name.startsWith(prefix)) : [...BUILDING, ...STOREYS];
    const emptied = changed(store.inputs, Object.fromEntries(replaced.map((name) => [name, ""])));
    // The reader's own site stays, and the example is worked there.
    store.open({ ...changed(emptied, calculation.hasSite ? {} : site), ...pick(own, NAMES) });
    announceExample();
  });
}

export function announceExample(): void {
  notify(
    "info",
    say(["Contoh dimuat. Angkanya hanya ilustrasi. ", "An example was loaded. Its figures are made up. "]),
    textButton(say(["Batalkan", "Undo"]), () => history.back()),
  );
}
