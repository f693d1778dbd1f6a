/** The page's side of the engine: one worker, and a queue of calls that it answers one at a time. */

import python from "build:python";
import workerPath from "build:worker";
import { siteUrl } from "../common/address";
import { language as pageLanguage } from "../common/language";
import { OtherRelease } from "../common/lookup";
import { keepCalculator } from "../offline/client";
import { diagnose, type Failure, failure } from "./failure";
import { fetchLookup, fetchTables, siblings } from "./lookups";
import { fetchPart } from "./parts";
import type { Answer, Call, Final, FromWorker, InputError, Reason, ToWorker, Upload } from "./protocol";

export type { Failure, InputError, Reason, Upload };

export type EngineState =
  { phase: "loading"; loaded: number; total: number } | { phase: "ready" } | ({ phase: "failed" } & Failure);

export type Outcome<Result> =
  | { status: "ok"; result: Result }
  | { status: "invalid"; error: InputError }
  | { status: "superseded" }
  | ({ status: "failed" } & Failure);

export interface RunSettings {
  /** A later call on the same channel supersedes this one. */
  channel?: string;
  onProgress?: (done: number, total: number) => void;
}

interface Job extends RunSettings {
  call: Call;
  tilesMissed: number;
  settle: (outcome: Outcome<unknown>) => void;
}

const FIRST_FILES = [python.wasm, python.script, python.library];
const TOTAL_BYTES = FIRST_FILES.reduce((sum, { size }) => sum + size, 0);

/** A call starts over after each missing tile, so one that roams this far gets the whole grid. */
const TILES_ONE_BY_ONE = 6;

const PLACE_OPTIONS = ["place", "lat", "coordinates", "query"];

declare global {
  /** The worker that the page's head has started, and what it has said so far. See `bundle/app.py`. */
  var earlyEngine: { worker: Worker; events: Event[] } | undefined;
}

export class Engine {
  state: EngineState = { phase: "loading", loaded: 0, total: TOTAL_BYTES };
  #worker: Worker | null = null;
  #running: Job | null = null;
  #queue: Job[] = [];
  /** Every call without an outcome yet: queued, running, or waiting for a lookup file. */
  readonly #open = new Set<Job>();
  readonly #listeners = new Set<(state: EngineState) => void>();
  /** The last `map` call of each edition, which a new worker must be told again. */
  readonly #maps = new Map<string, Call>();
  /** The parts of the engine that are on their way. */
  readonly #parts = new Map<number, Promise<Uint8Array>>();

  constructor() {
    this.#start();
  }

  /** Follow the state, starting with the present one. */
  watch(listener: (state: EngineState) => void): void {
    this.#listeners.add(listener);
    listener(this.state);
  }

  /** Recover from a failure. The calls that failed are not repeated. */
  retry(): void {
    if (this.state.phase !== "failed") return;
    if (this.state.reason === "outdated") location.reload();
    else this.#start();
  }

  /** Run a command of `spektra_app.commands`, once the engine is ready. Never rejects. */
  run<Result>(
    command: string,
    options: Call["options"],
    files: Call["files"] = {},
    language: Call["language"] = pageLanguage,
    settings: RunSettings = {},
  ): Promise<Outcome<Result>> {
    if (this.state.phase === "failed") {
      return Promise.resolve({ status: "failed", ...failure(this.state.reason) });
    }
    for (const job of this.#open) {
      if (settings.channel && job.channel === settings.channel) this.#settle(job, { status: "superseded" });
    }
    if (PLACE_OPTIONS.some((option) => options[option])) fetchTables();
    return new Promise((settle) => {
      const job = { ...settings, call: { command, options, files, language }, tilesMissed: 0, settle } as Job;
      this.#open.add(job);
      this.#queue.push(job);
      this.#next();
    });
  }

  #start(): void {
    this.#enter({ phase: "loading", loaded: 0, total: TOTAL_BYTES });
    if (!("Worker" in globalThis && "WebAssembly" in globalThis && "DecompressionStream" in globalThis)) {
      this.#enter({ phase: "failed", ...failure("unsupported") });
      return;
    }
    const early = globalThis.earlyEngine;
    globalThis.earlyEngine = undefined;
    const hear = (event: Event) => {
      if (event instanceof MessageEvent) this.#receive(event.data);
      // A script that did not arrive gives a bare event; one that threw gives an ErrorEvent.
      else void this.#fail(event instanceof ErrorEvent ? "internal" : "download");
    };
    this.#worker = early?.worker ?? new Worker(siteUrl(workerPath), { type: "module" });
    this.#worker.onmessage = this.#worker.onerror = hear;
    early?.events.forEach(hear);
    for (const { command, options, files } of this.#maps.values()) void this.run(command, options, files);
  }

