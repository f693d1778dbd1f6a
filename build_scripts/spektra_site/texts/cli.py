"""The command line: its help and its complaints."""

TEXTS = {
    "cli.about": (
        "Spektrum desain dan beban gempa SNI 1726 (2002, 2012, 2019). Satuan: g, s, m, kN.",
        "Seismic design spectra and loads of SNI 1726 (2002, 2012, 2019). Units: g, s, m, kN.",
    ),
    "cli.group_commands": ("perintah", "commands"),
    "cli.group_general": ("umum", "general"),
    "cli.option_help": ("tampilkan bantuan ini", "show this help"),
    "cli.needs_value": (
        "{name} memerlukan nilai. Lihat {command} --help.",
        "{name} needs a value. See {command} --help.",
    ),
    "cli.required": (
        "{name} belum diberikan. Lihat {command} --help.",
        "{name} is missing. See {command} --help.",
    ),
    "cli.no_value": ("{name} tidak menerima nilai.", "{name} takes no value."),
    "cli.ending": (
        "--{option} {name}: gunakan akhiran {ending}.",
        "--{option} {name}: use a name that ends in {ending}.",
    ),
    "cli.unknown": (
        "Opsi {value} tidak ada. Lihat {command} --help.",
        "There is no option {value}. See {command} --help.",
    ),
    "cli.did_you_mean": (
        "Opsi {value} tidak ada. Maksud Anda {close}?",
        "There is no option {value}. Did you mean {close}?",
    ),
    "cli.stray": (
        '“{value}” bukan milik opsi mana pun. Apit nilai yang mengandung spasi dengan tanda kutip: --place "Banda Aceh".',
        '“{value}” belongs to no option. Put a value with spaces in quotes: --place "Banda Aceh".',
    ),
    "cli.bad_command": (
        "Perintah “{value}” tidak ada. Pilih: {choices}.",
        "There is no command “{value}”. Choose from: {choices}.",
    ),
    "cli.bad_with": (
        "--with diawali salah satu dari {choices}, masing-masing satu kali, bukan “{value}”.",
        "--with starts with one of {choices}, each at most once, and not with “{value}”.",
    ),
    "cli.not_in_with": (
        "--{option} tidak dapat dipakai di dalam --with, yang mengikuti lokasi dan keluaran perintah utamanya.",
        "--{option} cannot be used inside --with, which takes the site and the output of the main command.",
    ),
    "cli.needs_export": ("--{option} hanya berlaku bersama --export.", "--{option} goes with --export."),
    "cli.no_file": ("Berkas {name} tidak ditemukan.", "There is no file {name}."),
    "cli.unreadable": ("{name} tidak dapat dibaca: {cause}.", "{name} cannot be read: {cause}."),
    "cli.unwritable": ("{name} tidak dapat ditulis: {cause}.", "{name} cannot be written: {cause}."),
    "cli.same_file": (
        "--{option} {name} adalah berkas masukan itu sendiri. Beri nama lain agar tidak tertimpa.",
        "--{option} {name} is the input file itself. Give another name, so that it is not overwritten.",
    ),
    "cli.batch_format": (
        "--out {name}: gunakan akhiran .csv atau .xlsx.",
        "--out {name}: use a name that ends in .csv or .xlsx.",
    ),
    "cli.bad_port": (
        "Port “{value}” harus bilangan bulat 0 sampai 65535.",
        "Port “{value}” must be a whole number from 0 to 65535.",
    ),
    "cli.bad_map": (
        "--map “{value}” harus berbentuk EDISI=BERKAS, dengan edisi 2002, 2012, atau 2019.",
        "--map “{value}” must be EDITION=FILE, with an edition of 2002, 2012 or 2019.",
    ),
    "cli.two_maps": (
        "Ada dua --map untuk edisi {edition}. Berikan satu saja.",
        "There are two maps for {edition}. Give one.",
    ),
    "cli.interrupted": ("Dihentikan.", "Interrupted."),
    "cli.built": ("Situs selesai dibangun di {folder}.", "The site is built in {folder}."),
    "cli.unchanged": (
        "Tidak ada perubahan: {folder} sudah mutakhir.",
        "Nothing changed: {folder} is up to date.",
    ),
    "cli.serving": ("Buka {address} (Ctrl-C untuk berhenti).", "Open {address} (Ctrl-C stops)."),
    "cli.working_sites": ("Menghitung situs", "Working the sites"),
    "cli.saved": ("Disimpan: {name}", "Saved: {name}"),
}
