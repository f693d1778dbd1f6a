/** The project file, format 1: JSON with the inputs as text, and the versions that saved it. */

import { say } from "../../common/language";
import { FACTS } from "../facts";
import { FILES, type Inputs, NAMES } from "./inputs";
import { Refusal } from "./link";
import { unpacked } from "./packed";

const KIND = "atlas-spektra-project";
const FORMAT = 1;
const MOST_BYTES = 500e6;

export interface Project {
  inputs: Inputs;
  dataVersion: string | null;
}

export function writeProject(inputs: Inputs): string {
  const versions = { atlas_version: FACTS.version, data_version: FACTS.data_version };
  return `${JSON.stringify({ format: KIND, version: FORMAT, ...versions, inputs }, null, 2)}\n`;
}

/** An input that is not known would be left out of the figures, so it refuses the file. */
export async function readProject(file: File): Promise<Project> {
  const { name } = file;
  const damaged = new Refusal(
    say(
      [
        "“{name}” bukan berkas proyek Atlas Spektra, atau sudah rusak. Isian Anda tidak diubah.",
        "“{name}” is not an Atlas Spektra project, or is damaged. Your inputs are unchanged.",
      ],
      { name },
    ),
  );
  if (file.size > MOST_BYTES) throw damaged;
  const content = await file
    .text()
    .then(JSON.parse)
    .catch(() => null);
  if (content?.format !== KIND || typeof content.version !== "number") throw damaged;
  if (content.version > FORMAT)
    throw new Refusal(
      say(
        [
          "“{name}” disimpan oleh kalkulator versi yang lebih baru. Muat ulang halaman saat tersambung ke internet. Isian Anda tidak diubah.",
          "“{name}” was saved by a newer version of the calculator. Reload the page while online. Your inputs are unchanged.",
        ],
        { name },
      ),
    );
  const { inputs, data_version: dataVersion } = content;
  const whole =
    content.version === FORMAT &&
    inputs?.constructor === Object &&
    Object.entries(inputs).every(([name, value]) => NAMES.includes(name) && typeof value === "string");
  if (!whole) throw damaged;
  try {
    for (const name of FILES) unpacked(inputs[name]);
  } catch {
    throw damaged;
  }
  return { inputs, dataVersion: typeof dataVersion === "string" ? dataVersion : null };
}
