/** Short names for the results' types, which are generated from the engine's declarations. */

import type {
  BaseShearResult,
  CiteResult,
  EditionsResult,
  ExportResult,
  ModalResult,
  SiteResult,
  SpectrumResult,
  SystemsResult,
} from "build:results";
import type { Described } from "./views/blocks";

export type {
  DesignResult as Design,
  LocationItem as Location,
  NoteItem as Note,
  Result,
  SiteClassResult as Soil,
  StepItem as Step,
  StoreyTableResult as StoreyTable,
} from "build:results";

export type BaseShear = Described<BaseShearResult>;
export type Modal = Described<ModalResult>;
export type Editions = Described<EditionsResult>;
export type Export = Described<ExportResult>;
export type Systems = Described<SystemsResult>;
export type Evidence = SiteResult["evidence"];

/** Views check the grade first, and draw only a spectrum that is known. */
export type Spectrum = Described<SpectrumResult> & { periods: number[]; sa: number[] };

/** The calculator always gives the address to cite. */
export type Citations = CiteResult & { address: string };
