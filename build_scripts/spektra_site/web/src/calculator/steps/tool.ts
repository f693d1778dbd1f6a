/** The step of a command that describes its own result: its inputs go to the engine, and its blocks come back. */

import type { Result as Common, MadeFile } from "build:results";
import { type Child, el, fill, find } from "../../common/dom";
import { download } from "../../common/download";
import { say } from "../../common/language";
import type { Upload } from "../../engine/client";
import type { App } from "../app";
import { type Answer, type Calculation, EMPTY } from "../calculation";
import { FACTS } from "../facts";
import { onAction } from "../form/controls";
import { bindToolFiles } from "../form/files";
import { note, showFailure } from "../form/notices";
import { Output } from "../form/output";
import { bindReading } from "../form/reading";
import type { Evidence } from "../results";
import { hasAny, type Inputs, NAMES, OF_A_REPORT, pick, sameWork, TABLES } from "../state/inputs";
import { alongside, filesOf, givenTo } from "../state/tools";
import type { Block } from "../views/blocks";
import { fold, grade, working } from "../views/parts";
import { resultView } from "../views/result";
import { calculating, needsSite, placeholder, whyNot } from "../views/state";

type Described = Common & { blocks: Block[]; evidence?: Evidence; file?: MadeFile | null };
type Files = Record<string, Upload>;

/** A long calculation should not start again at each key. */
const PAUSE_MS = 120;

/** `onAnswer` hears each current answer, for a step that has parts of its own. `fixed` options have no field. */
export function startTool<Result>(
  app: App,
  command: string,
  onAnswer: (answer: Answer<Result & Described>) => void = () => {},
  fixed: Inputs = {},
): void {
  const tool = new Tool<Result & Described>(app, command, onAnswer, fixed);
  app.follow((calculation) => tool.update(calculation));
}

class Tool<Result extends Described> {
  readonly #prefix: string;
  /** False for a tool that brings its own places, and so does not wait for the calculator's site. */
  readonly #atSite: boolean;
  readonly #state: HTMLElement;
  readonly #output: Output<Result>;
  /** The names of the tool's tables and sets of files. */
  readonly #files: string[];
  readonly #readings: ((answer: Answer<object>) => void)[];
  #last: { given: Inputs; asked: Promise<Answer<Result>>; options: Inputs; files: Files } | null = null;

