/** A reader's official map files, which the engine is given whenever the inputs have others than it holds. */

import { type Child, fill, find } from "../../../common/dom";
import { EDITIONS } from "../../../common/editions";
import { say } from "../../../common/language";
import { loadMapFile } from "../../../map/file";
import type { App } from "../../app";
import { fileStatus, onUploads } from "../../form/files";
import { note, showFailure, textButton } from "../../form/notices";
import type { Note, Result } from "../../results";
import { editionOf, hasAny, type Inputs, MAPS } from "../../state/inputs";
import { packed, unpacked } from "../../state/packed";
import { noteList } from "../../views/parts";

/** The maps that the engine holds, by edition. */
const held = new Map<string, { file: string; notes: Note[] }>();

/** Which map an edition uses and how well it agrees with the points on hand, or that the file is missing. */
function mapNotes(inputs: Inputs, edition: string): Note[] {
  const name = inputs[`map-${edition}`];
  const notes = held.get(edition)?.notes;
  if (!name) return [];
  const message = say(
    notes
      ? ["Edisi {edition} memakai peta “{name}”.", "The {edition} edition uses the map “{name}”."]
      : [
          "Perhitungan ini dibuat dengan peta “{name}” ({edition}), yang belum termuat. Sampai berkas itu dimuat, yang dipakai adalah nilai atlas.",
          "This calculation was made with the map “{name}” ({edition}), which is not loaded. Until that file is, the atlas's values are used.",
        ],
    { edition, name },
  );
  return [{ code: "calculator.map", level: notes ? "info" : "warning", message }, ...(notes ?? [])];
}

export function start(app: App): void {
  const { store, engine } = app;
  const enter = (edition: string, name: string, file: string) =>
    store.change({ [`map-${edition}`]: name, [`map-${edition}-files`]: file }, true);
  const describe = (edition: string): Child => {
    const [first, ...others] = mapNotes(store.inputs, edition);
    const label = say(
      held.has(edition) ? ["Lepaskan", "Remove"] : ["Lanjutkan tanpanya", "Go on without it"],
    );
    const button = textButton(label, () => enter(edition, "", ""));
    return first && [note(first.level, first.message, " ", button), noteList(others)];
  };
  const refresh = () => {
    fill(find("#maps-in-use"), EDITIONS.map(describe));
    app.again();
  };

  /** Give the engine a map. Null if it is refused, and the engine then keeps the one that it had. */
  const load = async (edition: string, file: string): Promise<Note[] | null> => {
    const [upload] = unpacked(file);
    fileStatus("map", note("info", say(["Membaca dan memeriksa peta…", "Reading and checking the map…"])));
    const outcome = upload && (await loadMapFile<Result>(engine, upload, edition));
    fileStatus("map", outcome?.status === "invalid" && note("warning", outcome.error.message));
    if (outcome?.status === "failed") showFailure(outcome.message);
    return outcome?.status === "ok" ? outcome.result.notes : null;
  };

  /** One change at a time, so that the engine ends with the last. */
  let turn = Promise.resolve();
  const follow = async () => {
    for (const edition of EDITIONS) {
      const file = store.inputs[`map-${edition}-files`];
      if (file === held.get(edition)?.file) continue;
      if (held.delete(edition)) void engine.run("map", { edition, remove: "1" });
      const notes = file && (await load(edition, file));
      if (file && notes) held.set(edition, { file, notes });
      refresh();
    }
  };
  store.watch((inputs, before, opened) => {
    if (!opened && MAPS.every((name) => inputs[name] === before[name])) return;
    turn = turn.then(follow);
    fill(find("#maps-in-use"), EDITIONS.map(describe));
    if (hasAny(inputs, MAPS)) find<HTMLDetailsElement>("#own-map").open = true;
  });

  onUploads("map", ([upload]) => {
    const [edition, file] = [editionOf(store.inputs), packed([upload])];
    turn = turn.then(async () => {
      const notes = await load(edition, file);
      if (!notes) return;
      held.set(edition, { file, notes });
      enter(edition, upload.name, file);
      refresh();
    });
  });
}
