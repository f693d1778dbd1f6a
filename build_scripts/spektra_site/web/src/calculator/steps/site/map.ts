/** Choosing the site on the map, or from the device's position. */

import { fill, find } from "../../../common/dom";
import { plain } from "../../../common/format";
import { say } from "../../../common/language";
import { HazardMap, type Point } from "../../../map/map";
import type { App } from "../../app";
import { resultOf } from "../../calculation";
import { onAction } from "../../form/controls";
import { note } from "../../form/notices";
import { PLACE } from "../../state/inputs";

const DECIMALS = 5;
const WAIT_MS = 20_000;
const VIEW = "calculator-map-view";

/** Null where the reader has turned storage off. */
function tabStorage(): Storage | null {
  try {
    return sessionStorage;
  } catch {
    return null;
  }
}

export function start(app: App): void {
  const status = find("#locate-status");
  const choose = ({ lat, lon }: Point) => {
    fill(status);
    app.store.change({ lat: plain(lat, DECIMALS), lon: plain(lon, DECIMALS) }, true);
  };
  const map = new HazardMap(find("#map-view"), {
    layer: "2019-ss",
    onPick: choose,
    // The view is no input, so the tab keeps it, across a reload or a change of language.
    view: tabStorage()?.getItem(VIEW) ?? null,
    onView: (view) => tabStorage()?.setItem(VIEW, view),
  });
  app.follow(async (calculation) => {
    const answer = await calculation.spectrum();
    const faultElsewhere = answer.status === "invalid" && !PLACE.includes(answer.error.field ?? "");
    if (!calculation.superseded && !faultElsewhere) map.mark(resultOf(answer)?.location ?? null);
  });

  const found = ({ coords }: GeolocationPosition) => {
    choose({ lat: coords.latitude, lon: coords.longitude });
    const metres = plain(coords.accuracy, 0);
    fill(
      status,
      note(
        "info",
        say(["Ketelitian posisi sekitar {metres} m.", "The position is good to about {metres} m."], {
          metres,
        }),
      ),
    );
  };
  const refused = () => {
    const text = say([
      "Posisi perangkat tidak diperoleh. Izinkan akses lokasi di peramban, atau pilih titik di peta.",
      "The device's position is not to be had. Allow location access in the browser, or pick a point on the map.",
    ]);
    fill(status, note("warning", text));
  };
  onAction("locate", () => {
    fill(status, note("info", say(["Mencari posisi…", "Finding your position…"])));
    if (navigator.geolocation)
      navigator.geolocation.getCurrentPosition(found, refused, {
        enableHighAccuracy: true,
        timeout: WAIT_MS,
      });
    else refused();
  });
}
