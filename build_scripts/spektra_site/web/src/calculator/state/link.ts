/**
 * The address of a project: the options in the query, and the tables in the fragment, which no server limits.
 * It starts with `format` and `sum`, a checksum of the rest, so that a cut anywhere shows. A link written by hand
 * needs neither. Formats 1 and 2 end with `format`, and have a checksum of their tables alone.
 */

import { CITED_KEYS } from "../../cite/link";
import { crc32 } from "../../common/checksum";
import { DEFAULT_EDITION } from "../../common/editions";
import { say } from "../../common/language";
import { keep, kept } from "./device";
import { FILES, type Inputs, items, NAMES, omit, pick, TABLES } from "./inputs";

const FORMAT = 3;
const MOST_LETTERS = 100_000;
/** The tables that the site's or the building's figures rest on. A link holds them at any length. */
const ALWAYS_LINKED = ["log", "storeys", "storey-grid", "site-study"];
/** In the order of the checksum of formats 1 and 2, which counts the first two even when they are empty. */
const EARLIER_TABLES = ["log", "storeys", "site-study", "sites", "check.model", "component.components"];

/** A link or a file that cannot be used. The message is for the reader. */
export class Refusal extends Error {}

/** The inputs that a link only names: files, which may hold more than the reader means to share, and long tables. */
export function beyondLink(inputs: Inputs): Inputs {
  const long = TABLES.filter((name) => (inputs[name]?.length ?? 0) > MOST_LETTERS);
  return omit(pick(inputs, [...FILES, ...long]), ALWAYS_LINKED);
}

/** The absolute address that repeats these inputs. */
export function linkTo(all: Inputs): string {
  const url = new URL(location.pathname, location.href);
  const beyond = beyondLink(all);
  const inputs = omit(all, Object.keys(beyond));
  const { edition = "", ...others } = omit(inputs, TABLES);
  if (Object.keys(all).length === 1 && edition === DEFAULT_EDITION) return url.href;
  const query = new URLSearchParams({ format: String(FORMAT), sum: "", edition, ...others });
  const omitted = Object.entries(beyond).map(([name, text]) => `${name}:${keep(text)}`);
  if (omitted.length) query.set("omitted", omitted.join(","));
  url.search = query.toString();
  url.hash = new URLSearchParams(pick(inputs, TABLES)).toString();
  return sealed(url.href);
}

/** An address of ours with its checksum made right. */
export function sealed(address: string): string {
  return address.replace(/&sum=\w*/, `&sum=${checksum(parameters(new URL(address)))}`);
}

/** What to tell a reader whose link lacks an input. */
export function omission(): string {
  return say([
    "Berkas (rekaman, peta, buku kerja) dan tabel yang sangat panjang tidak muat dalam tautan. Pakai berkas proyek untuk membagikannya.",
    "A file (records, a map, a workbook) or a very long table does not fit in a link. Use the project file to share it.",
  ]);
}

/** The inputs in an address, and whether it names some that are not on this device. */
export async function readLink(address: string): Promise<{ inputs: Inputs; lacks: boolean }> {
  const url = new URL(address);
  const given = parameters(url);
  const format = Number(given.format ?? 1);
  if (format > FORMAT) {
    throw new Refusal(
      say([
        "Tautan ini dibuat oleh kalkulator versi yang lebih baru, jadi tidak dibuka. Muat ulang halaman saat tersambung ke internet.",
        "This link was made by a newer version of the calculator, so it was not opened. Reload the page while online.",
      ]),
    );
  }
  const cutAtOnce = url.search !== "" && "?format".startsWith(url.search);
  if (cutAtOnce || !(format === FORMAT ? given.sum === checksum(given) : isEarlier(format, given))) {
    throw new Refusal(
      say([
        "Tautan ini rusak atau terpotong, jadi tidak dibuka. Salin tautan seutuhnya, atau minta berkas proyeknya.",
        "This link is damaged or cut short, so it was not opened. Copy the whole link, or ask for the project file.",
      ]),
    );
  }
  const inputs = { ...omit(given, FILES) };
  let lacks = false;
  for (const [name = "", key] of items(given.omitted).map((entry) => entry.split(":"))) {
    const text = key && (await kept(key));
    if (text) inputs[name] = text;
    else lacks = true;
  }
  return { inputs: pick(inputs, NAMES), lacks };
}

function parameters(url: URL): Inputs {
  return Object.fromEntries([...url.searchParams, ...new URLSearchParams(url.hash.slice(1))]);
}

/** Parameters that are not ours, such as a chat program adds, do not count. */
function checksum(given: Inputs): string {
  const ours = Object.entries(pick(given, [...NAMES, "omitted", ...CITED_KEYS]));
  return crc(ours.map((pair) => pair.join("=")).sort());
}

function isEarlier(format: number, given: Inputs): boolean {
  const tables = EARLIER_TABLES.filter((name, i) => i < 2 || given[name]).map((name) => given[name] ?? "");
  return [1, 2].includes(format) && (given.tables ?? crc(tables)) === crc(tables);
}

function crc(texts: string[]): string {
  return crc32(new TextEncoder().encode(texts.join("\0"))).toString(36);
}
