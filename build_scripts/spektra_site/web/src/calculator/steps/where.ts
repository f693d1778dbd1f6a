/** The search box: a name, a code or a pair of coordinates. */

import type { PlacesResult } from "build:results";
import { el, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import type { App } from "../app";
import { control } from "../form/controls";
import { note, textButton } from "../form/notices";
import { HAZARD, hasAny, type Inputs, items, PLACE, pick } from "../state/inputs";
import type { Store } from "../state/store";
import { isCode, nameOf, regions, type Suggestion, suggestions } from "./search";

export function start({ store, engine }: App): void {
  const box = control("place");
  const list = find("#places");
  let found: Suggestion[] = [];
  let active = 0;
  /** The reader is in the middle of typing: one entry in the history holds all of it. */
  let typing = false;

  const offer = (places: Suggestion[], index = 0) => {
    [found, active] = [places, index];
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
    const wanted = () => typing && box.value === query;
    if (!query.trim() || asPlace(query).coordinates) return offer([]);
    for await (const places of suggestions(query)) {
      if (!wanted()) return;
      offer(places);
    }
    if (found.length) return;
    // The engine's search also forgives typos, and knows provinces and codes.
    const outcome = await engine.run<PlacesResult>("places", { query, limit: "8" }, {}, undefined, {
      channel: "places",
    });
    if (outcome.status !== "ok" || !wanted()) return;
    offer(
      outcome.result.places.flatMap(({ code, name }) =>
        code ? { code, value: code, name, within: "" } : [],
      ),
    );
  };

  const typed = () => {
    const step = !typing && hasAny(store.inputs, PLACE);
    typing = true;
    store.change(asPlace(box.value), step);
    void search();
  };

  const finish = (choice?: Suggestion) => {
    typing = false;
    offer([]);
    if (choice) store.change({ place: choice.value });
  };

  box.addEventListener("input", typed);
  box.addEventListener("focus", () => void regions());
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
    const name = place && isCode(place) && (await nameOf(place.trim()));
    if (name && store.inputs.place === place && !typing) box.value = name;
  });
}

/** A link, or two numbers that are not a region's code, are coordinates; the engine reads them in all their forms. */
function asPlace(text: string): Inputs {
  const isLink = /^\s*(https?:|www\.|geo:|maps\.|goo\.gl)/i.test(text);
  const isName = /^[\d.]*$/.test(text.trim()) || /\(\d[\d.]*\)\s*$/.test(text) || !/\d\D+\d/.test(text);
  return isName && !isLink ? { place: text, coordinates: "" } : { place: "", coordinates: text };
}

/** Say what a change of place or edition means for the values that were given for the last. */
function explainMoves(store: Store): void {
  const holder = find("#where-notice");
  store.watch((inputs, before, opened) => {
    const aside = items(inputs["set-aside"]).filter((name) => HAZARD.includes(name));
    const moved = !opened && PLACE.some((name) => inputs[name] !== before[name]);
    const typed = hasAny(before, before.edition === "2002" ? ["zone"] : ["ss", "s1", "sds", "sd1"]);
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
