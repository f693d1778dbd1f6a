/** Why the engine could not answer, in words for the reader. */

import { say } from "../common/language";
import type { Reason } from "./protocol";

export interface Failure {
  reason: Reason;
  message: string;
}

const MESSAGES: Record<Reason, string> = {
  download: say([
    "Mesin hitung gagal diunduh. Periksa sambungan internet, lalu coba lagi. Isian Anda tidak hilang.",
    "The calculation engine could not be downloaded. Check your connection and try again. Your inputs are kept.",
  ]),
  data: say([
    "Data lokasi gagal diunduh. Periksa sambungan internet lalu coba lagi, atau isikan sendiri Ss dan S1.",
    "The data for this place could not be downloaded. Check your connection and try again, or type Ss and S1.",
  ]),
  outdated: say([
    "Situs ini telah diperbarui sejak halaman ini dibuka. Coba lagi untuk memuat versi barunya.",
    "The site has been updated since this page was opened. Try again to load the new version.",
  ]),
  unsupported: say([
    "Peramban ini tidak dapat menjalankan mesin hitung. Gunakan Chrome, Firefox, Edge, atau Safari versi terbaru.",
    "This browser cannot run the calculation engine. Use a current Chrome, Firefox, Edge or Safari.",
  ]),
  internal: say([
    "Mesin hitung berhenti karena galat yang tidak terduga. Coba lagi; jika berulang, mohon laporkan beserta alamat halaman ini.",
    "The calculation engine met an unexpected error. Try again; if it recurs, please report it with this page's address.",
  ]),
};

const CHECK_MS = 3000;

export function failure(reason: Reason): Failure {
  return { reason, message: MESSAGES[reason] };
}

/** A failed download is a sign of a new release if this very script has left the server too. */
export async function diagnose(reason: Reason): Promise<Failure> {
  if (reason !== "download" && reason !== "data") return failure(reason);
  if (!navigator.onLine) return failure(reason);
  const asked = fetch(import.meta.url, {
    method: "HEAD",
    cache: "no-store",
    signal: AbortSignal.timeout(CHECK_MS),
  });
  const response = await asked.catch(() => null);
  return failure(response?.status === 404 ? "outdated" : reason);
}
