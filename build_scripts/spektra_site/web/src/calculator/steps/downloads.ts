/** The spectrum as a file for an analysis program, with the scale factor to type beside it. */

import { type Child, el, find } from "../../common/dom";
import { download } from "../../common/download";
import { say } from "../../common/language";
import type { App } from "../app";
import { resultOf } from "../calculation";
import { control, goTo, onAction } from "../form/controls";
import { textButton } from "../form/notices";
import { Output } from "../form/output";
import type { Export } from "../results";
import { blocks, without } from "../views/blocks";
import { aside, grade } from "../views/parts";

export function start(app: App): void {
  const output = new Output<Export>({ "#export-output": describe });
  const button = find<HTMLButtonElement>('[data-action="export"]');
  app.follow(async (calculation) => {
    const answer = await output.present(calculation.ifShown("downloads", () => calculation.export()));
    if (answer) button.disabled = answer.status !== "ok" && answer.status !== "empty";
  });
  onAction("export", async () => {
    const made = resultOf(await app.calculation.export());
    if (made) download(made.file.name, made.file.data, made.file.media_type);
  });
}

function describe({ blocks: described, scale_factor: factor, file, evidence, curve }: Export): Child {
  const choose = textButton(
    say(["Pilih sistem struktur atau R untuk faktor skalanya", "Choose a system or R for the scale factor"]),
    () => goTo(control("system")),
  );
  return aside(
    "export",
    curve === "design" && factor === null && el("p", { class: "sentence" }, choose),
    blocks(without(described, "site")),
    el("p", { class: "sentence muted file-name" }, grade(evidence), " ", file.name),
  );
}
