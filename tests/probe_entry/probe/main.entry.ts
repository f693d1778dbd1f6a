/** Hands the tests the browser's building blocks, with no calculator around them. */

import { Engine } from "../engine/client";
import "../offline/register.entry";
import { Search } from "../search/suggestions";

Object.assign(globalThis, {
  Engine,
  Search,
  loadMap: () => import("../map/map"),
  loadFileReader: () => import("../map/file"),
});
