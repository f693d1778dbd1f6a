/** Starting Pyodide: from where the last visit left it, or else from three files, compiling as they arrive. */

import python from "build:python";
import { loadPyodide, type PyodideAPI, type PyodideConfig } from "pyodide";
import { Downloads } from "./download";
import { forgetStarted, keepStarted, packMemory, readStarted, type Started, unpackMemory } from "./started";

export { DownloadError } from "./download";

/** The first result goes ahead of the writing for the next visit. */
const KEEP_AFTER_MS = 1000;

/** Where the worker's script sits. */
const APP = new URL(".", import.meta.url).href;

/** The JavaScript objects that Python always holds: null, the globals and Pyodide itself. */
const OBJECTS_HELD = 3;

type Create = NonNullable<PyodideConfig["createPyodideModule"]>;
type Files = Omit<Started, "memory">;

export async function loadPython(onBytes: (count: number) => void): Promise<PyodideAPI> {
  const started = await readStarted();
  if (started) {
    try {
      return await start(started, { _loadSnapshot: unpackMemory(started.memory) });
    } catch (error) {
      console.warn(error);
      await forgetStarted();
    }
  }
  const downloads = new Downloads(onBytes);
  return Promise.race([downloads.failed, startAnew(downloads)]);
}

async function startAnew(downloads: Downloads): Promise<PyodideAPI> {
  const [script, library, wasm] = await downloads.all();
  const files = {
    script: new Response(script, { headers: { "Content-Type": "text/javascript" } }),
    library: new Response(library),
    wasm: new Response(wasm, { headers: { "Content-Type": "application/wasm" } }),
  };
  const copies = { script: files.script.clone(), library: files.library.clone(), wasm: files.wasm.clone() };
  const pyodide = await start(files, { _makeSnapshot: true });
  // Before any call, so that nothing of the reader's is in it.
  const memory = pyodide.makeMemorySnapshot() as Uint8Array<ArrayBuffer>;
  setTimeout(() => keepStarted({ ...copies, memory: packMemory(memory) }), KEEP_AFTER_MS);
  return pyodide;
}

async function start(files: Files, snapshot: PyodideConfig): Promise<PyodideAPI> {
  const [wasm, script, library] = await Promise.all([
    WebAssembly.compileStreaming(files.wasm),
    files.script.blob().then((blob) => import(URL.createObjectURL(blob))),
    files.library.arrayBuffer(),
  ]);
  performance.mark("compiled");
  const createPyodideModule = withoutEventLoop(script.default);
  const pyodide = await instantiate(wasm, library, { createPyodideModule, ...snapshot });
  performance.mark("started");
  pyodide.pyimport("spektra_worker");
  performance.mark("imported");
  return pyodide;
}

/** A snapshot expects Python to hold objects that only the modules left out by `sitecustomize.py` would take. */
function withoutEventLoop(create: Create): Create {
  return async (settings) => {
    const module = await create(settings);
    const { API } = module as unknown as { API: { getExpectedKeys(): unknown[] } };
    const expected = API.getExpectedKeys;
    API.getExpectedKeys = () => expected().slice(0, OBJECTS_HELD);
    return module;
  };
}

/**
 * Pyodide has no setting for a module compiled beforehand: it fetches `pyodide.asm.wasm` and streams it.
 * Both steps are answered here, in this worker only, until it has started.
 */
async function instantiate(
  wasm: WebAssembly.Module,
  library: ArrayBuffer,
  settings: PyodideConfig,
): Promise<PyodideAPI> {
  const { fetch } = globalThis;
  const { instantiateStreaming } = WebAssembly;
  try {
    return await new Promise((resolve, reject) => {
      globalThis.fetch = async (url) => new Response(String(url).endsWith(".zip") ? library : null);
      WebAssembly.instantiateStreaming = async (_, imports) => {
        const instance = WebAssembly.instantiate(wasm, imports);
        instance.catch(reject); // Pyodide would only log it, and wait for ever.
        return { module: wasm, instance: await instance };
      };
      const lockFileContents = { info: python.info, packages: {} };
      loadPyodide({ indexURL: APP, packageBaseUrl: APP, lockFileContents, ...settings }).then(
        resolve,
        reject,
      );
    });
  } finally {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
