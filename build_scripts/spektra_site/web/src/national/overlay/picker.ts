/** The box in which the reader finds a place to add. The matches are buttons, and Enter takes the first. */

import { button, fill, find } from "../../common/dom";
import { say } from "../../common/language";
import { Search, type Suggestions } from "../../search/suggestions";

const SHOWN = 5;
const regions = new Search("regions");

/** `add` says what became of a choice. */
export function pickPlaces(add: (code: string, name: string) => string): void {
  const input = find<HTMLInputElement>("#add");
  const [found, said] = [find("#found"), find("#said")];

  async function search(): Promise<void> {
    const { places, state } = (await regions.suggest(input.value).next()).value as Suggestions;
    const matches = places.slice(0, SHOWN);
    fill(
      found,
      matches.map(({ code, name }) =>
        button(`+ ${name}`, () => {
          input.value = "";
          input.focus();
          fill(found);
          fill(said, add(code, name));
        }),
      ),
    );
    fill(
      said,
      input.value.trim() &&
        !matches.length &&
        (state === "failed"
          ? say([
              "Daftar wilayah gagal dimuat. Ketik lagi untuk mencoba ulang.",
              "The regions failed to load. Type again to retry.",
            ])
          : say(["Tidak ada yang cocok. Periksa ejaannya.", "Nothing matches. Check the spelling."])),
    );
  }

  input.addEventListener("input", search);
  input.addEventListener("keydown", async ({ key }) => {
    if (key !== "Enter") return;
    await search();
    found.querySelector("button")?.click();
  });
}
