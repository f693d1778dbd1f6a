/** Which of the engine's commands a set of inputs calls for, and with which options. */

import type { LiquefactionResult, MadeFile } from "build:results";
import { citedLink } from "../cite/link";
import { rulesOf } from "../common/editions";
import type { Engine, Outcome, Upload } from "../engine/client";
import { FACTS } from "./facts";
import { textUpload } from "./form/files";
import type * as R from "./results";
import {
  BUILDING,
  editionOf,
  GROUND,
  HAZARD,
  hasAny,
  type Inputs,
  inEffect,
  items,
  mayLiquefy,
  omit,
  PLACE,
  pick,
  SITE,
  SOIL,
  SPECIAL,
  tableOptions,
} from "./state/inputs";
import { linkTo, sealed } from "./state/link";
import type { Described } from "./views/blocks";

/** `empty`: nothing was asked. `blocked`: an earlier step has no result. */
export type Answer<Result> = Outcome<Result> | { status: "empty" } | { status: "blocked" };
type Asked<Result> = Promise<Answer<Result>>;

export const EMPTY = { status: "empty" } as const;

const LIMITS = ["height", "storey-count", "use", "irregularities", "raised-limit", "one-storey-exception"];
const FROM_A_MODEL = ["period", "modal-shear", "displacements", "p-delta-included"];
const JUDGED = ["base-shear", "modal", "editions"];
const SIZE = ["height", "weight", "storeys"];

/** The engine, remembering the last answer on each channel, so that an edit reruns only what it touches. */
export class Asker {
  readonly #engine: Engine;
  readonly #last = new Map<string, { key: string; outcome: Promise<Outcome<unknown>> }>();

  constructor(engine: Engine) {
    this.#engine = engine;
  }

  ask<Result>(channel: string, command: string, options: Inputs, tables: Inputs): Promise<Outcome<Result>> {
    const key = JSON.stringify([options, tables]);
    let last = this.#last.get(channel);
    if (last?.key !== key) {
      const files = Object.fromEntries(
        Object.entries(tables).map(([name, text]) => [name, textUpload(text)]),
      );
      last = { key, outcome: this.#engine.run(command, options, files, undefined, { channel }) };
      this.#last.set(channel, last);
    }
    return last.outcome as Promise<Outcome<Result>>;
  }

  /** The same questions may now have other answers. */
  forget(): void {
    this.#last.clear();
  }
}

export class Calculation {
  /** The inputs that are in effect. */
  readonly inputs: Inputs;
  readonly edition: string;
  /** Once the inputs have changed again, this calculation asks nothing more. */
  superseded = false;
  readonly #asker: Asker;

  constructor(inputs: Inputs, asker: Asker) {
    this.inputs = inEffect(inputs);
    this.edition = editionOf(inputs);
    this.#asker = asker;
  }

  shows(part: string): boolean {
    return items(this.inputs.show).includes(part);
  }

  /** What a folded part needs is asked only while it is open. */
  async ifShown<Result>(part: string, ask: () => Asked<Result>): Asked<Result> {
    return this.shows(part) ? ask() : EMPTY;
  }

  /** The typed values that count under the chosen edition. */
  get typedHazard(): Inputs {
    const { zoned, has_tl } = rulesOf(this.edition);
    if (zoned) return pick(this.inputs, ["zone"]);
    return pick(this.inputs, ["ss", "s1", "sds", "sd1", "pga", ...(has_tl ? ["tl"] : [])]);
  }

  get hasSite(): boolean {
    return hasAny(this.inputs, PLACE) || hasAny(this.typedHazard, ["ss", "s1", "sds", "sd1", "zone"]);
  }

  get hasBuilding(): boolean {
    return hasAny(this.inputs, SIZE);
  }

  async soil(): Asked<Described<R.Soil>> {
    if (!hasAny(this.inputs, ["log"])) return EMPTY;
    return this.#ask("site-class", pick(this.inputs, ["edition", ...GROUND]), "log");
  }

  /** It goes by the class that the site has apart from liquefaction, so it does not wait for the spectrum. */
  async liquefaction(): Asked<Described<LiquefactionResult>> {
    const soil = await this.soil();
    if (soil.status !== "ok") return soil.status === "empty" ? EMPTY : { status: "blocked" };
    const options = { ...pick(this.inputs, [...SITE, ...SOIL, "site-class"]), ...this.typedHazard };
    return this.#ask("liquefaction", options, "log");
  }

