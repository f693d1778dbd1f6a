/** What a reader without a network gets for a page that was never visited: the pages that were. */

import { hasCalculator } from "./keep";
import { CACHE, ROOT, stored } from "./release";

const STYLE =
  ":root{color-scheme:light dark}body{font:1rem/1.6 system-ui,sans-serif;max-width:40rem;margin:2rem auto;padding:0 1rem}" +
  "h1{line-height:1.2}h2{font-size:1.15rem}li{margin:.5rem 0}button{font:inherit;padding:.5rem 1rem}";

export async function offlinePage(address: string): Promise<Response> {
  const language = languageOf(address);
  // A worker has no page to take the language from.
  const say = ([id, en]: [string, string]) => (language === "id" ? id : en);
  const title = say(["Tidak ada sambungan internet", "You are offline"]);
  const why = say([
    "Halaman ini belum pernah dibuka di perangkat ini, jadi belum tersimpan.",
    "This page has not been opened on this device before, so it is not stored.",
  ]);
  const kept = say(["Halaman yang tersimpan", "The pages that are stored"]);
  const limits = say([
    "Lapisan peta, desa, dan berkas unduhan yang belum pernah Anda buka tetap memerlukan internet.",
    "A map layer, a village or a download that you have not opened before still needs a network.",
  ]);
  // The calculator's page is stored long before all that it needs.
  const calculates = await hasCalculator();
  const urls = (await (await caches.open(CACHE)).keys()).map(({ url }) => url);
  const pages = urls
    .filter((url) => url.endsWith("/") && languageOf(url) === language)
    .filter((url) => calculates || !url.endsWith("/kalkulator/"))
    .sort();
  const items = await Promise.all(pages.map(listItem));
  const html = `<!doctype html><html lang="${language}"><meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1"><title>${title} - Atlas Spektra</title>
<style>${STYLE}</style><main><h1>${title}</h1><p>${why}</p>
<p><button type="button" onclick="location.reload()">${say(["Coba lagi", "Try again"])}</button></p>
${items.length ? `<h2>${kept}</h2><ul>${items.join("")}</ul><p>${limits}</p>` : ""}</main></html>`;
  return new Response(html, { status: 503, headers: { "Content-Type": "text/html; charset=utf-8" } });
}

function languageOf(url: string): "id" | "en" {
  return url.startsWith(`${ROOT}en/`) ? "en" : "id";
}

/** The title is markup from one of the site's own pages, and the address is percent-encoded. */
async function listItem(url: string): Promise<string> {
  const title = /<title>([^<]*)/.exec((await (await stored(url))?.text()) ?? "")?.[1];
  return title ? `<li><a href="${url}">${title.trim()}</a></li>` : "";
}
