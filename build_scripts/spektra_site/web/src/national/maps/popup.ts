/** What a click on the map offers: the calculator at that point, and the nearest region's page. */

import { pageUrl } from "../../common/address";
import { el, fill } from "../../common/dom";
import { fixed } from "../../common/format";
import { say } from "../../common/language";
import type { HazardLayer } from "../../map/layers";
import type { Point } from "../../map/map";

/** In degrees: no land lies much further than this from the centre of a kecamatan. */
const FARTHEST = 1;

interface Centres {
  steps_per_degree: number;
  /** Latitude and longitude in turn, of the seat and each kecamatan's centre. */
  regions: [name: string, slug: string, positions: number[]][];
}

let centres: Promise<Centres> | null = null;

export function popupContent(point: Point, layer: HazardLayer, centresUrl: string): HTMLElement {
  const query = new URLSearchParams({
    lat: String(point.lat),
    lon: String(point.lon),
    edition: String(layer.edition),
    "site-class": layer.soil ?? "SD",
    ...(layer.quantity === "kds4" && { risk: "IV" }),
  });
  const region = el(
    "p",
    { class: "pick__region", role: "status" },
    say(["Mencari wilayah…", "Finding the region…"]),
  );
  void nameRegion(region, point, centresUrl);
  return el(
    "div",
    { class: "pick", tabindex: -1 },
    el(
      "p",
      { class: "muted" },
      say(["Lintang {lat}; bujur {lon}", "Latitude {lat}; longitude {lon}"], {
        lat: fixed(point.lat, 3),
        lon: fixed(point.lon, 3),
      }),
    ),
    region,
    el(
      "a",
      { class: "button button--primary", href: pageUrl(`kalkulator/?${query}`) },
      say(["Hitung di titik ini", "Calculate at this point"]),
    ),
  );
}

async function nameRegion(holder: HTMLElement, point: Point, url: string): Promise<void> {
  try {
    centres ??= fetch(url).then((response) => response.json());
    const found = nearest(await centres, point);
    const link = found && el("a", { href: pageUrl(`wilayah/${found.slug}/`) }, found.name);
    fill(
      holder,
      link
        ? [say(["Wilayah terdekat:", "Nearest region:"]), " ", link]
        : say(["Tidak ada wilayah di dekat sini.", "No region lies near here."]),
    );
  } catch {
    centres = null;
    fill(
      holder,
      say(["Daftar wilayah gagal dimuat. Klik lagi.", "The regions failed to load. Click again."]),
    );
  }
}

/** Near the equator a degree is about as long either way. */
function nearest({ regions, steps_per_degree: steps }: Centres, { lat, lon }: Point) {
  let best: { name: string; slug: string } | null = null;
  let least = FARTHEST * steps;
  for (const [name, slug, positions] of regions) {
    for (let i = 0; i < positions.length; i += 2) {
      const distance = Math.hypot((positions[i] ?? 0) - lat * steps, (positions[i + 1] ?? 0) - lon * steps);
      if (distance < least) [best, least] = [{ name, slug }, distance];
    }
  }
  return best;
}