  /** Whether the log liquefies under a magnitude that was typed, or that the log gives. */
  async liquefies(): Promise<boolean> {
    const asked = hasAny(this.inputs, ["magnitude"]) || resultOf(await this.soil())?.magnitude;
    return Boolean(asked) && resultOf(await this.liquefaction())?.liquefiable === true;
  }

  /**
   * SF for soil that may liquefy; else the class chosen, the log's, or the standard's rule for unknown soil.
   * Null if the log is at fault.
   */
  async siteClass(): Promise<string | null> {
    if (this.inputs["site-class"]) return mayLiquefy(this.inputs) ? "SF" : this.inputs["site-class"];
    const soil = await this.soil();
    if (soil.status === "ok") return soil.result.design_class;
    if (soil.status !== "empty") return null;
    if (this.#special["sf-reason"] || mayLiquefy(this.inputs)) return "SF";
    return hasAny(this.typedHazard, ["sds", "sd1"]) ? "" : "unknown";
  }

  async spectrum(): Asked<R.Spectrum> {
    if (!this.hasSite) return EMPTY;
    const site = await this.#site();
    return site ? this.#ask("spectrum", site) : { status: "blocked" };
  }

  /** The site study's table beside its floor. */
  async study(): Asked<object> {
    const answer = await this.spectrum();
    if (answer.status !== "ok") return answer;
    return answer.result.site_study ? { status: "ok", result: answer.result.site_study } : EMPTY;
  }

  /** The spectrum with other options, on a channel of its own. */
  variant(channel: string, options: Inputs): Asked<R.Spectrum> {
    return this.#then((site) => this.#ask("spectrum", { ...site, ...options }, "", channel));
  }

  /** The spectrum among the other curves that are named. */
  overlays(names: readonly string[]): Asked<Described<R.Result>> {
    return this.#then((site) =>
      this.#ask("overlays", { ...this.#everyEdition(site), show: names.join(",") }),
    );
  }

  /** The comparison of the editions at this site, as a workbook or a Word file. */
  comparison(format: "xlsx" | "docx"): Asked<{ file: MadeFile }> {
    const [command, own] =
      format === "xlsx" ? ["compare", { workbook: "1" }] : ["report", { of: "compare", format }];
    return this.#then((site) =>
      this.#ask(command, { "site-class": "unknown", ...this.#everyEdition(site), ...own }, "", "comparison"),
    );
  }

  export(): Asked<R.Export> {
    const own = { export: "etabs", ...pick(this.inputs, ["export", "curve"]) };
    return this.#then((site) => this.#ask("export", { ...site, ...this.#building(), ...own }));
  }

  async storeys(): Asked<R.StoreyTable> {
    return hasAny(this.inputs, ["storeys"]) ? this.#ask("storeys", {}, "storeys") : EMPTY;
  }

  async systems(): Asked<R.Systems> {
    const table = await this.storeys();
    const storeys = table.status === "ok" ? table.result.storeys : [];
    const top = storeys.at(-1)?.elevation;
    const size = top ? { height: String(top), "storey-count": String(storeys.length) } : ({} as Inputs);
    return this.#then((site) => this.#ask("systems", { ...site, ...pick(this.inputs, LIMITS), ...size }));
  }

  async baseShear(): Asked<R.BaseShear> {
    if (!this.hasBuilding) return EMPTY;
    return this.#then((site) => this.#ask("base-shear", { ...site, ...this.#building() }, "storeys"));
  }

  /** The modal analysis, where the storey table gives stiffnesses. */
  async modal(): Asked<R.Modal> {
    const table = await this.storeys();
    if (table.status === "empty") return EMPTY;
    if (table.status !== "ok" || (await this.baseShear()).status !== "ok") return { status: "blocked" };
    if (table.result.storeys.every(({ stiffness }) => stiffness === null)) return EMPTY;
    const building = omit(this.#building(), FROM_A_MODEL);
    return this.#then((site) => this.#ask("modal", { ...site, ...building }, "storeys"));
  }

  async editions(): Asked<R.Editions> {
    if (!this.hasBuilding) return EMPTY;
    return this.#then((site) =>
      this.#ask("editions", { ...this.#everyEdition(site), ...this.#building() }, "storeys"),
    );
  }

