/** The site class from a borehole log or a sounding, and the way on from class SF. */

import type { SiteClassResult } from "build:results";
import { type Child, el, find } from "../../../common/dom";
import { rulesOf } from "../../../common/editions";
import { say } from "../../../common/language";
import type { App } from "../../app";
import { type Answer, type Calculation, resultOf } from "../../calculation";
import { className } from "../../facts";
import { control, unfold } from "../../form/controls";
import { Output } from "../../form/output";
import { bindTable } from "../../form/tables";
import { blocks, type Described, placed, without } from "../../views/blocks";
import { aside, noteList } from "../../views/parts";

interface Classified {
  soil: Described<SiteClassResult>;
  chosen: string | undefined;
}

const EXAMPLE = "3\t{clay}\t5\n6\t{clay}\t9\n10\t{sand}\t16\n15\t{sand}\t24\n22\t{sand}\t35\n30\t{sand}\t>50";

export function start(app: App): void {
  const layers = (clay: string, sand: string) =>
    EXAMPLE.replaceAll("{clay}", clay).replaceAll("{sand}", sand);
  bindTable(app, {
    name: "log",
    example: say([
      `Kedalaman (m)\tJenis tanah\tN-SPT\n${layers("Lempung", "Pasir")}`,
      `Depth (m)\tSoil type\tSPT N\n${layers("Clay", "Sand")}`,
    ]),
  });

  const output = new Output<Classified>({ "#soil-output": view });
  const unchosen = control<HTMLSelectElement>("site-class").options[0] as HTMLOptionElement;
  const unknown = unchosen.text;

  app.follow(async (calculation) => {
    const answer = await output.present(classified(calculation));
    if (!answer) return;
    const liquefies = await calculation.liquefies();
    if (calculation.superseded) return;
    const found = liquefies ? "SF" : resultOf(answer)?.soil.site_class;
    const byLog = say(["Menurut log bor", "From the log"]);
    unchosen.text = answer.status === "empty" ? unknown : found ? `${byLog}: ${className(found)}` : byLog;
  });

  // The ways out open once, when a site turns out to be SF, so that the reader can fold them away again.
  let stuck = false;
  app.follow(async (calculation) => {
    const answer = await calculation.spectrum();
    if (calculation.superseded) return;
    const before = stuck;
    stuck =
      answer.status === "invalid" &&
      answer.error.code === "spectrum.sf" &&
      !rulesOf(calculation.edition).zoned;
    if (stuck && !before) unfold(find("#special"));
  });
}

async function classified(calculation: Calculation): Promise<Answer<Classified>> {
  const answer = await calculation.soil();
  if (answer.status !== "ok") return answer;
  return { status: "ok", result: { soil: answer.result, chosen: calculation.inputs["site-class"] } };
}

function view({ soil, chosen }: Classified): Child {
  const answer = el("div", {}, blocks(placed(soil.blocks, "class")));
  const notes = [...soil.notes];
  if (chosen && chosen.trim().toUpperCase() !== soil.site_class) {
    find('[data-result="site_class"]', answer).dataset.result = "log_site_class";
    const message = say(
      [
        "Data tanah memberi kelas {found}, tetapi yang dipakai adalah pilihan Anda, {chosen}.",
        "The log gives class {found}, but your own choice, {chosen}, is the one used.",
      ],
      { found: soil.site_class, chosen },
    );
    notes.unshift({ code: "calculator.class_overridden", level: "warning", message });
  }
  return [answer, aside("log", blocks(without(soil.blocks, "class", "reading"))), noteList(notes)];
}
