/** What the page says about itself: the engine's loading, a failure, a refused file, a copied text. */

import { button, type Child, el, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import type { Engine } from "../../engine/client";

const CONFIRM_MS = 2000;

export function note(level: "info" | "warning", ...content: Child[]): HTMLElement {
  return el("p", { class: `note note--${level}` }, content);
}

/** A button that looks like a link, for an action within a sentence. */
export function textButton(label: string, act: () => void): HTMLButtonElement {
  return button(label, act, { class: "link" });
}

/** Say something at the top of the page, until the next thing is said. */
export function notify(level: "info" | "warning", ...content: Child[]): void {
  fill(find("#notice"), note(level, content));
}

export function clearNotice(): void {
  fill(find("#notice"));
}

/** Copy a text and say so on the button. Where the browser forbids it, the reader copies it by hand. */
export async function copy(pressed: HTMLElement, text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    prompt(say(["Salin teks ini:", "Copy this text:"]), text);
    return;
  }
  pressed.dataset.label ??= pressed.textContent ?? "";
  pressed.ariaLive = "polite";
  pressed.textContent = say(["Tersalin ✓", "Copied ✓"]);
  setTimeout(() => fill(pressed, pressed.dataset.label), CONFIRM_MS);
}

export function showFailure(message: string): void {
  const banner = find("#failure");
  if (banner.querySelector("span")?.textContent === message) return;
  const retry = el("button", { type: "button", class: "button button--primary", "data-action": "retry" });
  retry.textContent = say(["Coba lagi", "Try again"]);
  fill(banner, el("span", {}, message), retry);
}

export function clearFailure(): void {
  fill(find("#failure"));
}

export function watchLoading(engine: Engine): void {
  const holder = find("#engine");
  const bar = find<HTMLProgressElement>("progress", holder);
  const status = find("[role=status]", holder);
  const loading = status.textContent;
  engine.watch((state) => {
    if (holder.dataset.phase !== state.phase) {
      holder.dataset.phase = state.phase;
      status.textContent = state.phase === "loading" ? loading : "";
    }
    if (state.phase === "loading") bar.value = state.loaded / state.total;
    if (state.phase === "failed") showFailure(state.message);
  });
}
