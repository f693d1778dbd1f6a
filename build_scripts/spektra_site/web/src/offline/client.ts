/** The page's side of offline use. Without service workers (plain HTTP, some private modes) it does nothing. */

import type { Keep } from "./protocol";

/** The first result's own downloads go ahead of those made for later. */
const SETTLE_MS = 3000;

let asked = false;

/** Ask the service worker in charge, now and whenever a new release or the network's return calls for it. */
function keep(request: () => Keep, onAnswer: (kept: boolean) => void): void {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  const ask = () => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => onAnswer(data);
    void workers?.ready.then(({ active }) => active?.postMessage(request(), [port2]));
  };
  ask();
  workers?.addEventListener("controllerchange", ask);
  addEventListener("online", ask);
}

/** Have this page stored with all that it has loaded, and with files that its worker has. */
export function keepPage(more: string[] = []): void {
  const loaded = () => performance.getEntriesByType("resource").map(({ name }) => name);
  keep(
    () => ({ type: "page", url: location.href, resources: [...loaded(), ...more] }),
    (kept) => document.documentElement.toggleAttribute("data-kept", kept),
  );
}

/** Have the engine's worker stored at once, and soon the rest of the calculator and the data of every place. */
export function keepCalculator(worker: string): void {
  if (asked) return;
  asked = true;
  keepPage([worker]);
  const announce = (kept: boolean) => {
    if (kept) document.documentElement.dataset.offline = "ready";
  };
  setTimeout(() => keep(() => ({ type: "calculator" }), announce), SETTLE_MS);
}
