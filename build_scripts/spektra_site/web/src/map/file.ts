/** A reader's own hazard map, handed to the engine. The file is read on the device and sent nowhere. */

import { say } from "../common/language";
import type { Engine, Outcome, Upload } from "../engine/client";
import { TEXTS } from "./texts";
import { type Decoder, unpacked, type Variable } from "./variables";

const MOST_MEGABYTES = 100;
const MOST_MILLIONS = 10;
const MOST_DIMENSIONS = 3;

class TooLarge extends Error {}

/** Run the `map` command on a file of any format that it takes. */
export async function loadMapFile<Result>(
  engine: Engine,
  file: Upload,
  edition: number | string,
): Promise<Outcome<Result>> {
  const refuse = (cause: "noDecoder" | "tooLarge" | "unreadable"): Outcome<Result> => {
    const message = say(TEXTS[cause], {
      name: file.name,
      megabytes: MOST_MEGABYTES,
      millions: MOST_MILLIONS,
    });
    return { status: "invalid", error: { code: `file.${cause}`, field: "map", message } };
  };
  let { data } = file;
  const decode = await decoderFor(data).catch(() => "failed" as const);
  // A browser does not ask twice for a module that failed, so there is no retry to offer but a reload.
  if (decode === "failed") return refuse("noDecoder");
  try {
    if (decode) data = new TextEncoder().encode(await decode(data, asJson));
  } catch (error) {
    return refuse(error instanceof TooLarge ? "tooLarge" : "unreadable");
  }
  return engine.run("map", { edition: String(edition) }, { map: { name: file.name, data } });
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
