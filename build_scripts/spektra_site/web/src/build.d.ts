/** What the build hands to the scripts. Paths start at the site's root. */

declare module "*.css";

declare module "build:python" {
  /** A compressed file and its size in bytes. */
  export interface Packed {
    path: string;
    size: number;
  }
  const python: {
    wasm: Packed;
    /** The same with gzip, where the others have xz. */
    fastWasm: Packed;
    script: Packed;
    library: Packed;
    parts: string[];
    info: import("pyodide").LockfileInfo;
  };
  export default python;
}

declare module "build:worker" {
  const path: string;
  export default path;
}

declare module "build:lookup" {
  /** The CRC-32 of each file under data/lookup/. */
  const checksums: Readonly<Record<string, number>>;
  export default checksums;
}

declare module "build:editions" {
  const editions: {
    usual: string;
    zoned: string;
    rules: Record<string, { zoned: boolean; has_tl: boolean; use_risks: Record<string, string> }>;
  };
  export default editions;
}

declare module "build:map" {
  const map: import("./map/layers").MapFiles;
  export default map;
}
