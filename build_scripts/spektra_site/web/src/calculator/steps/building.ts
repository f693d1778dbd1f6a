/** The building: its system, its storeys, and every analysis of it. */

import { type Child, el, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import type { App } from "../app";
import { type Answer, type Calculation, resultOf } from "../calculation";
import { control, onAction } from "../form/controls";
import { Output } from "../form/output";
import { bindStoreyGrid } from "../form/storey-grid";
import { bindTable } from "../form/tables";
import type { BaseShear, Editions, Modal, Result, StoreyTable, Systems } from "../results";
import { blocks, placed } from "../views/blocks";
import { aside, beyond, noteList, rekeyed, working } from "../views/parts";
import { resultView } from "../views/result";
import { calculating, needsSite, placeholder, whyNot } from "../views/state";

const EXAMPLE = "1\t4\t3200\t420000\n2\t8\t3100\t380000\n3\t12\t3100\t340000\n4\t16\t2400\t260000";

export function start(app: App): void {
  bindTable(app, {
    name: "storeys",
    example: say([
      `Lantai\tElevasi (m)\tBerat (kN)\tKekakuan (kN/m)\n${EXAMPLE}`,
      `Storey\tElevation (m)\tWeight (kN)\tStiffness (kN/m)\n${EXAMPLE}`,
    ]),
  });
  bindStoreyGrid(app);
  onAction("choose-system", ({ value }) => app.store.change({ system: value }));

  const read = new Output<StoreyTable>({ "#storeys-output": ({ notes }) => noteList(notes) });
  const systems = new Output<Systems>({ "#systems-output": systemTable });
  const fields = { store: app.store, prefix: "" };
  const editions = new Output<Editions>({
    "#editions-output": (result) => aside("compared", resultView(result)),
  });
  const main = new Output<BaseShear>({
    "#building-output": (result) => resultView(result, { omit: ["combinations"], fields }),
    "#combinations-output": (result) => blocks(placed(result.blocks, "combinations")),
    "#building-working": (result) => working(result.working),
  });
  const modal = new Output<Modal>({
    "#modal-output": (result) => [
      el("h3", {}, say(["Analisis ragam spektrum respons", "Modal response spectrum analysis"])),
      beside(resultView(result, { omit: ["structure", "diaphragms", "combinations"], fields })),
    ],
    "#modal-working": (result) => [
      el("h3", {}, say(["Analisis ragam", "Modal analysis"])),
      working(result.working),
    ],
  });

  app.follow(async (calculation) => {
    const asked = main.present(further(calculation.baseShear(), calculation.spectrum()));
    void read.present(calculation.storeys());
    void modal.present(further(calculation.modal(), calculation.baseShear()));
    void editions.present(calculation.ifShown("side-by-side", () => calculation.editions()));
    void systems.present(calculation.ifShown("systems", () => calculation.systems()));
    void markSystems(calculation);
    if (app.engine.state.phase === "loading" && calculation.hasBuilding)
      fill(find("#building-state"), calculating());

    const answer = await asked;
    if (!answer) return;
    fill(find("#building-state"), state(answer, calculation));
    if (answer.status === "ok" || answer.status === "empty")
      find("#building-tools").hidden = answer.status === "empty";
  });
}

function state(answer: Answer<unknown>, calculation: Calculation): Child {
  if (!calculation.hasSite) return needsSite(answer);
  if (answer.status !== "empty") return whyNot(answer);
  return placeholder(
    say([
      "Pilih sistem struktur, lalu isikan tinggi dan berat bangunan, atau tempel tabel tingkatnya.",
      "Choose a structural system, then enter the height and weight, or paste the storey table.",
    ]),
  );
}

/** A result without the notes and the working that the step before it shows. */
async function further<Later extends Result>(
  asked: Promise<Answer<Later>>,
  before: Promise<Answer<Result>>,
): Promise<Answer<Later>> {
  const [answer, earlier] = [await asked, resultOf(await before)];
  if (answer.status !== "ok") return answer;
  const { notes, working } = answer.result;
  return {
    status: "ok",
    result: {
      ...answer.result,
      notes: beyond(notes, earlier?.notes),
      working: beyond(working, earlier?.working),
    },
  };
}

/** The modal analysis has static figures of its own, which must not be taken for the main ones. */
function beside(view: Child): HTMLElement {
  const holder = el("div", {}, view);
  const main = find("#building-output");
  return rekeyed(holder, "modal", (key) => main.querySelector(`[data-result="${key}"]`) !== null);
}

/** Say in the list itself which systems the KDS and the height rule out. They can still be chosen. */
async function markSystems(calculation: Calculation): Promise<void> {
  const answer = await calculation.systems();
  if (calculation.superseded) return;
  const barred = new Set(
    resultOf(answer)?.systems.flatMap(({ id, allowed }) => (allowed === false ? id : [])),
  );
  for (const option of control<HTMLSelectElement>("system").options) {
    option.dataset.name ??= option.text;
    const { name } = option.dataset;
    const text = barred.has(option.value) ? `✕ ${name} (${say(["tidak diizinkan", "not allowed"])})` : name;
    if (option.text !== text) option.text = text;
  }
}

function systemTable(result: Systems): Child {
  const notes = result.notes.filter(({ code }) => /^(systems|provisions)\./.test(code));
  return resultView({ ...result, notes }, { omit: ["asked", "uses"] });
}
