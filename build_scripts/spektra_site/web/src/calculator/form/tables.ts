/** The log, the storey table, a site study and a list of sites. A file is an input until the engine has made it text. */

import type { CellsResult } from "build:results";
import { el, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import type { Upload } from "../../engine/client";
import type { App } from "../app";
import type { Calculation } from "../calculation";
import type { Inputs } from "../state/inputs";
import { packed, unpacked } from "../state/packed";
import { onAction } from "./controls";
import { asText, fileStatus, onUploads } from "./files";
import { note, showFailure } from "./notices";
import { bindReading } from "./reading";

/** A larger text file goes through the engine, as a workbook does. */
const MOST_TEXT_BYTES = 30_000;

/** The answer that has each table as it was read. */
const READERS = {
  log: (calculation: Calculation) => calculation.soil(),
  storeys: (calculation: Calculation) => calculation.storeys(),
  "site-study": (calculation: Calculation) => calculation.study(),
};

export interface TableKind<Name = keyof typeof READERS> {
  name: Name;
  example: string;
  onExample?: () => void;
}

/** Tie a table's text, its file and the table as read to the inputs. */
export function bindTable(app: App, kind: TableKind): void {
  bindSources(app, kind);
  const show = bindReading(app, kind.name);
  app.follow(async (calculation) => {
    const answer = await READERS[kind.name](calculation);
    if (!calculation.superseded) show(answer);
  });
}

/** Tie a table's example and its file to the inputs. `onFile` hears that the table now comes from a file. */
export function bindSources(
  app: App,
  { name, example, onExample }: TableKind<string>,
  onFile?: (fileName: string) => void,
): void {
  const { store, engine } = app;
  const files = `${name}-files`;
  const sheets = find(`[data-sheet="${name}"]`);
  const sheet = find<HTMLInputElement>("input", sheets);
  /** The last workbook, for as long as another of its sheets can be asked for. */
  let workbook = "";
  let reading: { file: string | undefined; attempt: number } | undefined;

  const enter = (text: string, { name: fileName }: Upload, step: boolean) => {
    store.change({ [name]: text }, step);
    onFile?.(fileName);
  };
  for (const [action, text] of Object.entries({ example, clear: "" })) {
    onAction(`${name}-${action}`, () => {
      const cells: Inputs = name === "storeys" && !text ? { "storey-grid": "" } : {};
      store.change({ [name]: text, ...cells }, true);
      if (text) onExample?.();
    });
  }
  onUploads(name, ([upload]) => {
    const text = upload.data.length > MOST_TEXT_BYTES ? null : asText(upload);
    sheet.value = "";
    if (text === null) store.change({ [files]: packed([upload]) }, true);
    else enter(text, upload, true);
  });
  sheet.addEventListener("change", () => store.change({ [files]: workbook }, true));
  store.watch((inputs, before, opened) => {
    if (!opened && inputs[name] === before[name]) return;
    sheets.hidden = true;
    if (opened) sheet.value = "";
    if (!inputs[files]) fileStatus(name);
  });

  app.follow(async () => {
    const file = store.inputs[files];
    if (file === reading?.file && app.attempt === reading?.attempt) return;
    reading = { file, attempt: app.attempt };
    const [upload] = unpacked(file);
    if (!file || !upload) return;
    fileStatus(name, note("info", say(["Membaca berkas…", "Reading the file…"])));
    const outcome = await engine.run<CellsResult>(
      "cells",
      { kind: name, sheet: sheet.value },
      { table: upload },
    );
    if (store.inputs[files] !== file) return;
    fileStatus(name, outcome.status === "invalid" && note("warning", outcome.error.message));
    if (outcome.status === "failed") return showFailure(outcome.message);
    // A file that is refused leaves the table as it was.
    if (outcome.status === "ok") enter(outcome.result.text, upload, false);
    else store.change({ [files]: "" });
    const names = outcome.status === "ok" ? outcome.result.sheets : null;
    workbook = file;
    sheets.hidden = names ? names.length < 2 : !/\.xls.$/i.test(upload.name);
    fill(
      find("datalist", sheets),
      names?.map((value) => el("option", { value })),
    );
  });
}
