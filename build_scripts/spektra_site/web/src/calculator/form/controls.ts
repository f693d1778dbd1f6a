/** Ties the form's controls and folds to the inputs, by name. */

import { el, find } from "../../common/dom";
import { rulesOf } from "../../common/editions";
import { say } from "../../common/language";
import { editionOf, type Inputs, items, OF_A_REPORT } from "../state/inputs";
import type { Store } from "../state/store";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const form = find<HTMLFormElement>("#calculator");

/** A longer table stays out of its text box, where it would make typing slow. */
const MOST_IN_BOX = 200_000;
const YES = ["true", "yes", "ya", "on"];
const controls = [...form.querySelectorAll<Control>("[name]")];
const remembered = [...form.querySelectorAll<HTMLDetailsElement>("details[data-show]")];

export function control<C extends Control = HTMLInputElement>(name: string): C {
  return find<C>(`[name="${name}"]`, form);
}

type Act = (button: HTMLButtonElement) => void;

const actions = new Map<string, Act>();
/** A button pressed while its step's code was still on the way. */
let unanswered: HTMLButtonElement | null = null;

export function onAction(action: string, act: Act): void {
  actions.set(action, act);
  const waiting = unanswered;
  if (waiting?.dataset.action === action) queueMicrotask(() => act(waiting));
}

/** Open every fold round an element. */
export function unfold(element: Element): void {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
}

export function goTo(element: HTMLElement): void {
  unfold(element);
  element.focus({ preventScroll: true });
  element.scrollIntoView({ block: "center" });
}

/** The search box is not tied here: it shows a name where the input is a code. */
export function bindControls(store: Store): void {
  const tied = controls.filter(({ name }) => name !== "place");
  const early = tied.filter(isTouched).map((each) => changeOf(each, store.inputs));
  if (early.length) store.change(Object.assign({}, ...early));
  for (const fold of remembered) if (fold.open) store.show(fold.dataset.show ?? "", true);

  for (const each of tied) {
    each.addEventListener("input", () => store.change(changeOf(each, store.inputs), each.name === "edition"));
  }
  for (const fold of remembered) {
    fold.addEventListener("toggle", () => store.show(fold.dataset.show ?? "", fold.open));
  }
  form.addEventListener("click", ({ target }) => {
    const button = (target as Element).closest<HTMLButtonElement>("[data-action]");
    const act = actions.get(button?.dataset.action ?? "");
    if (button && act) act(button);
    else if (button) unanswered = button;
  });
  form.addEventListener("submit", (event) => event.preventDefault());

  store.watch((inputs, before, opened) => {
    for (const each of tied)
      if (opened || inputs[each.name] !== before[each.name]) write(each, inputs[each.name]);
    if (opened || inputs.edition !== before.edition) arrangeFor(editionOf(inputs));
    for (const fold of remembered) {
      const shown = items(inputs.show).includes(fold.dataset.show ?? "");
      if (opened || shown !== items(before.show).includes(fold.dataset.show ?? "")) fold.open = shown;
    }
    if (opened) for (const each of tied) if (inputs[each.name]) unfoldFilled(each);
  });
}

/** Show the fields that an edition has. The zone is 2002's own hazard, and otherwise one for comparing. */
function arrangeFor(edition: string): void {
  for (const part of form.querySelectorAll<HTMLElement>("[data-editions]")) {
    part.hidden = !items(part.dataset.editions).includes(edition);
  }
  find(rulesOf(edition).zoned ? "#own-hazard" : "#other-hazard").append(find('[data-field="zone"]'));
}

function unfoldFilled(each: Control): void {
  if (each.name !== "show" && !OF_A_REPORT.includes(each.name)) unfold(each);
}

/** Whether the reader changed a control before this script had arrived. */
function isTouched(each: Control): boolean {
  if (each instanceof HTMLSelectElement) return each.selectedIndex !== defaultIndex(each);
  return isCheckbox(each) ? each.checked : each.value !== "";
}

function changeOf(each: Control, inputs: Inputs): Inputs {
  if (isCheckbox(each)) return { [each.name]: ticked(each, items(inputs[each.name])).join(",") };
  return { [each.name]: each.value };
}

/** A list after one of its boxes was pressed. "none" stands alone. */
function ticked(box: HTMLInputElement, before: string[]): string[] {
  const alone = box.value === "none" || form.querySelectorAll(`[name="${box.name}"]`).length === 1;
  const others = alone ? [] : before.filter((item) => !same(item, box.value) && !same(item, "none"));
  return box.checked ? [...others, box.value] : others;
}

function write(each: Control, value: string | undefined): void {
  if (isCheckbox(each)) {
    each.checked = items(value).some((item) => same(item, each.value) || YES.includes(item.toLowerCase()));
  } else if (each instanceof HTMLSelectElement) {
    choose(each, value);
  } else if (each.value !== (value ?? "")) {
    const long = (value?.length ?? 0) > MOST_IN_BOX;
    each.value = long ? "" : (value ?? "");
    if (each instanceof HTMLTextAreaElement) promptFor(each, long);
  } else if (each instanceof HTMLTextAreaElement) promptFor(each, false);
}

function promptFor(box: HTMLTextAreaElement, long: boolean): void {
  box.dataset.prompt ??= box.placeholder;
  box.placeholder = long
    ? say([
        "Tabel ini terlalu panjang untuk ditampilkan di sini, tetapi tetap tersimpan dalam proyek. Ketik atau tempel untuk menggantinya.",
        "This table is too long to show here, but is kept in the project. Type or paste to replace it.",
      ])
    : box.dataset.prompt;
}

/** A value that the list lacks, such as `SRPMK` in a link, is shown as written and left to the engine. */
function choose(select: HTMLSelectElement, value: string | undefined): void {
  for (const extra of select.querySelectorAll<HTMLOptionElement>("[data-extra]")) {
    if (extra.value !== value) extra.remove();
  }
  if (value === undefined) {
    select.selectedIndex = defaultIndex(select);
    return;
  }
  const listed = [...select.options].find((option) => same(option.value, value));
  (listed ?? select.appendChild(el("option", { value, "data-extra": true }, value))).selected = true;
}

function defaultIndex(select: HTMLSelectElement): number {
  return select.querySelector<HTMLOptionElement>("[selected]")?.index ?? 0;
}

function isCheckbox(each: Control): each is HTMLInputElement & { type: "checkbox" } {
  return each.type === "checkbox";
}

function same(a: string, b: string): boolean {
  return a.trim().toLowerCase() === b.toLowerCase();
}
