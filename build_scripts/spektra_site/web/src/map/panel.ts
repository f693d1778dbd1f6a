/** What surrounds the map: the choice of layer above it, and the legend below. */

import files from "build:map";
import { el, fill } from "../common/dom";
import { plain } from "../common/format";
import { say } from "../common/language";
import {
  gradeName,
  type HazardLayer,
  LAYERS,
  quantityName,
  sameQuantity,
  sharedText,
  soilName,
} from "./layers";

export class Panel {
  readonly controls: HTMLElement;
  readonly legend = el("div", { class: "hazard-map__legend" });
  readonly points = el("input", { type: "checkbox" });
  readonly #quantity = el("select");
  readonly #soil = el("select");
  readonly #soilField = el("label", {}, el("span", {}, say(["Jenis tanah", "Soil"])), this.#soil);
  #lastSoil = "SD";

  constructor(onChoose: (id: string) => void) {
    const firsts = LAYERS.filter((layer) => LAYERS.find((other) => sameQuantity(layer, other)) === layer);
    fill(
      this.#quantity,
      firsts.map((layer) => el("option", { value: quantityId(layer) }, quantityName(layer))),
    );
    this.#quantity.addEventListener("change", () => {
      const choices = LAYERS.filter((layer) => quantityId(layer) === this.#quantity.value);
      const chosen = choices.find(({ soil }) => soil === this.#lastSoil) ?? choices[0];
      if (chosen) onChoose(chosen.id);
    });
    this.#soil.addEventListener("change", () => onChoose(this.#soil.value));
    this.controls = el(
      "div",
      { class: "hazard-map__controls" },
      el("label", {}, el("span", {}, say(["Lapisan", "Layer"])), this.#quantity),
      this.#soilField,
      el(
        "label",
        { class: "hazard-map__check" },
        this.points,
        say(["Titik resmi 2019", "Official 2019 points"]),
      ),
    );
  }

  show(layer: HazardLayer): void {
    this.#lastSoil = layer.soil ?? this.#lastSoil;
    this.#quantity.value = quantityId(layer);
    this.#soilField.hidden = !layer.soil;
    const soils = LAYERS.filter((other) => other.soil && sameQuantity(layer, other));
    fill(
      this.#soil,
      soils.map((other) => el("option", { value: other.id, selected: other === layer }, soilName(other))),
    );
    fill(
      this.legend,
      el(
        "p",
        {},
        el("strong", {}, [quantityName(layer), soilName(layer)].filter(Boolean).join(" · ")),
        " ",
        el("span", { class: `grade grade--${layer.evidence}` }, gradeName(layer)),
        " ",
        sharedText(layer.basis),
      ),
      scale(layer),
      el(
        "p",
        { class: "map-key" },
        [...(layer.over ? ["same", "unclear"] : []), "fault", "plate", "border", "no_value"].map((key) =>
          el("span", { class: `map-key__${key}` }, sharedText(key)),
        ),
        el("span", { class: "map-key__point" }, say(["Titik resmi", "Official point"])),
        el("span", { class: "map-key__suspect" }, say(["Diragukan, tidak dipakai", "Suspect, not used"])),
      ),
      el(
        "p",
        { class: "caption" },
        [
          sharedText("caveat"),
          sharedText("caveat_faults"),
          say(["Sesar: {credit}.", "Faults: {credit}."], { credit: files.credit }),
        ].join(" "),
      ),
    );
  }
}

function quantityId({ edition, quantity }: HazardLayer): string {
  return `${edition}-${quantity}`;
}

/** A strip of the classes. A break is written under the edge between two; a label, under its class. */
function scale({ colours, breaks, labels }: HazardLayer): HTMLElement {
  const steps = colours.map((colour, i) => {
    const [low, high] = [breaks[i - 1], breaks[i]];
    const ends = { low: plain(low), high: plain(high) };
    const words =
      low === undefined
        ? say(["di bawah {high}", "below {high}"], ends)
        : high === undefined
          ? say(["{low} ke atas", "{low} and above"], ends)
          : say(["{low} sampai {high}", "{low} to {high}"], ends);
    const range = labels[i] ?? words;
    const mark = labels[i] ?? (low !== undefined && plain(low));
    return el(
      "span",
      { role: "img", "aria-label": range, title: range, style: `--class: ${colour}` },
      el("i", {}, mark),
    );
  });
  return el("div", { class: `hazard-map__scale${breaks.length ? " hazard-map__scale--breaks" : ""}` }, steps);
}
