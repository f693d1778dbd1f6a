import type { Text } from "../common/language";

export const TEXTS = {
  map: ["Peta Indonesia", "Map of Indonesia"],
  keys: [
    "Tombol panah menggeser peta; + dan − mengubah perbesaran.",
    "Arrow keys move the map; + and − zoom.",
  ],
  pickKeys: ["Enter memilih titik di tengah peta.", "Enter picks the point at its centre."],
  zoomIn: ["Perbesar", "Zoom in"],
  zoomOut: ["Perkecil", "Zoom out"],
  close: ["Tutup", "Close"],
  layer: ["Lapisan", "Layer"],
  soil: ["Jenis tanah", "Soil"],
  showPoints: ["Titik resmi 2019", "Official 2019 points"],
  point: ["Titik resmi", "Official point"],
  suspect: ["Diragukan, tidak dipakai", "Suspect, not used"],
  values: ["Ss {ss} g; S1 {s1} g", "Ss {ss} g; S1 {s1} g"],
  credit: ["Sesar: {credit}.", "Faults: {credit}."],
  below: ["di bawah {high}", "below {high}"],
  between: ["{low} sampai {high}", "{low} to {high}"],
  above: ["{low} ke atas", "{low} and above"],
  failed: ["Sebagian peta gagal diunduh.", "Part of the map could not be downloaded."],
  retry: ["Coba lagi", "Try again"],
  unreadable: [
    "“{name}” tidak dapat dibaca sebagai NetCDF. Berkasnya mungkin rusak atau terpotong. Yang dapat dibaca: NetCDF klasik, 64-bit offset, dan NetCDF-4.",
    "“{name}” cannot be read as NetCDF. It may be damaged or cut short. Classic, 64-bit offset and NetCDF-4 files can be read.",
  ],
  tooLarge: [
    "“{name}” terlalu besar untuk dibaca di peramban: batasnya {megabytes} MB dan {millions} juta nilai. Potong petanya ke wilayah Indonesia, atau gunakan perintah spektra dengan --map.",
    "“{name}” is too large to read in a browser: the limits are {megabytes} MB and {millions} million values. Crop the map to Indonesia, or use the spektra command with --map.",
  ],
  noDecoder: [
    "Pembaca NetCDF gagal diunduh. Periksa sambungan internet, muat ulang halaman ini, lalu pilih “{name}” lagi.",
    "The NetCDF reader could not be downloaded. Check your connection, reload this page, and choose “{name}” again.",
  ],
} satisfies Record<string, Text>;
