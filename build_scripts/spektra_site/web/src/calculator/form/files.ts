/** Files that the reader chooses or drops. */

import { type Child, el, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import type { Upload } from "../../engine/client";
import { packed, unpacked } from "../state/packed";
import type { Store } from "../state/store";
import { form, onAction } from "./controls";
import { note } from "./notices";

const MOST_MEGABYTES = 100;
const BY_NAME = new Intl.Collator("en", { numeric: true });

/** Take the files of one kind, in the order of their names, from its chooser and its drop area. */
export function onFiles(kind: string, take: (files: [File, ...File[]]) => void): void {
  const chooser = find<HTMLInputElement>(`[data-file="${kind}"]`);
  const area = form.querySelector(`[data-drop="${kind}"]`);
  const receive = (list: FileList | null) => {
    const [first, ...others] = [...(list ?? [])].sort((a, b) => BY_NAME.compare(a.name, b.name));
    if (first) take([first, ...others]);
  };
  const chosen = () => {
    receive(chooser.files);
    chooser.value = "";
  };
  chooser.addEventListener("change", chosen);
  chosen();
  for (const type of ["dragover", "dragleave", "drop"]) {
    area?.addEventListener(type, (event) => {
      const { dataTransfer } = event as DragEvent;
      if (!dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      area.classList.toggle("drop--over", type === "dragover");
      if (type === "drop") receive(dataTransfer.files);
    });
  }
}

/** The same, as bytes. Files that cannot be opened, or are too many for their field, are refused. */
export function onUploads(kind: string, take: (uploads: [Upload, ...Upload[]]) => void): void {
  const refuse = (message: string) => fileStatus(kind, note("warning", message));
  onFiles(kind, async (files) => {
    if (files.length > 1 && !find<HTMLInputElement>(`[data-file="${kind}"]`).multiple)
      return refuse(say(["Berikan satu berkas saja di sini.", "Give only one file here."]));
    const read = async (file: File) => ({ name: file.name, data: new Uint8Array(await file.arrayBuffer()) });
    const fits = files.reduce((sum, { size }) => sum + size, 0) <= MOST_MEGABYTES * 1e6;
    const [first, ...others] = fits ? await Promise.all(files.map(read)).catch(() => []) : [];
    if (first) return take([first, ...others]);
    refuse(
      say(
        [
          "“{name}” tidak dapat dibuka, atau lebih besar dari {most} MB.",
          "“{name}” could not be opened, or is larger than {most} MB.",
        ],
        { name: files.map(({ name }) => name).join(", "), most: MOST_MEGABYTES },
      ),
    );
  });
}

/** Tie a tool's table, or its set of files, to the inputs `<name>` and `<name>-files`. */
export function bindToolFiles(store: Store, name: string, several: boolean): void {
  const enter = (text: string, uploads: Upload[]) =>
    store.change({ ...(several ? {} : { [name]: text }), [`${name}-files`]: packed(uploads) }, true);
  onAction(`${name}-clear`, () => enter("", []));
  onUploads(name, (uploads) => {
    const text = several ? null : asText(uploads[0]);
    enter(text ?? "", text === null ? uploads : []);
  });
  store.watch((inputs, before, opened) => {
    const files = inputs[`${name}-files`];
    if (!opened && files === before[`${name}-files`] && inputs[name] === before[name]) return;
    const names = unpacked(files).map((upload) => upload.name);
    fileStatus(name, files && el("p", { class: "muted file-name" }, names.join(", ")));
  });
}

/** Say how the reading of a file is going. */
export function fileStatus(kind: string, ...content: Child[]): void {
  fill(find(`[data-status="${kind}"]`), content);
}

/** A file of UTF-8 text. Null for a workbook or another encoding, which the engine must tell. */
export function asText({ data }: Upload): string | null {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(data);
    return text && !text.includes("\0") ? text.replace(/\r\n?/g, "\n") : null;
  } catch {
    return null;
  }
}

export function textUpload(text: string): Upload {
  return { name: say(["tabel", "table"]), data: new TextEncoder().encode(text) };
}
