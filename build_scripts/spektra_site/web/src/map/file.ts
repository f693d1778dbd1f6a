/** A reader's own hazard map, handed to the engine. The file is read on the device and sent nowhere. */

import { say } from "../common/language";
import type { Engine, Outcome, Upload } from "../engine/client";
import { type Decoder, unpacked, type Variable } from "./variables";

const MOST_MILLIONS = 10;
const MOST_DIMENSIONS = 3;

class TooLarge extends Error {}

/** Run the `map` command on a file of any format that it takes. */
export async function loadMapFile<Result>(
  engine: Engine,
  { name, data }: Upload,
  edition: number | string,
): Promise<Outcome<Result>> {
  const refuse = (cause: string, message: string): Outcome<Result> => {
    return { status: "invalid", error: { code: `file.${cause}`, field: "map", message } };
  };
  const decode = await decoderFor(data).catch(() => "failed" as const);
  // A browser does not ask twice for a module that failed, so there is no retry to offer but a reload.
  if (decode === "failed")
    return refuse(
      "noDecoder",
      say(
        [
          "Pembaca NetCDF gagal diunduh. Periksa sambungan internet, muat ulang halaman ini, lalu pilih “{name}” lagi.",
          "The NetCDF reader could not be downloaded. Check your connection, reload this page, and choose “{name}” again.",
        ],
        { name },
      ),
    );
  let content = data;
  try {
    if (decode) content = new TextEncoder().encode(await decode(data, asJson));
  } catch (error) {
    if (error instanceof TooLarge)
      return refuse(
        "tooLarge",
        say(
          [
            "“{name}” terlalu besar untuk dibaca di peramban: batasnya {millions} juta nilai. Potong petanya ke wilayah Indonesia, atau gunakan perintah spektra dengan --map.",
            "“{name}” is too large to read in a browser: the limit is {millions} million values. Crop the map to Indonesia, or use the spektra command with --map.",
          ],
          { name, millions: MOST_MILLIONS },
        ),
      );
    return refuse(
      "unreadable",
      say(
        [
          "“{name}” tidak dapat dibaca sebagai NetCDF. Berkasnya mungkin rusak atau terpotong. Yang dapat dibaca: NetCDF klasik, 64-bit offset, dan NetCDF-4.",
          "“{name}” cannot be read as NetCDF. It may be damaged or cut short. Classic, 64-bit offset and NetCDF-4 files can be read.",
        ],
        { name },
      ),
    );
  }
  return engine.run("map", { edition: String(edition) }, { map: { name, data: content } });
}

async function decoderFor(data: Uint8Array): Promise<Decoder | null> {
  const signature = String.fromCharCode(...data.subarray(0, 4));
  if (signature === "\x89HDF") return (await import("./netcdf4")).decode;
  if (["CDF\x01", "CDF\x02", "CDF\x05"].includes(signature)) return (await import("./netcdf3")).decode;
  return null;
}

/** The form in which the `map` command takes NetCDF. */
function asJson(variables: Variable[]): string {
  const usable = variables.filter(
    ({ shape }) => shape.length && shape.filter((n) => n > 1).length <= MOST_DIMENSIONS,
  );
  const count = usable.reduce((sum, { shape }) => sum + shape.reduce((a, b) => a * b), 0);
  if (count > MOST_MILLIONS * 1e6) throw new TooLarge();
  const entries = usable.map((variable) => {
    const { name, dimensions, attributes } = variable;
    return [name, { dimensions, values: unpacked(variable), attributes: { units: attributes.units ?? "" } }];
  });
  return JSON.stringify({ variables: Object.fromEntries(entries) });
}