  /** Go on from the spectrum with the site's options and files, for a command that is asked elsewhere. */
  atSite<Result>(next: (options: Inputs, files: Record<string, Upload>) => Asked<Result>): Asked<Result> {
    const study = !rulesOf(this.edition).zoned && this.inputs["site-study"]?.trim();
    const tables = { ...(study ? { "site-study": study } : {}), ...pick(this.inputs, ["log"]) };
    const files = Object.fromEntries(Object.entries(tables).map(([name, text]) => [name, textUpload(text)]));
    return this.#then((site) => next({ ...site, ...this.#logOptions }, files));
  }

  /** What is said of the log, which every verdict holds against the site class. */
  get #logOptions(): Inputs {
    return hasAny(this.inputs, ["log"]) ? pick(this.inputs, [...SOIL, "log-columns"]) : {};
  }

  /** The options of the building's step, and of its storey table. */
  get building(): Inputs {
    return { ...this.#building(), ...tableOptions(this.inputs, "storeys") };
  }

  /** The address that repeats this calculation, with the data's version and the figures as they are now. */
  async citedLink(): Promise<string> {
    const figures = { ...resultOf(await this.spectrum()), ...resultOf(await this.baseShear()) };
    const overlays = items(this.inputs.show).filter(
      (part) => !["cite", "report", "batch", "map", "special"].includes(part),
    );
    const inputs = {
      ...omit(this.inputs, ["show"]),
      ...(overlays.length ? { show: overlays.join(",") } : {}),
    };
    return sealed(citedLink(linkTo(inputs), FACTS.data_version, figures));
  }

  citations(): Asked<R.Citations> {
    // The reader's own day, where toISOString alone would give Greenwich's.
    const now = new Date();
    const accessed = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    const about = { ...pick(this.inputs, ["edition", ...PLACE, "project"]), doi: FACTS.doi, accessed };
    return this.#then(async () => this.#ask("cite", { ...about, address: await this.citedLink() }));
  }

  get #special(): Inputs {
    return rulesOf(this.edition).zoned ? {} : pick(this.inputs, SPECIAL);
  }

  async #site(): Promise<Inputs | null> {
    const siteClass = await this.siteClass();
    if (siteClass === null) return null;
    const reasons = await this.#reasons();
    const soil = { ...this.#special, ...(reasons ? { "sf-reason": reasons } : {}), "site-class": siteClass };
    return { ...pick(this.inputs, SITE), ...this.typedHazard, ...soil };
  }

  /** Why the site is SF. An exception must also hold for each reason that the log shows, ticked or not. */
  async #reasons(): Promise<string> {
    const ticked = items(this.#special["sf-reason"]);
    if (!ticked.length) return "";
    const logged =
      resultOf(await this.soil())?.sf_reasons ?? (mayLiquefy(this.inputs) ? ["liquefiable"] : []);
    return [...new Set([...ticked, ...logged])].join(",");
  }

  #everyEdition(site: Inputs): Inputs {
    return { ...site, ...pick(this.inputs, HAZARD) };
  }

  #building(): Inputs {
    return pick(this.inputs, BUILDING);
  }

  /** Go on from the spectrum, if there is one. */
  async #then<Result>(next: (site: Inputs) => Asked<Result>): Asked<Result> {
    const spectrum = await this.spectrum();
    if (spectrum.status === "empty") return EMPTY;
    const site = spectrum.status === "ok" && spectrum.result.evidence !== "none" && (await this.#site());
    return site ? next(site) : { status: "blocked" };
  }

  async #ask<Result>(command: string, options: Inputs, table = "", channel = command): Asked<Result> {
    // Ground that liquefies changes the spectrum itself, and so all that follows from it.
    const onSpectrum = "site-class" in options && command !== "liquefaction";
    const judged = JUDGED.includes(command) || (onSpectrum && (await this.liquefies()));
    if (this.superseded) return { status: "superseded" };
    const names = [table, "site-class" in options && !rulesOf(this.edition).zoned ? "site-study" : ""];
    const tables = pick(
      this.inputs,
      [...names, judged ? "log" : ""].filter((name) => hasAny(this.inputs, [name])),
    );
    const given = { ...options, ...(judged ? this.#logOptions : {}), ...tableOptions(this.inputs, table) };
    return this.#asker.ask(channel, command, given, tables);
  }
}

/** The result, if there is one. */
export function resultOf<Result>(answer: Answer<Result> | null): Result | null {
  return answer?.status === "ok" ? answer.result : null;
}
