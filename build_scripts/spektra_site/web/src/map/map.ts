/** A zoomable hazard map drawn from the site's own files. Import it lazily: it brings Leaflet. */

import * as L from "leaflet";
import "leaflet/dist/leaflet.css";
import "./map.css";
import { siteUrl } from "../common/address";
import { button, el, fill, warning } from "../common/dom";
import { say } from "../common/language";
import { addCities, addLines, fetchFeatures, pointsLayer } from "./features";
import { type Bounds, type HazardLayer, LAYERS } from "./layers";
import { Panel } from "./panel";

export interface Point {
  lat: number;
  lon: number;
}

export interface MapSettings {
  /** The id of the first layer shown, such as `2019-sds-SD`. */
  layer?: string;
  /** Whether the official points are shown at first. */
  points?: boolean;
  onPick?: (point: Point) => void;
  /** The reader chose another layer. */
  onLayer?: (id: string) => void;
  /** The view to start with, as `south,west,north,east`, and who hears of another in that form. */
  view?: string | null;
  onView?: (view: string) => void;
}

const INDONESIA: Bounds = [
  [-11.2, 94.8],
  [6.2, 141.2],
];
const LIMITS: Bounds = [
  [-15, 90],
  [11, 146],
];

export class HazardMap {
  readonly #map: L.Map;
  readonly #panel: Panel;
  readonly #root: HTMLElement;
  readonly #alert = el("div", { role: "alert" });
  /** The downloads to repeat when the reader asks. */
  readonly #failed = new Set<() => void>();
  readonly #pin = L.marker([0, 0], {
    icon: L.divIcon({ className: "hazard-map__pin", iconSize: [18, 18] }),
    interactive: false,
    keyboard: false,
    zIndexOffset: 1000,
  });
  #image: L.ImageOverlay | null = null;
  #popup: L.Popup | null = null;
  /** The view to take once the map has a size. */
  #wanted: Bounds | null;

  constructor(container: HTMLElement, settings: MapSettings) {
    const { layer = "", points = false, onPick, onLayer, onView } = settings;
    this.#wanted = boundsOf(settings.view) ?? INDONESIA;
    this.#panel = new Panel((id) => {
      this.showLayer(id);
      onLayer?.(id);
    });
    this.#panel.points.checked = points;
    const keys = [
      say([
        "Tombol panah menggeser peta; + dan − mengubah perbesaran.",
        "Arrow keys move the map; + and − zoom.",
      ]),
      onPick && say(["Enter memilih titik di tengah peta.", "Enter picks the point at its centre."]),
    ]
      .filter(Boolean)
      .join(" ");
    const view = el("div", {
      class: "hazard-map__view",
      role: "application",
      "aria-label": `${say(["Peta Indonesia", "Map of Indonesia"])}. ${keys}`,
    });
    view.append(el("p", { class: "hazard-map__keys", "aria-hidden": "true" }, keys));
    this.#root = el(
      "div",
      { class: "hazard-map" },
      this.#panel.controls,
      this.#alert,
      view,
      this.#panel.legend,
    );
    fill(container, this.#root);

    this.#map = leafletMap(view);
    if (onPick) pickWith(this.#map, view, onPick);
    new ResizeObserver(() => this.#resize()).observe(view);
    this.#resize();
    this.#map.on("moveend", () => {
      // A hair inside, so that the same zoom fits it again.
      const seen = this.#map.getBounds().pad(-0.002);
      const edges = [seen.getSouth(), seen.getWest(), seen.getNorth(), seen.getEast()];
      if (!this.#wanted) onView?.(edges.map((edge) => edge.toFixed(4)).join(","));
    });
    this.showLayer(layer);
    void this.#addFeatures();
  }

  /** Show a layer, or the first one if the site has none of that id. */
  showLayer(id: string): void {
    const layer = LAYERS.find((each) => each.id === id) ?? (LAYERS[0] as HazardLayer);
    this.#panel.show(layer);
    this.#root.dataset.layer = layer.id;
    this.#image?.remove();
    const image = L.imageOverlay(siteUrl(layer.image), layer.bounds, { pane: "tilePane" });
    image.on("error", () => this.#offerRetry(() => this.#image === image && this.showLayer(layer.id)));
    this.#image = image.addTo(this.#map);
  }

  /** Pin the site, bringing it into view, or take the pin away. */
  mark(point: Point | null): void {
    if (!point) {
      this.#pin.remove();
      return;
    }
    this.#pin.setLatLng([point.lat, point.lon]).addTo(this.#map);
    if (!this.#wanted && !this.#map.getBounds().contains(this.#pin.getLatLng())) {
      this.#map.panTo(this.#pin.getLatLng());
    }
  }

  popup({ lat, lon }: Point, content: HTMLElement): void {
    // Near an edge the map must pan past its limits to show a popup whole.
    this.#map.setMaxBounds(undefined);
    const maxWidth = Math.min(300, this.#map.getSize().x - 110);
    const popup = L.popup({ maxWidth, autoPanPaddingBottomRight: [50, 5] });
    popup.setLatLng([lat, lon]).setContent(content).openOn(this.#map);
    // The limits return only after the click that closed it, which may open the next.
    popup.once("remove", () =>
      setTimeout(() => {
        if (this.#popup === popup) this.#map.setMaxBounds(LIMITS);
      }),
    );
    this.#popup = popup;
    popup
      .getElement()
      ?.querySelector(".leaflet-popup-close-button")
      ?.setAttribute("aria-label", say(["Tutup", "Close"]));
  }

  #resize(): void {
    if (!this.#map.getContainer().clientWidth) return;
    this.#map.invalidateSize();
    // The least zoom is that at which the whole country fits. Leaflet clamps its answer to the last limit.
    this.#map.options.minZoom = 0;
    this.#map.options.minZoom = this.#map.getBoundsZoom(INDONESIA);
    if (this.#wanted) this.#map.fitBounds(this.#wanted, { animate: false });
    this.#map.fire("zoomlevelschange");
    this.#wanted = null;
  }

  async #addFeatures(): Promise<void> {
    const features = await fetchFeatures().catch(() => null);
    if (!features) return this.#offerRetry(() => this.#addFeatures());
    addLines(this.#map, features);
    addCities(this.#map, features);
    const points = pointsLayer(this.#map, features);
    const toggle = () => {
      const shown = this.#root.classList.toggle("hazard-map--points", this.#panel.points.checked);
      if (shown) points.addTo(this.#map);
      else points.remove();
    };
    this.#panel.points.addEventListener("change", toggle);
    toggle();
  }

  #offerRetry(again: () => void): void {
    this.#failed.add(again);
    const retry = button(say(["Coba lagi", "Try again"]), () => {
      const failed = [...this.#failed];
      this.#failed.clear();
      fill(this.#alert);
      for (const repeat of failed) repeat();
    });
    const failed = say(["Sebagian peta gagal diunduh.", "Part of the map could not be downloaded."]);
    fill(this.#alert, warning(failed, " ", retry));
  }
}

function boundsOf(view: string | null | undefined): Bounds | null {
  const edges = (view ?? "").split(",").map(Number);
  const [south = 0, west = 0, north = 0, east = 0] = edges;
  const sound = edges.every((edge) => Math.abs(edge) <= 180) && south < north && west < east;
  return sound
    ? [
        [south, west],
        [north, east],
      ]
    : null;
}

/** Degrees map straight to pixels, as in the grids, so that a layer needs no reprojection. */
function leafletMap(view: HTMLElement): L.Map {
  const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = L.map(view, {
    crs: L.CRS.EPSG4326,
    center: L.latLngBounds(INDONESIA).getCenter(),
    zoom: 3,
    maxZoom: 10,
    zoomSnap: 0.1,
    maxBounds: LIMITS,
    maxBoundsViscosity: 1,
    renderer: L.svg({ padding: 1 }),
    zoomAnimation: !still,
    fadeAnimation: false, // A fading popup would linger beside the next, for a screen reader too.
    zoomControl: false,
    attributionControl: false,
    scrollWheelZoom: false,
  });
  L.control
    .zoom({
      position: "topright",
      zoomInTitle: say(["Perbesar", "Zoom in"]),
      zoomOutTitle: say(["Perkecil", "Zoom out"]),
    })
    .addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  L.control.attribution({ prefix: false }).addAttribution("Leaflet · Natural Earth").addTo(map);
  // The wheel scrolls the page past the map, until the reader turns to the map.
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  return map;
}

function pickWith(map: L.Map, view: HTMLElement, onPick: (point: Point) => void): void {
  const pick = ({ lat, lng }: L.LatLng) =>
    onPick({ lat: Number(lat.toFixed(4)), lon: Number(lng.toFixed(4)) });
  view.classList.add("hazard-map__view--picks");
  map.on("click", ({ latlng }) => pick(latlng));
  view.addEventListener("keydown", (event) => {
    if (event.target !== view || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    pick(map.getCenter());
  });
}
