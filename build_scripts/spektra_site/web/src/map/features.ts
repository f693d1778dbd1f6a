/** What is drawn over the hazard: coasts, borders, faults, the official points, and city names to find one's way by. */

import files from "build:map";
import * as L from "leaflet";
import { siteUrl } from "../common/address";
import { el } from "../common/dom";
import { fixed } from "../common/format";
import { say } from "../common/language";

type Ring = [lat: number, lon: number][];

type City = [name: string, lat: number, lon: number];

export interface Features {
  steps_per_degree: number;
  /** Each line is longitude and latitude in turn, in steps from the point before. */
  lines: Record<"land" | "neighbours" | "provinces" | "regions" | "plates" | "faults", number[][]>;
  /** Those of the provinces, and those of the regions, in the order in which they get room. */
  capitals: City[];
  seats: City[];
  points: [name: string, lat: number, lon: number, ss: number, s1: number, suspect: boolean][];
}

const WORLD: Ring = [
  [-89, 0],
  [-89, 179],
  [89, 179],
  [89, 0],
];

/** In pixels: the room that a label claims. */
const LETTER_WIDTH = 6.5;
const LABEL_MARGIN = L.point(16, 14);

/** From this zoom the regions have their borders and the names of their seats. */
const REGIONS_FROM_ZOOM = 5;

export async function fetchFeatures(): Promise<Features> {
  const response = await fetch(siteUrl(files.features));
  if (!response.ok) throw new Error(`${files.features}: ${response.status}`);
  return response.json();
}

function unpack(lines: number[][], stepsPerDegree: number): Ring[] {
  return lines.map((steps) => {
    const line: Ring = [];
    for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
      lon += steps[i] ?? 0;
      lat += steps[i + 1] ?? 0;
      line.push([lat / stepsPerDegree, lon / stepsPerDegree]);
    }
    return line;
  });
}

/** The borders, the sea and the neighbours, and over them the faults. */
export function addLines(map: L.Map, { lines, steps_per_degree }: Features): void {
  const read = (kind: keyof Features["lines"]) => unpack(lines[kind], steps_per_degree);
  const look = (name: string) => ({
    className: `hazard-map__${name}`,
    interactive: false,
    smoothFactor: 0.5,
  });
  const regions = L.polyline(read("regions"), look("regions"));
  L.polyline(read("provinces"), look("provinces")).addTo(map);
  L.polygon([WORLD, ...read("land")], look("sea")).addTo(map);
  L.polygon(read("neighbours"), look("neighbours")).addTo(map);
  L.polyline(read("faults"), look("halo")).addTo(map);
  for (const kind of ["plates", "faults"] as const) L.polyline(read(kind), look(kind)).addTo(map);
  const follow = () => {
    const close = map.getZoom() >= REGIONS_FROM_ZOOM;
    map.getContainer().classList.toggle("hazard-map__view--close", close);
    if (close) regions.addTo(map).bringToBack();
    else regions.remove();
  };
  map.on("zoomend", follow);
  follow();
}

export function pointsLayer(map: L.Map, { points }: Features): L.LayerGroup {
  const suspectsLast = points.toSorted((a, b) => Number(a[5]) - Number(b[5]));
  const markers = suspectsLast.map(([name, lat, lon, ss, s1, suspect]) => {
    const className = suspect ? "hazard-map__suspect" : "hazard-map__official";
    const marker = L.circleMarker([lat, lon], { className });
    marker.bindTooltip(() =>
      el(
        "div",
        {},
        el("strong", {}, `${say(["Titik resmi", "Official point"])} ${name}`),
        el(
          "div",
          {},
          say(["Ss {ss} g; S1 {s1} g", "Ss {ss} g; S1 {s1} g"], { ss: fixed(ss, 2), s1: fixed(s1, 2) }),
        ),
        suspect && el("div", {}, say(["Diragukan, tidak dipakai", "Suspect, not used"])),
      ),
    );
    return { marker, suspect };
  });
  const resize = () => {
    const radius = Math.min(Math.max(map.getZoom() - 2.25, 1), 4.5);
    for (const { marker, suspect } of markers) marker.setRadius(suspect ? radius + 2 : radius);
  };
  map.on("zoomend", resize);
  resize();
  return L.layerGroup(markers.map(({ marker }) => marker));
}

/** Name as many cities as have room, anew after each move. */
export function addCities(map: L.Map, { capitals, seats }: Features): void {
  const group = L.layerGroup().addTo(map);
  const place = () => {
    group.clearLayers();
    const view = L.bounds([0, 0], map.getSize());
    const taken: L.Bounds[] = [];
    const named = new Set<string>();
    for (const [name, lat, lon] of map.getZoom() < REGIONS_FROM_ZOOM ? capitals : [...capitals, ...seats]) {
      const start = map.latLngToContainerPoint([lat, lon]);
      if (!view.contains(start) || named.has(name)) continue;
      const width = (name.length + 1) * LETTER_WIDTH;
      const onLeft = !view.contains(start.add([width, 0]));
      const left = start.subtract([onLeft ? width : 0, 0]);
      const room = L.bounds(left.subtract(LABEL_MARGIN), left.add([width, 0]).add(LABEL_MARGIN));
      if (taken.some((other) => other.intersects(room))) continue;
      taken.push(room);
      named.add(name);
      const html = el("span", { "aria-hidden": "true" }, name);
      const icon = L.divIcon({
        html,
        className: `hazard-map__city${onLeft ? " hazard-map__city--left" : ""}`,
        iconSize: [4, 4],
      });
      L.marker([lat, lon], { icon, interactive: false, keyboard: false }).addTo(group);
    }
  };
  map.on("moveend", place);
  place();
}
