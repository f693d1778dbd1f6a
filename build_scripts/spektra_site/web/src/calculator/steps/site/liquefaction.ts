/** The screening for liquefaction, of the log or the sounding in the soil's step. */

import type { Result } from "build:results";
import type { App } from "../../app";
import { Output } from "../../form/output";
import type { Described } from "../../views/blocks";
import { aside } from "../../views/parts";
import { resultView } from "../../views/result";

export function start(app: App): void {
  const output = new Output<Described<Result>>({
    "#liquefaction-output": (result) => aside("liquefaction", resultView(result, { omit: ["measured"] })),
  });
  app.follow(async (calculation) => {
    await output.present(calculation.ifShown("liquefaction", () => calculation.liquefaction()));
  });
}
