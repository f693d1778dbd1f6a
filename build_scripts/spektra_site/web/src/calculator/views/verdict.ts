/** Checks and the verdict that comes of them. Beside an open line stands the control that would settle it. */

import "../styles/verdict.css";
import { type Child, el } from "../../common/dom";
import { say } from "../../common/language";
import { form, goTo } from "../form/controls";
import { textButton } from "../form/notices";
import { items } from "../state/inputs";
import type { Store } from "../state/store";
import { fold, keyed, symbols, verdict } from "./parts";

export interface Verdict {
  label: string;
  passed: boolean | null;
  detail: string;
  clause: string;
  word: string;
  key: string;
  needs: string;
  settle: string[];
  statement: { text: string; option: string; value: string; made: boolean } | null;
  decides: boolean;
  minor: boolean;
}

export interface Conclusion {
  kind: "conclusion";
  permitted: boolean | null;
  text: string;
  items: Verdict[];
  scope: string;
}

/** Where a result's options are set. A tool's fields have its name in front of theirs. */
export interface Fields {
  store: Store;
  prefix: string;
}

export function verdictList(list: readonly Verdict[], fields?: Fields): Child {
  const item = (each: Verdict) => {
    const { label, passed, detail, clause, word, key, needs } = each;
    // What does not decide is never marked as a failure.
    const marked = each.decides ? passed : passed || null;
    const said = [detail, needs].filter(Boolean).join(" ");
    return el(
      "li",
      { "data-passed": String(marked) },
      el("span", { class: "verdicts__label" }, symbols(label), clause && el("small", {}, ` ${clause}`)),
      keyed(verdict(marked, word), key, passed),
      said && el("span", { class: "verdicts__detail" }, said),
      fields
        ? settling(each, fields)
        : each.statement?.made && el("span", { class: "verdicts__detail" }, each.statement.text),
    );
  };
  return list.length > 0 && el("ul", { class: "verdicts" }, list.map(item));
}

/** On the form, the checks that need no attention are counted in a line that unfolds. On paper, all are whole. */
export function conclusion(
  { permitted, text, items: list, scope }: Conclusion,
  fields?: Fields,
): HTMLElement {
  const minor = fields ? list.filter((each) => each.minor) : [];
  const met = minor.filter(({ passed }) => passed).length;
  const waiting = minor.length - met;
  const names = [
    met > 0 &&
      verdict(true, say(["Pemeriksaan yang memenuhi: {met}", "Checks that are met: {met}"], { met })),
    waiting > 0 &&
      verdict(
        null,
        say(["Menunggu keraguan di atas: {waiting}", "Waiting on a doubt above: {waiting}"], { waiting }),
      ),
  ];
  const rest = [verdictList(minor), el("p", { class: "verdicts__detail" }, scope)];
  return el(
    "div",
    { class: "overall", "data-permitted": String(permitted) },
    el("p", {}, keyed(verdict(permitted, text), "permitted", permitted)),
    verdictList(
      list.filter((each) => !minor.includes(each)),
      fields,
    ),
    minor.length > 0 ? fold(el("span", { class: "checks" }, names), rest) : rest,
  );
}

function settling({ statement, settle }: Verdict, { store, prefix }: Fields): Child {
  const controls = settle.map((option) => {
    const field = form.querySelector<HTMLInputElement>(`[name="${prefix}${option}"]`);
    return standIn(field ?? form.querySelector(`[name="${option}"]`), store);
  });
  if (statement) {
    const name = prefix + statement.option;
    const others = () => items(store.inputs[name]).filter((each) => each !== statement.value);
    const set = (ticked: boolean) => [...others(), ...(ticked ? [statement.value] : [])].join(",");
    controls.push(
      tickBox(statement.text, statement.made, (ticked) => store.change({ [name]: set(ticked) }, true)),
    );
  }
  return controls.some(Boolean) && el("div", { class: "verdicts__settle" }, controls);
}

/** A copy of a field of the form, which sets the same input. A table or a long list leads to the field itself. */
function standIn(field: HTMLInputElement | HTMLSelectElement | null, store: Store): Child {
  if (!field) return null;
  const label = field.labels?.[0]?.textContent?.trim() ?? field.name;
  const set = (value: string) => store.change({ [field.name]: value }, true);
  const link = (text: string) => textButton(text, () => goTo(field));
  if (field.type === "textarea") return link(label);
  if (field.type === "checkbox") {
    const several = form.querySelectorAll(`[name="${field.name}"]`).length > 1;
    if (several && (field.value !== "none" || store.inputs[field.name]))
      return link(say(["Ubah pilihannya", "Change the choice"]));
    const box = tickBox(label, field.checked, (ticked) => set(ticked ? field.value : ""));
    return [box, several && link(say(["Pilih yang lain", "Choose otherwise"]))];
  }
  const copy = field.cloneNode(true) as typeof field;
  for (const name of ["id", "name", "aria-describedby", "aria-invalid"]) copy.removeAttribute(name);
  copy.value = field.value;
  copy.addEventListener("change", () => set(copy.value));
  return el("label", { class: "field" }, label, copy);
}

function tickBox(label: string, checked: boolean, onChange: (ticked: boolean) => void): HTMLElement {
  const box = el("input", { type: "checkbox", checked });
  box.addEventListener("change", () => onChange(box.checked));
  return el("label", { class: "check" }, box, el("span", {}, label));
}
