/** Says beside an input that it has no effect, and why, and offers to use it again. */

import { el, find } from "../../common/dom";
import { say } from "../../common/language";
import { HAZARD, type Inputs, inEffect, items, mayLiquefy, pick } from "../state/inputs";
import type { Store } from "../state/store";
import { textButton } from "./notices";

/** Why an input is set aside, by its name. */
const REASONS: [RegExp, string][] = [
  [
    /-columns$/,
    say(["Pilihan kolom Anda dibuat untuk tabel lain.", "Your choice of columns was for another table."]),
  ],
  [
    /^storeys$/,
    say(["Yang dihitung adalah sel yang Anda ubah di bawah.", "The cells that you edited below count."]),
  ],
  [
    /^storey-grid$/,
    say(["Sel yang Anda ubah digantikan tabel ini.", "This table took the place of your edited cells."]),
  ],
  [
    /^check\.scale/,
    say(["Angka ini untuk model yang sebelumnya.", "It was given for the model before this one."]),
  ],
  [/^use$/, say(["Anda memilih kategori risiko yang lebih rendah.", "You chose a lower risk category."])],
  [
    /^(system|r|mu|cd|omega0)\b/,
    say([
      "Sistem atau faktor yang Anda isikan sesudahnya yang berlaku.",
      "The system or factor that you gave later counts.",
    ]),
  ],
  [/./, say(["Nilai ini diketik untuk lokasi lain.", "It was typed for another place."])],
];

/** Inputs that are taken up again together. */
const TOGETHER = [HAZARD, ["r", "cd", "omega0"]];

export function markUnused(store: Store): void {
  let shown = "";
  store.watch((inputs) => {
    const unused = new Map(
      items(inputs["set-aside"]).map((name) => {
        const names = TOGETHER.find((group) => group.includes(name)) ?? [name];
        const again = () => store.change(pick(store.inputs, names), true);
        const reason = REASONS.find(([pattern]) => pattern.test(name))?.[1];
        return [name, [reason, " ", textButton(say(["Pakai lagi", "Use it again"]), again)]];
      }),
    );
    for (const [name, reason] of overruled(inEffect(inputs))) unused.set(name, [reason]);
    if ([...unused.keys()].join() === shown) return;
    shown = [...unused.keys()].join();

    for (const line of document.querySelectorAll("[data-unused]")) line.remove();
    for (const [name, content] of unused) {
      const field = CSS.escape(name.replace(/-columns$/, "").replace("storey-grid", "storeys"));
      find("#calculator")
        .querySelector(`[data-field="${field}"]`)
        ?.append(
          el(
            "p",
            { class: "field__unused", "data-unused": name, "data-own": field === CSS.escape(name) },
            say(["Tidak dipakai. ", "Not used. "]),
            content,
          ),
        );
    }
  });
}

/** The inputs that another makes needless for as long as it stands. */
function* overruled(inputs: Inputs): Generator<[string, string]> {
  if (mayLiquefy(inputs) && (inputs["site-class"] ?? "SF") !== "SF")
    yield [
      "site-class",
      say(["Tanah yang berpotensi likuifaksi termasuk kelas SF.", "Soil that may liquefy is of class SF."]),
    ];
  if (inputs["foundation-depth"] && !inputs.log)
    yield ["foundation-depth", say(["Belum ada log bor.", "There is no borehole log."])];
}
