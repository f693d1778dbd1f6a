/** Keeping the work: the link, the project file, and starting afresh. */

import { download } from "../../common/download";
import { DEFAULT_EDITION } from "../../common/editions";
import { say } from "../../common/language";
import type { App } from "../app";
import { FACTS } from "../facts";
import { control, onAction } from "../form/controls";
import { onFiles } from "../form/files";
import { clearNotice, copy, notify, textButton } from "../form/notices";
import { sameWork } from "../state/inputs";
import { beyondLink, linkTo, omission, Refusal } from "../state/link";
import { readProject, writeProject } from "../state/project";

const MOST_NAME_LETTERS = 100;

/** A file's name from its parts, in letters that every system takes. */
export function fileName(...parts: (string | number | null | undefined)[]): string {
  const words = parts.flatMap(
    (part) =>
      String(part ?? "")
        .normalize("NFKD")
        .toLowerCase()
        .replace(/\p{M}/gu, "")
        .match(/[a-z0-9]+/g) ?? [],
  );
  return words.join("-").slice(-MOST_NAME_LETTERS);
}

export function start({ store }: App): void {
  const undo = () => textButton(say(["Batalkan", "Undo"]), () => history.back());
  store.watch((inputs, before) => {
    if (!sameWork(inputs, before)) clearNotice();
  });

  onAction("copy-link", (button) => {
    if (Object.keys(beyondLink(store.inputs)).length) notify("warning", omission());
    void copy(button, linkTo(store.inputs));
  });
  onAction("save", () => {
    const name = fileName(store.inputs.project ?? control("place").value) || say(["proyek", "project"]);
    download(`${name}.spektra.json`, writeProject(store.inputs), "application/json");
  });
  onAction("reset", () => {
    if (linkTo(store.inputs) === linkTo({ edition: DEFAULT_EDITION })) return;
    store.open({});
    notify("info", say(["Semua isian dikosongkan. ", "All inputs were cleared. "]), undo());
  });

  onFiles("project", async ([file]) => {
    try {
      const { inputs, dataVersion } = await readProject(file);
      store.open(inputs);
      const older = dataVersion !== null && dataVersion !== FACTS.data_version;
      const versions = say(
        [
          "Proyek ini disimpan dengan data versi {saved}; sekarang dipakai versi {now}, jadi nilai lokasi bisa berbeda. ",
          "It was saved with data version {saved}; version {now} is used now, so the place's values may differ. ",
        ],
        { saved: dataVersion ?? "", now: FACTS.data_version },
      );
      notify(
        older ? "warning" : "info",
        say(["“{name}” dibuka. ", "Opened “{name}”. "], { name: file.name }),
        older && versions,
        undo(),
      );
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      notify("warning", error.message);
    }
  });
}