  #receive(message: FromWorker): void {
    const job = this.#running;
    if (message.type === "loading") {
      this.#enter({ phase: "loading", loaded: Math.min(message.loaded, TOTAL_BYTES), total: TOTAL_BYTES });
    } else if (message.type === "ready") {
      this.#enter({ phase: "ready" });
      keepCalculator(siteUrl(workerPath));
    } else if (message.type === "failed") {
      void this.#fail(message.reason);
    } else if (job && message.type === "progress") {
      if (this.#open.has(job)) job.onProgress?.(message.done, message.total);
    } else if (job) {
      this.#running = null;
      if (message.type === "answer") this.#answer(job, message.answer);
      else this.#settle(job, { status: "failed", ...failure("internal") });
    }
    this.#next();
  }

  #answer(job: Job, answer: Answer): void {
    if (answer.status === "missing") {
      if (this.#open.has(job)) void this.#supply(job, answer.name);
      return;
    }
    if (answer.status === "partial") {
      if (this.#open.has(job)) void this.#complete(job, answer.wanted, answer.answer);
      return;
    }
    if (answer.status === "unloaded") {
      if (this.#open.has(job)) void this.#load(job, answer.parts);
      return;
    }
    if (answer.status === "ok" && job.call.command === "map") {
      this.#maps.set(job.call.options.edition ?? "", job.call);
    }
    this.#settle(job, answer);
  }

  /** Fetch the parts of the engine that a call lacks, and queue it again. */
  async #load(job: Job, parts: number[]): Promise<void> {
    const send = async (number: number) => {
      const download = this.#parts.get(number) ?? fetchPart(number);
      this.#parts.set(number, download);
      try {
        this.#send({ type: "part", number, data: await download });
      } finally {
        this.#parts.delete(number);
      }
    };
    try {
      await Promise.all(parts.map(send));
      this.#queue.unshift(job);
    } catch {
      await this.#giveUp(job, "download");
    }
    this.#next();
  }

  /** Fetch all the villages that a call went without, and run it again. If none come, its answer stands. */
  async #complete(job: Job, names: string[], answer: Final): Promise<void> {
    const sent = await Promise.allSettled(
      names.map(async (name) => this.#send({ type: "lookup", name, data: await fetchLookup(name) })),
    );
    if (sent.some((each) => each.status === "rejected" && each.reason instanceof OtherRelease)) {
      await this.#fail("outdated");
    } else if (sent.some(({ status }) => status === "fulfilled")) {
      this.#queue.unshift(job);
    } else if (answer.status === "invalid") {
      this.#settle(job, { status: "failed", reason: "data", message: answer.error.message });
    } else this.#settle(job, answer);
    this.#next();
  }

  async #giveUp(job: Job, reason: Reason): Promise<void> {
    const cause = await diagnose(reason);
    if (cause.reason === "outdated") await this.#fail("outdated");
    else this.#settle(job, { status: "failed", ...cause });
  }

  /** Fetch what a call lacks and queue it again. Other calls go on meanwhile. */
  async #supply(job: Job, name: string): Promise<void> {
    const tiles = siblings(name);
    const names = tiles.length && ++job.tilesMissed > TILES_ONE_BY_ONE ? tiles : [name];
    try {
      await Promise.all(
        names.map(async (each) => this.#send({ type: "lookup", name: each, data: await fetchLookup(each) })),
      );
      this.#queue.unshift(job);
    } catch (error) {
      await this.#giveUp(job, error instanceof OtherRelease ? "outdated" : "data");
    }
    this.#next();
  }

  #next(): void {
    if (this.#running || !this.#worker || this.state.phase !== "ready") return;
    this.#queue = this.#queue.filter((job) => this.#open.has(job));
    // A map that waits for a lookup file holds up the calls after it, whose answers it changes.
    if ([...this.#open].some((job) => job.call.command === "map" && !this.#queue.includes(job))) return;
    this.#running = this.#queue.shift() ?? null;
    if (this.#running) this.#send({ type: "call", call: this.#running.call });
  }

  #send(message: ToWorker): void {
    this.#worker?.postMessage(message);
  }

  #settle(job: Job, outcome: Outcome<unknown>): void {
    if (this.#open.delete(job)) job.settle(outcome);
  }

  async #fail(reason: Reason): Promise<void> {
    if (!this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#worker = this.#running = null;
    const cause = await diagnose(reason);
    for (const job of this.#open) this.#settle(job, { status: "failed", ...cause });
    this.#enter({ phase: "failed", ...cause });
  }

  #enter(state: EngineState): void {
    this.state = state;
    for (const listener of this.#listeners) listener(state);
  }
}
