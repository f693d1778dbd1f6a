/** References in every style, each with buttons to copy and to save it. The engine writes their text. */

import type { CiteResult } from "build:results";
import { button, el, fill, find } from "../common/dom";
import { download } from "../common/download";
import { say } from "../common/language";
import "./cite.css";

/** Fill a container as `templates/slots/cite.html` does a page. The styles that were open stay so. */
export function showCitations(container: Element, citations: CiteResult["citations"]): void {
  const wasOpen = [...container.querySelectorAll("details")].map((details) => details.open);
  const blocks = citations.map(({ id, name, text, file_name, media_type }, index) =>
    el(
      "details",
      {
        class: "fold citation",
        open: wasOpen[index] ?? index === 0,
        "data-citation": id,
        "data-file": file_name,
        "data-type": media_type,
      },
      el("summary", {}, name),
      el("pre", {}, text),
    ),
  );
  blocks.forEach(addButtons);
  fill(container, blocks);
}

/** Give a `.citation` block its buttons. */
export function addButtons(block: HTMLElement): void {
  const text = find("pre", block);
  const { file = "", type = "" } = block.dataset;
  const status = el("span", { role: "status" });
  const named = (label: string, act: () => void) =>
    button(label, act, { "aria-label": `${label} ${find("summary", block).textContent}` });
  const copyButton = named(say(["Salin", "Copy"]), async () => fill(status, await copy(text)));
  const saveButton = named(say(["Unduh", "Download"]), () => download(file, text.textContent ?? "", type));
  text.after(el("div", { class: "actions no-print" }, copyButton, saveButton, status));
}

/** The clipboard is closed to a site served over plain HTTP, and where the reader refuses it. */
async function copy(text: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(text.textContent ?? "");
    return say(["Tersalin.", "Copied."]);
  } catch {
    getSelection()?.selectAllChildren(text);
    return say([
      "Teks sudah dipilih; salin dari menu peramban.",
      "The text is selected: copy it from there.",
    ]);
  }
}
