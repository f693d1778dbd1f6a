/** Downloading Python's files, in the encoding that is ready soonest on this line. */

import python, { type Packed } from "build:python";
import { XzReadableStream } from "xz-decompress";

const STALL_MS = 30_000;

/** The two small files take this long at about 35 Mbit/s. Above that, xz costs more time than it saves. */
const FAST_MS = 150;

export class DownloadError extends Error {}

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

/** A file's address. The worker's script sits in `app/`. */
export function address({ path }: Packed): string {
  return new URL(`../${path}`, import.meta.url).href;
}

export class Downloads {
  /** Rejects at a refusal, a break, a stall or damage. The file's own stream then never ends. */
  readonly failed: Promise<never>;
  readonly #onBytes: (count: number) => void;
  #fail: (cause: unknown) => void = () => {};

  constructor(onBytes: (count: number) => void) {
    this.#onBytes = onBytes;
    this.failed = new Promise((_, reject) => {
      this.#fail = (cause) => reject(new DownloadError("A part of Python did not arrive", { cause }));
    });
  }

  /**
   * The script, the library and the WebAssembly, decoded as they arrive. The two small files go first, and their
   * speed chooses the encoding of the large one. On a slow line they are still arriving then, so no time is lost.
   */
  async all(): Promise<[Bytes, Bytes, Bytes]> {
    const script = this.#request(python.script);
    const library = this.#request(python.library);
    const fast = await arriveFast([python.script, python.library], script.answered);
    const wasm = fast ? python.fastWasm : python.wasm;
    // Progress is told in the bytes of the xz files, whichever is taken.
    const { body } = this.#request(wasm, python.wasm.size / wasm.size);
    // The xz decoder takes one file at a time, in this order.
    return [
      this.#decoded(new XzReadableStream(script.body)),
      this.#decoded(new XzReadableStream(library.body)),
      this.#decoded(fast ? body.pipeThrough(new DecompressionStream("gzip")) : new XzReadableStream(body)),
    ];
  }

  #decoded(content: ReadableStream): Bytes {
    const output = new TransformStream();
    content.pipeTo(output.writable, { preventAbort: true }).catch(this.#fail);
    return output.readable;
  }

  #request(file: Packed, weight = 1): { answered: Promise<unknown>; body: Bytes } {
    let watchdog = 0;
    const expectMore = () => {
      clearTimeout(watchdog);
      watchdog = setTimeout(this.#fail, STALL_MS, `${file.path} stalled`);
    };
    let received = 0;
    const counting: Transformer<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>> = {
      transform: (chunk, controller) => {
        expectMore();
        received += chunk.length;
        this.#onBytes(Math.round(chunk.length * weight));
        controller.enqueue(chunk);
      },
      flush() {
        if (received !== file.size) throw new Error(`${file.path} is cut short`);
      },
    };
    // With no limit on what waits here, a download never waits for the decoder.
    const counter = new TransformStream(counting, undefined, { highWaterMark: Infinity });
    expectMore();
    const asked = fetch(address(file));
    asked
      .then((response) => {
        if (!response.ok || !response.body) throw new Error(`${file.path}: ${response.status}`);
        return response.body.pipeTo(counter.writable, { preventAbort: true });
      })
      .catch(this.#fail)
      .finally(() => clearTimeout(watchdog));
    return { answered: asked.catch(() => {}), body: counter.readable };
  }
}

/**
 * Whether some files cross the network soon after the first answer. A copy from a cache says nothing of the line,
 * and the prefetch or the offline copy that holds it has the WebAssembly as xz too.
 */
async function arriveFast(files: Packed[], answered: Promise<unknown>): Promise<boolean> {
  const waiting = new Map(files.map((file) => [address(file), file.size]));
  let observer: PerformanceObserver | undefined;
  const fast = await new Promise<boolean>((resolve) => {
    void answered.then(() => setTimeout(resolve, FAST_MS, false));
    observer = new PerformanceObserver((list) => {
      for (const { name, transferSize } of list.getEntries() as PerformanceResourceTiming[]) {
        if (transferSize < (waiting.get(name) ?? 0)) resolve(false);
        waiting.delete(name);
      }
      if (!waiting.size) resolve(true);
    });
    observer.observe({ type: "resource" });
  });
  observer?.disconnect();
  return fast && !(await globalThis.caches?.match(address(python.wasm)).catch(() => null));
}
