/** The search box: a name, a code or a pair of coordinates. */

import { el, fill, find } from "../../../common/dom";
import { rulesOf } from "../../../common/editions";
import { say } from "../../../common/language";
import { fetchLookup } from "../../../engine/lookups";
import { isPoint, Search, type Suggestion } from "../../../search/suggestions";
import type { App } from "../../app";
import { control } from "../../form/controls";
import { note, textButton } from "../../form/notices";
import { HAZARD, hasAny, items, PLACE, pick } from "../../state/inputs";
import type { Store } from "../../state/store";

const places = new Search("sites", async (name) =>
  JSON.parse(new TextDecoder().decode(await fetchLookup(name))),
);

export function start({ store }: App): void {
  const box = control("place");
  const list = find("#places");
  let found: Suggestion[] = [];
  let active = 0;
  /** The reader is in the middle of typing: one entry in the history holds all of it. */
  let typing = false;

  const offer = (offered: Suggestion[], index = 0) => {
    [found, active] = [offered, index];
    const option = ({ name, within }: Suggestion, i: number) =>
      el(
        "li",
        { id: `place-${i}`, role: "option", "aria-selected": String(i === index) },
        name,
        " ",
        el("small", {}, within),
      );
    fill(list, found.map(option));
    list.hidden = found.length === 0;
    box.ariaExpanded = String(!list.hidden);
    if (list.hidden) box.removeAttribute("aria-activedescendant");
    else box.setAttribute("aria-activedescendant", `place-${index}`);
  };

  const search = async () => {
    const query = box.value;
    if (!query.trim() || isPoint(query)) return offer([]);
    for await (const suggested of places.suggest(query)) {
      if (!typing || box.value !== query) return;
      offer(suggested.places);
    }
  };

  const typed = () => {
    const step = !typing && hasAny(store.inputs, PLACE);
    typing = true;
    store.change(
      isPoint(box.value) ? { place: "", coordinates: box.value } : { place: box.value, coordinates: "" },
      step,
    );
    void search();
  };

  const finish = (choice?: Suggestion) => {
    typing = false;
    offer([]);
    if (choice) store.change({ place: choice.value });
  };

  box.addEventListener("input", typed);
  box.addEventListener("focus", () => void places.prepare());
  box.addEventListener("blur", () => finish());
  box.addEventListener("keydown", (event) => {
    const move = { ArrowDown: 1, ArrowUp: found.length - 1 }[event.key];
    if (move !== undefined && found.length) offer(found, (active + move) % found.length);
    else if (event.key === "Enter") finish(found[active]);
    else if (event.key === "Escape") offer([]);
    else return;
    event.preventDefault();
  });
  // A press on the list must not take the focus, or the list would close under it.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  list.addEventListener("click", ({ target }) => {
    finish(found[[...list.children].findIndex((option) => option.contains(target as Node))]);
  });

  explainMoves(store);
  const point = find("#point");
  store.watch((inputs) => {
    const inUse = hasAny(inputs, ["lat", "lon"]) || point.contains(document.activeElement);
    point.hidden = !inUse && !items(inputs.show).includes("map");
  });
  if (box.value) typed();
  let shown: string | null = null;
  store.watch(async ({ place, coordinates }, _, opened) => {
    const text = place ?? coordinates ?? "";
    const untouched = text === shown && !opened;
    shown = typing ? null : text;
    if (untouched || (typing && text === box.value)) return;
    box.value = text;
    const name = place && (await places.nameOf(place.trim()));
    if (name && store.inputs.place === place && !typing) box.value = name;
  });
}

/** Say what a change of place or edition means for the values that were given for the last. */
function explainMoves(store: Store): void {
  const holder = find("#where-notice");
  store.watch((inputs, before, opened) => {
    const aside = items(inputs["set-aside"]).filter((name) => HAZARD.includes(name));
    const moved = !opened && PLACE.some((name) => inputs[name] !== before[name]);
    const typed = hasAny(before, rulesOf(before.edition).zoned ? ["zone"] : ["ss", "s1", "sds", "sd1"]);
    if (
      !opened &&
      !moved &&
      [...HAZARD, "edition", "set-aside"].every((name) => inputs[name] === before[name])
    )
      return;
    const unused = say([
      "Nilai gempa yang Anda ketik tidak dipakai, karena lokasinya berubah. ",
      "The hazard values that you typed are not used, because the place changed. ",
    ]);
    const again = textButton(say(["Pakai lagi untuk lokasi ini", "Use them for this place"]), () =>
      store.change(pick(store.inputs, aside)),
    );
    const study = say([
      "Studi spesifik-situs Anda tetap dipakai. Pastikan studi itu memang untuk lokasi ini.",
      "Your site study is still used. Make sure that it is of this place.",
    ]);
    const elsewhere = say(
      [
        "Nilai gempa yang Anda ketik hanya berlaku untuk edisi {edition}, dan kini disimpan di “Nilai untuk edisi lain”.",
        "The hazard values that you typed belong to {edition} alone, and are now under “Values for the other editions”.",
      ],
      { edition: before.edition ?? "" },
    );
    fill(
      holder,
      aside.length > 0 && note("info", unused, again),
      moved && inputs["site-study"] && note("warning", study),
      !opened && typed && inputs.edition !== before.edition && note("info", elsewhere),
    );
  });
}
