/** What the page says of the site: where it is, and what its figures are for. */

import { pageUrl } from "../../common/address";
import { type Child, el } from "../../common/dom";
import { say } from "../../common/language";
import { className, editionTitle, FACTS } from "../facts";
import type { Design, Location, Spectrum } from "../results";
import { type Block, blocks, placed } from "./blocks";
import { aside, figure, grade } from "./parts";

/** Coordinates as other programs take them: decimal points, latitude first. */
export function coordinates({ lat, lon }: Location): string {
  return `${Number(lat.toFixed(6))}, ${Number(lon.toFixed(6))}`;
}

export function locationLine(location: Location): Child {
  const page =
    location.slug &&
    el("a", { href: pageUrl(`wilayah/${location.slug}/`) }, say(["Halaman wilayah", "Region's page"]));
  return [
    location.code ? `${location.name} · ${coordinates(location)}` : titleOf(location),
    page && [" · ", page],
  ];
}

function titleOf({ name, near }: Location): string {
  return near ? say(["{name} (dekat {near})", "{name} (near {near})"], { name, near }) : name;
}

/** What the figures are for, and their grade. */
export function provenance(design: Design): HTMLElement {
  const { location, evidence, edition, site_class: siteClass } = design;
  const about = [
    location && titleOf(location),
    editionTitle(edition),
    siteClass && figure("site_class", siteClass, className(siteClass)),
  ];
  return el(
    "div",
    { class: "provenance" },
    el(
      "p",
      {},
      about.filter(Boolean).map((part, i) => [i > 0 && " · ", part]),
    ),
    el(
      "p",
      {},
      grade(evidence, figure("evidence", evidence, FACTS.grades[evidence].label)),
      " ",
      FACTS.grades[evidence].meaning,
    ),
  );
}

/** The result in one line, for a small screen on which the chart is out of sight. */
export function glance(spectrum: Spectrum): Child {
  const bare = placed(spectrum.blocks, "headline").flatMap((block): Block[] =>
    block.kind === "figures"
      ? [{ ...block, style: "line", items: block.items.map((item) => ({ ...item, unit: "" })) }]
      : [],
  );
  return [aside("glance", blocks(bare)), grade(spectrum.evidence)];
}
