/** The page of maps. The address holds the layer and the view, and the figure for print follows it. */

import "./maps.css";
import { find } from "../../common/dom";
import { type HazardLayer, LAYERS } from "../../map/layers";
import { HazardMap } from "../../map/map";
import { readQuery, writeQuery } from "../query";
import { popupContent } from "./popup";

const holder = find("#map");
let layer = layerOf(readQuery("layer"));

function layerOf(id: string | null): HazardLayer {
  return LAYERS.find((each) => each.id === id) ?? (LAYERS[0] as HazardLayer);
}

function showFigure(): void {
  const { href, title } = find<HTMLAnchorElement>(`.figures [data-layer="${layer.id}"]`);
  Object.assign(find(".still img"), { src: href, alt: title });
  find<HTMLAnchorElement>(".still a[download]").href = href;
}

const map = new HazardMap(holder, {
  layer: layer.id,
  points: true,
  view: readQuery("view"),
  onView: (view) => writeQuery({ view }),
  onLayer(id) {
    layer = layerOf(id);
    writeQuery({ layer: id });
    showFigure();
  },
  onPick(point) {
    const content = popupContent(point, layer, holder.dataset.centres ?? "");
    map.popup(point, content);
    content.focus({ preventScroll: true });
    content.addEventListener("keydown", ({ key }) => {
      if (key !== "Escape") return;
      find(".leaflet-popup-close-button", holder).click();
      find(".hazard-map__view", holder).focus();
    });
  },
});
showFigure();
