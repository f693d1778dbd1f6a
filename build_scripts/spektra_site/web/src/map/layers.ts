/** The hazard layers that the build made, and their names. */

import files from "build:map";
import { say, type Text } from "../common/language";

export type Bounds = [[south: number, west: number], [north: number, east: number]];

type Soil = "SC" | "SD" | "SE";

export interface HazardLayer {
  id: string;
  edition: number;
  evidence: "digitised" | "estimated" | "official";
  quantity: string;
  /** What the values rest on: the key of a sentence in `texts`. */
  basis: string;
  soil: Soil | null;
  image: string;
  bounds: Bounds;
  colours: string[];
  /** On a scale, the lower bound of each class after the first. */
  breaks: number[];
  /** For categories and zones, the name of each class. */
  labels: string[];
  /** For a ratio, the edition that `edition` is divided by. */
  over: number | null;
}

export interface MapFiles {
  features: string;
  layers: HazardLayer[];
  /** The engine's words for the soils and grades. */
  names: Record<Soil | HazardLayer["evidence"], Text>;
  /** The words that this map shares with the still ones. */
  texts: Record<string, Text>;
  /** Of the fault traces. */
  credit: string;
}

export const LAYERS: readonly HazardLayer[] = files.layers;

const RATIOS: Record<string, string> = {
  "sds-ratio": say(["Rasio SDS", "Ratio of SDS"]),
  "sds-map": say(["Andil peta pada SDS", "The map’s share in SDS"]),
  "sds-tables": say(["Andil tabel pada SDS", "The tables’ share in SDS"]),
  "sd1-ratio": say(["Rasio SD1", "Ratio of SD1"]),
  "sd1-map": say(["Andil peta pada SD1", "The map’s share in SD1"]),
  "sd1-tables": say(["Andil tabel pada SD1", "The tables’ share in SD1"]),
};

export function quantityName({ quantity, edition, over }: HazardLayer): string {
  return over ? `${RATIOS[quantity]} · ${edition} / ${over}` : `${sharedText(quantity)} · ${edition}`;
}

export function soilName(layer: HazardLayer): string {
  return layer.soil ? `${layer.soil} · ${say(files.names[layer.soil])}` : "";
}

export function gradeName(layer: HazardLayer): string {
  return say(files.names[layer.evidence]);
}

export function sharedText(key: string): string {
  return say(files.texts[key] as Text);
}

/** Whether two layers differ at most in their soil. */
export function sameQuantity(a: HazardLayer, b: HazardLayer): boolean {
  return a.edition === b.edition && a.quantity === b.quantity;
}
