/** Files as the text of an input: a line for each, with its escaped name, a colon, and its bytes in base64. */

import type { Upload } from "../../engine/client";

/** How many bytes one call can be given as arguments. */
const PIECE = 0x6000;

export function packed(uploads: readonly Upload[]): string {
  const line = ({ name, data }: Upload) => {
    let text = `${encodeURIComponent(name)}:`;
    for (let at = 0; at < data.length; at += PIECE)
      text += btoa(String.fromCharCode(...data.subarray(at, at + PIECE)));
    return text;
  };
  return uploads.map(line).join("\n");
}

/** Throws if the text is damaged. */
export function unpacked(text: string | undefined): Upload[] {
  return (text?.split("\n") ?? []).map((line) => {
    const [name = "", content = "?"] = line.split(":");
    const letters = atob(content);
    const data = new Uint8Array(letters.length);
    for (let i = 0; i < data.length; i++) data[i] = letters.charCodeAt(i);
    return { name: decodeURIComponent(name), data };
  });
}
