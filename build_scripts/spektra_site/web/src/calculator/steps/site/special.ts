/** A site study's table. The exceptions for class SF need no code here: they are options of the spectrum. */

import { plain } from "../../../common/format";
import { say } from "../../../common/language";
import type { App } from "../../app";
import { bindTable } from "../../form/tables";
import { announceExample } from "../example";

const PERIODS = [0, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
const MCER = [
  0.36, 0.5, 0.68, 0.84, 1.05, 1.14, 1.08, 0.93, 0.78, 0.54, 0.39, 0.29, 0.18, 0.13, 0.1, 0.06, 0.04,
];
const SITE = { ss: "0.786", s1: "0.383", tl: "20", "site-class": "SF" };

export function start(app: App): void {
  const rows = PERIODS.map((period, i) => `${plain(period, 2)}\t${plain(MCER[i] ?? 0, 2)}`).join("\n");
  bindTable(app, {
    name: "site-study",
    example: say([`Periode (detik)\tSaM (g)\n${rows}`, `Period (s)\tSaM (g)\n${rows}`]),
    onExample: () => {
      // The reader's own site stays, and the example is worked there.
      if (!app.calculation.hasSite) app.store.change(SITE);
      announceExample();
    },
  });
}
