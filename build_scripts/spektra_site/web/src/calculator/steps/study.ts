/** The study of many places: the tool's step, with places added by province or on the map. */

import { siteUrl } from "../../common/address";
import { find } from "../../common/dom";
import { say } from "../../common/language";
import type { App } from "../app";
import { control } from "../form/controls";
import { showFailure } from "../form/notices";
import { startTool } from "./tool";

const STEP = "compare-sites";
const DECIMALS = 4;

export function start(app: App): void {
  const add = (option: "places" | "provinces", item: string) => {
    const name = `${STEP}.${option}`;
    app.store.change({ [name]: [app.store.inputs[name], item].filter(Boolean).join("; ") }, true);
  };
  for (const option of ["places", "provinces"]) control(`${STEP}.${option}`).removeAttribute("maxlength");

  const province = find<HTMLSelectElement>("#study-province");
  province.addEventListener("change", () => {
    add("provinces", province.value);
    province.value = "";
  });

  const openMap = async () => {
    const { HazardMap } = await import("../../map/map");
    const map = new HazardMap(find("#study-map"), {
      layer: "2019-ss",
      onPick: (point) => {
        map.mark(point);
        add("places", `${point.lat.toFixed(DECIMALS)}, ${point.lon.toFixed(DECIMALS)}`);
      },
    });
  };
  const failed = () => showFailure(say(["Peta gagal diunduh.", "The map could not be downloaded."]));
  find("#study-map-fold").addEventListener("toggle", () => openMap().catch(failed), { once: true });

  startTool(app, STEP, undefined, { "site-url": String(siteUrl("")) });
}
