/** All of the project's inputs, kept in step with the address and the browser's history. */

import { changed, settled } from "./edits";
import { type Inputs, items } from "./inputs";
import { linkTo, omission, Refusal, readLink } from "./link";

/** Safari allows only so many changes of address in a row. */
const RETRY_MS = 2000;

/** `opened` is true when the inputs came whole, from a link or a file, and not from an edit. */
export type Listener = (inputs: Inputs, before: Inputs, opened: boolean) => void;

export class Store {
  inputs: Inputs = settled({});
  readonly #listeners: Listener[] = [];
  #retry = 0;

  /** Take the inputs of the address, now and whenever the reader goes back or forward. */
  async start(warn: (message: string) => void): Promise<void> {
    addEventListener("popstate", async () => {
      // A jump to an anchor has taken the fragment's place, and is no other calculation.
      const anchor = location.hash !== "" && !location.hash.includes("=");
      if (anchor || !(await this.#readAddress(warn))) this.#writeAddress(false);
    });
    await this.#readAddress(warn);
  }

  /** Follow the inputs, starting with the present ones. */
  watch(listener: Listener): void {
    this.#listeners.push(listener);
    listener(this.inputs, this.inputs, true);
  }

  /** Edit some inputs. A `step` is one that the browser's Back undoes. */
  change(changes: Inputs, step = false): void {
    this.#enter(changed(this.inputs, changes), false);
    this.#writeAddress(step);
  }

  /** Replace all the inputs, as a step. */
  open(inputs: Inputs): void {
    this.#enter(settled(inputs), true);
    this.#writeAddress(true);
  }

  /** Show or hide an overlay or a folded part. */
  show(part: string, shown: boolean): void {
    const parts = items(this.inputs.show);
    if (parts.includes(part) === shown) return;
    this.change({ show: (shown ? [...parts, part] : parts.filter((each) => each !== part)).join(",") });
  }

  #enter(inputs: Inputs, opened: boolean): void {
    const before = this.inputs;
    this.inputs = inputs;
    for (const listener of this.#listeners) listener(inputs, before, opened);
  }

  /** False if the link is refused. */
  async #readAddress(warn: (message: string) => void): Promise<boolean> {
    const address = location.href;
    try {
      const { inputs, lacks } = await readLink(address);
      if (address !== location.href) return true;
      this.#enter(settled(inputs), true);
      if (lacks) warn(omission());
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      warn(error.message);
      return false;
    }
  }

  #writeAddress(step: boolean): void {
    clearTimeout(this.#retry);
    const address = linkTo(this.inputs);
    if (address === location.href) return;
    try {
      history[step ? "pushState" : "replaceState"](null, "", address);
    } catch {
      this.#retry = setTimeout(() => this.#writeAddress(step), RETRY_MS);
    }
  }
}
