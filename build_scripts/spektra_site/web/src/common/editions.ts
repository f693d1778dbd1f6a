/** What each edition has, from the engine's `Rules`. Scripts ask this, and never compare a year. */

import editions from "build:editions";

export const EDITIONS = Object.keys(editions.rules);
export const DEFAULT_EDITION = editions.usual;
export const ZONED_EDITION = editions.zoned;

/** An edition that is not known has nothing, and is left for the engine to refuse. */
export function rulesOf(edition: string | number | undefined) {
  return editions.rules[String(edition)] ?? { zoned: false, has_tl: false, use_risks: {} };
}