  constructor(
    private readonly app: App,
    private readonly command: string,
    private readonly onAnswer: (answer: Answer<Result>) => void,
    private readonly fixed: Inputs,
  ) {
    this.#prefix = `${command}.`;
    this.#state = find(`#${command}-state`);
    this.#output = new Output<Result>({ [`#${command}-output`]: (result) => this.#view(result) });
    const step = find(`[data-tool="${command}"]`);
    this.#atSite = "atSite" in step.dataset;
    this.#files = filesOf(command);
    for (const name of this.#files) bindToolFiles(app.store, name, !TABLES.includes(name));
    this.#readings = this.#files
      .filter((name) => TABLES.includes(name))
      .map((name, n) => {
        const show = bindReading(app, name);
        return (answer) =>
          show(ofTable(answer, name, n > 0 ? name.slice(this.#prefix.length) : "", this.#files));
      });
    onAction(`${command}-report`, (button) => this.#report(button));
  }

  async update(calculation: Calculation): Promise<void> {
    const answer = await this.#output.present(
      calculation.ifShown(this.command, () => this.#ask(calculation)),
    );
    if (!answer) return;
    fill(this.#state, this.#standIn(answer, calculation));
    for (const show of this.#readings) show(answer);
    this.onAnswer(answer);
    if (answer.status === "ok") this.#keepAsText(answer.result);
  }

  /** A result's `model_text` is the file `model` as text, which takes the workbook's place so that links hold it. */
  #keepAsText(result: object): void {
    for (const name of this.#files) {
      const text = (result as Record<string, unknown>)[`${name.slice(this.#prefix.length)}_text`];
      if (typeof text === "string" && this.app.store.inputs[`${name}-files`])
        this.app.store.change({ [name]: text });
    }
  }

  async #ask(calculation: Calculation): Promise<Answer<Result>> {
    const names = NAMES.filter((name) => name.startsWith(this.#prefix));
    if (!hasAny(calculation.inputs, names)) return EMPTY;
    if (this.app.engine.state.phase === "loading") fill(this.#state, calculating());
    const ask = async (site: Inputs, siteFiles: Files): Promise<Answer<Result>> => {
      const given = {
        ...site,
        ...pick(calculation.inputs, ["site-study", ...names]),
        attempt: String(this.app.attempt),
      };
      if (!this.#last || !sameWork(this.#last.given, given)) {
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
        if (calculation.superseded) return { status: "superseded" };
        const own = givenTo(this.command, calculation.inputs);
        const options = { ...site, ...this.fixed, ...own.options };
        const files = { ...siteFiles, ...own.files };
        this.#last = { given, asked: this.#run(options, files), options, files };
      }
      return this.#last.asked;
    };
    return this.#atSite ? calculation.atSite(ask) : ask({}, {});
  }

  async #run(options: Inputs, files: Files): Promise<Answer<Result>> {
    const bar = el("progress", { "aria-label": say(["Menghitung", "Calculating"]) });
    if (!this.#atSite || Object.keys(files).length) fill(this.#state, bar);
    const outcome = await this.app.engine.run<Result>(this.command, options, files, undefined, {
      channel: this.command,
      onProgress: (done, total) => {
        bar.value = done / (total || 1);
      },
    });
    if (outcome.status !== "invalid") return outcome;
    const field = this.#prefix + outcome.error.field;
    return NAMES.includes(field) ? { ...outcome, error: { ...outcome.error, field } } : outcome;
  }

  #standIn(answer: Answer<Result>, calculation: Calculation): Child {
    if (answer.status !== "empty") return whyNot(answer);
    if (this.#atSite && !calculation.hasSite) return needsSite(answer);
    return placeholder(
      say(["Lengkapi isiannya, atau muat contoh.", "Fill in the fields, or load an example."]),
    );
  }

  #view(result: Result): Child {
    const { evidence, file } = result;
    const report = el(
      "button",
      { type: "button", class: "button button--primary", "data-action": `${this.command}-report` },
      say(["Unduh laporan Word", "Download the Word report"]),
    );
    return [
      evidence && el("p", { class: "sentence" }, grade(evidence), " ", FACTS.grades[evidence].meaning),
      resultView(result, {
        actions: el("div", { class: "actions" }, report, file && saveButton(file)),
        fields: { store: this.app.store, prefix: this.#prefix },
      }),
      result.working.length > 0 && fold(say(["Langkah perhitungan", "The working"]), working(result.working)),
    ];
  }

  async #report(button: HTMLButtonElement): Promise<void> {
    if (!this.#last) return;
    const { inputs } = this.app.store;
    const about = { ...pick(inputs, OF_A_REPORT), of: this.command, format: "docx" };
    const others = this.command === "check" ? alongside(inputs) : { options: {}, files: {} };
    button.disabled = true;
    const outcome = await this.app.engine.run<{ file: MadeFile }>(
      "report",
      { ...this.#last.options, ...others.options, ...about },
      { ...this.#last.files, ...others.files },
    );
    button.disabled = false;
    if (outcome.status === "ok") save(outcome.result.file);
    if (outcome.status === "failed") showFailure(outcome.message);
    if (outcome.status === "invalid") fill(this.#state, note("warning", outcome.error.message));
  }
}

/** What an answer says of one of a tool's tables. Each but the first has its reading under `<later>_reading`. */
function ofTable(answer: Answer<object>, table: string, later: string, tables: string[]): Answer<object> {
  if (answer.status === "invalid") {
    const { field } = answer.error;
    return (field && tables.includes(field) ? field === table : !later) ? answer : EMPTY;
  }
  if (answer.status !== "ok" || !later) return answer;
  return { ...answer, result: { reading: (answer.result as Record<string, unknown>)[`${later}_reading`] } };
}

function save({ name, data, media_type: type }: MadeFile): void {
  download(name, data, type);
}

function saveButton(file: MadeFile): HTMLElement {
  const label = `${say(["Unduh", "Download"])} ${file.name}`;
  const button = el("button", { type: "button", class: "button", "data-made": true }, label);
  button.addEventListener("click", () => save(file));
  return button;
}
