/** A region's figures from the site's static API, to show while Python loads. The engine made them too. */

import { siteUrl } from "../common/address";
import { language } from "../common/language";
import type { Calculation } from "./calculation";
import type { Location, Note, Spectrum } from "./results";
import { hasAny } from "./state/inputs";

type ByRisk = Record<string, string> | null;
type Notes = { notes: (Omit<Note, "message"> & { message: Record<string, string> })[] };
type Published = Omit<Spectrum, "notes"> & Notes & { kds_low_by_risk: ByRisk; kds_high_by_risk: ByRisk };

interface Region extends Location, Pick<Spectrum, "fault"> {
  editions: Record<string, Notes & Pick<Spectrum, "sources"> & { site_classes: Record<string, Published> }>;
}

const files = new Map<string, Promise<Region | null>>();

/** The spectrum of these inputs, if they ask for nothing but a region, an edition and a site class. */
export async function precomputed({ inputs, edition, typedHazard }: Calculation): Promise<Spectrum | null> {
  const { place = "", risk = "II", "site-class": siteClass = "" } = inputs;
  const altered =
    Object.keys(typedHazard).length > 0 ||
    hasAny(inputs, [
      "bound",
      "liquefiable",
      "coordinates",
      "lat",
      "lon",
      "site-study",
      "sf-reason",
      "tables-only-kds",
    ]);
  if (altered || !/^\d\d\.\d\d$/.test(place)) return null;
  const region = await regionFile(place);
  const hazard = region?.editions[edition];
  const figures = hazard?.site_classes?.[siteClass.toUpperCase()];
  if (!region || !hazard || !figures || (figures.kds_by_risk && !figures.kds_by_risk[risk])) return null;

  const asPublished = risk === figures.risk;
  const notes = [...hazard.notes, ...figures.notes].filter(
    ({ code }) => asPublished || !code.startsWith("category."),
  );
  return {
    ...figures,
    location: region,
    fault: region.fault,
    risk,
    ie: asPublished ? figures.ie : null,
    kds: figures.kds_by_risk?.[risk] ?? null,
    kds_low: figures.kds_low_by_risk?.[risk] ?? null,
    kds_high: figures.kds_high_by_risk?.[risk] ?? null,
    frames: null,
    sa_mcer: null,
    vertical: null,
    nearest_points: null,
    sources: hazard.sources,
    notes: notes.map((note) => ({ ...note, message: note.message[language] ?? "" })),
    working: [],
  };
}

function regionFile(code: string): Promise<Region | null> {
  const file =
    files.get(code) ??
    fetch(siteUrl(`api/v1/regions/${code}.json`))
      .then((response) => (response.ok ? response.json() : null))
      .catch(() => null);
  files.set(code, file);
  return file;
}
