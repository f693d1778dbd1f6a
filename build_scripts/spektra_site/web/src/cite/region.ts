/** A region's page, opened by a link that cites another version of the data. */

import { siteUrl } from "../common/address";
import { el, fill, warning } from "../common/dom";
import { say } from "../common/language";
import { type Difference, differences, type Figures, showDifferences } from "./differences";

type ByRisk = Readonly<Record<string, string>>;
type Edition = Figures & { site_classes: Record<string, Figures & { kds_by_risk: ByRisk | null }> };

/** What a file of the API and one of a release have in common. */
interface Region {
  editions: Record<string, Edition | undefined>;
}

const RISKS = { II: "I–III", IV: "IV" };

class NotKept extends Error {}

export async function showCitedRegion(
  container: Element,
  code: string,
  versions: { cited: string; today: string },
): Promise<void> {
  const release = `data/v/${versions.cited}`;
  try {
    const [cited, today] = await Promise.all([read(release, code), read("api/v1", code)]);
    const all = el(
      "a",
      { href: siteUrl(`${release}/regions.csv`) },
      say(["Semua angka versi {cited} (CSV)", "All figures of version {cited} (CSV)"], versions),
    );
    showDifferences(container, versions, regionDifferences(cited, today), all);
  } catch (error) {
    const text =
      error instanceof NotKept
        ? say(
            [
              "Tautan ini mengutip data versi {cited}, yang tidak disimpan situs ini. Halaman ini menampilkan versi {today}; angkanya bisa berbeda.",
              "This link cites data version {cited}, which this site does not keep. The page shows version {today}, whose figures may differ.",
            ],
            versions,
          )
        : say(
            [
              "Tautan ini mengutip data versi {cited}, yang gagal diunduh. Halaman ini menampilkan versi {today}; muat ulang untuk mencoba lagi.",
              "This link cites data version {cited}, which failed to download. The page shows version {today}; reload to try again.",
            ],
            versions,
          );
    fill(container, warning(text));
  }
}

async function read(folder: string, code: string): Promise<Region> {
  const response = await fetch(siteUrl(`${folder}/regions/${code}.json`));
  if (!response.ok) throw response.status === 404 ? new NotKept() : new Error(String(response.status));
  return response.json();
}

function regionDifferences(cited: Region, today: Region): Difference[] {
  return keysOf(cited.editions, today.editions)
    .reverse()
    .flatMap((year) => {
      const [then, now] = [cited.editions[year], today.editions[year]];
      // The first release's files have no PGA. A spectrum that the cited version lacked was never cited.
      const mapped = ["evidence", "ss", "s1", "zone", ...(then && "pga" in then ? ["pga"] : [])];
      return [
        ...differences(then ?? {}, now ?? {}, mapped, `${year}: `),
        ...keysOf(then?.site_classes).flatMap((soil) => {
          const [was, is] = [then?.site_classes[soil], now?.site_classes[soil]];
          const categories = Object.entries(RISKS).flatMap(([risk, risks]) => {
            const where = `${year}, ${soil}, ${say(["risiko {risks}", "risk {risks}"], { risks })}: `;
            return differences(
              { kds: was?.kds_by_risk?.[risk] },
              { kds: is?.kds_by_risk?.[risk] },
              ["kds"],
              where,
            );
          });
          return [...differences(was ?? {}, is ?? {}, ["sds", "sd1"], `${year}, ${soil}: `), ...categories];
        }),
      ];
    });
}

function keysOf(first?: object, second?: object): string[] {
  return Object.keys({ ...first, ...second }).sort();
}
