/** The home page's search box and map. */

import { pageUrl } from "../common/address";
import { el, fill, find } from "../common/dom";
import { say } from "../common/language";
import { isPoint, Search, type Suggestion, type Suggestions } from "../search/suggestions";
import { enhanceMap } from "./home-map";

const form = find<HTMLFormElement>(".place-search");
const input = find<HTMLInputElement>("input", form);
const panel = find(".place-search__results", form);
const list = find("[role=listbox]", form);
const status = find("[role=status]", form);

const places = new Search("provinces");
let state: Suggestions["state"] = "loaded";
let found: HTMLAnchorElement[] = [];
let chosen = 0;
/** Enter was pressed before the list had come. */
let waiting = false;

/** A kecamatan has a row on its region's page. A village has its own values only in the calculator. */
function link({ code, name, within, value }: Suggestion): HTMLAnchorElement {
  const page = document.querySelector<HTMLAnchorElement>(`.islands [data-code="${code.slice(0, 5)}"]`)?.href;
  if (code.length > 8) return option(inCalculator({ place: value }), name, within);
  const href = code.length === 8 ? `${page}#kecamatan-${code}` : page;
  return option(href, name, within || say(["Provinsi", "Province"]));
}

function inCalculator(inputs: Record<string, string>): string {
  return pageUrl(`kalkulator/?${new URLSearchParams(inputs)}`);
}

function option(href: string | undefined, name: string, within: string): HTMLAnchorElement {
  return el("a", { href, role: "option", tabindex: -1 }, name, " ", el("small", {}, within));
}

function offer(options: HTMLAnchorElement[], now: typeof state): void {
  // The reader who has moved down the list keeps their place in it.
  const kept = chosen > 0 ? options.findIndex(({ href }) => href === found[chosen]?.href) : 0;
  [found, state] = [options, now];
  for (const [index, each] of found.entries()) each.id = `place-${index}`;
  fill(list, found);
  list.hidden = found.length === 0;
  fill(
    status,
    state === "loading" && say(["Memuat kecamatan dan desa…", "Loading the kecamatan and villages…"]),
    state === "failed" &&
      say([
        "Daftar tempat gagal dimuat. Ketik lagi untuk mencoba ulang.",
        "The list of places failed to load. Type again to retry.",
      ]),
    state === "loaded" &&
      found.length === 0 &&
      say([
        "Tidak ada yang cocok. Periksa ejaannya, atau pilih menurut provinsi di bawah.",
        "Nothing matches. Check the spelling, or browse by province below.",
      ]),
  );
  choose(Math.max(kept, 0));
  show(input.value.trim() !== "" && document.activeElement === input);
  if (waiting) go();
}

function show(open: boolean): void {
  panel.hidden = !open;
  input.setAttribute("aria-expanded", String(open && found.length > 0));
}

function choose(index: number): void {
  chosen = index;
  for (const [i, option] of [...list.children].entries())
    option.setAttribute("aria-selected", String(i === index));
  input.setAttribute("aria-activedescendant", list.children[index]?.id ?? "");
}

function go(): void {
  waiting = !found[chosen] && state === "loading";
  found[chosen]?.click();
}

async function typed(): Promise<void> {
  const text = input.value;
  waiting = false;
  if (isPoint(text)) {
    const where = say(["Hitung untuk titik ini", "Calculate for this point"]);
    return offer([option(inCalculator({ coordinates: text }), text, where)], "loaded");
  }
  offer([], "loading");
  for await (const suggested of places.suggest(text)) {
    if (input.value !== text) return;
    offer(suggested.places.map(link), suggested.state);
  }
}

input.addEventListener("input", typed);
input.addEventListener("focus", typed);
input.addEventListener("keydown", (event) => {
  if (event.key === "Escape") show(false);
  if ((event.key !== "ArrowDown" && event.key !== "ArrowUp") || found.length === 0) return;
  event.preventDefault();
  show(true);
  choose((chosen + (event.key === "ArrowDown" ? 1 : found.length - 1)) % found.length);
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  go();
});
// A press on a result must not take the focus, or the list would close under it.
panel.addEventListener("mousedown", (event) => event.preventDefault());
input.addEventListener("blur", () => show(false));

enhanceMap();
void places.prepare();

// On a slow line the reader may have typed before this script came.
if (input.value) void typed();
if (location.hash === "#cari") input.focus();
