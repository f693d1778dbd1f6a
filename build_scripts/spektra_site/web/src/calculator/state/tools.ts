/** What the inputs give to a command that has a step of its own. */

import type { Upload } from "../../engine/client";
import { textUpload } from "../form/files";
import { type Inputs, TABLES, tableOptions } from "./inputs";
import { unpacked } from "./packed";

interface Given {
  options: Record<string, string>;
  files: Record<string, Upload>;
}

/** The results that join a building's report. */
const ALONGSIDE = ["records", "component", "nonbuilding"];

/** The names of a tool's tables and sets of files. */
export function filesOf(command: string): string[] {
  const areas = document.querySelectorAll<HTMLElement>(`[data-tool="${command}"] [data-drop]`);
  return [...areas].map(({ dataset }) => dataset.drop ?? "");
}

/** A tool's own options and files, under the engine's names with `prefix` in front. */
export function givenTo(command: string, inputs: Inputs, prefix = ""): Given {
  const { options, files }: Given = { options: {}, files: {} };
  const holders = filesOf(command);
  for (const [name, value] of Object.entries(inputs)) {
    if (!name.startsWith(`${command}.`)) continue;
    const holder = name.replace(/-files$/, "");
    const option = prefix + holder.slice(command.length + 1);
    if (!holders.includes(holder)) options[option] = value;
    else if (holder === name && value.trim()) files[option] = textUpload(value);
    else if (holder !== name) {
      for (const [i, upload] of unpacked(value).entries())
        files[TABLES.includes(holder) ? option : `${option}.${i}`] = upload;
    }
  }
  // A further table's choice of columns keeps its own name, such as `storeys-columns`.
  const { columns } = tableOptions(inputs, holders.find((holder) => TABLES.includes(holder)) ?? "");
  if (columns) options[`${prefix}columns`] = columns;
  return { options, files };
}

/** The project's records, components and other structures, as the command `report` takes them. */
export function alongside(inputs: Inputs): Given {
  const each = ALONGSIDE.map((command) => givenTo(command, inputs, `${command}.`));
  return {
    options: Object.assign({}, ...each.map(({ options }) => options)),
    files: Object.assign({}, ...each.map(({ files }) => files)),
  };
}
