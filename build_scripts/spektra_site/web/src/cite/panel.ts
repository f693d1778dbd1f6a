/** References in every style, each with buttons to copy and to save it. The engine writes their text. */

import { el, fill, find } from "../common/dom";
import { download } from "../common/download";
import { say } from "../common/language";
import "./cite.css";

/** An item of the `cite` command's `citations`. */
export interface Citation {
  id: string;
  name: string;
  text: string;
  file_name: string;
  media_type: string;
}

/** Fill a container as `templates/slots/cite.html` does a page. The styles that were open stay so. */
export function showCitations(container: Element, citations: readonly Citation[]): void {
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
  const button = (label: string, act: () => void) => {
    const name = `${label} ${find("summary", block).textContent}`;
    const made = el("button", { type: "button", class: "button", "aria-label": name }, label);
    made.addEventListener("click", act);
    return made;
  };
  const copyButton = button(say(["Salin", "Copy"]), async () => fill(status, await copy(text)));
  const saveButton = button(say(["Unduh", "Download"]), () => download(file, text.textContent ?? "", type));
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
