"""A list of components, and how their forces are shown."""

TEXTS = {
    "components.wanted": (
        "Daftar komponen memerlukan kolom jenis komponen, berat, dan elevasi. Judul kolom yang ada: {found}.",
        "A list of components needs columns for the kind of component, its weight and its elevation. The headers are: {found}.",
    ),
    "components.no_unit": (
        "Kolom “{column}” tidak menyebut satuan, sehingga dibaca dalam kN. Bila isinya kg, tuliskan satuannya pada judul kolom.",
        "The column “{column}” names no unit, so it is read in kN. If it holds kg, put the unit in its header.",
    ),
    "components.factors_count": (
        "Baris yang berisi ap dan Rp memakai angka itu, bukan angka tabel untuk jenisnya. Ip dan Ω0 baris itu juga tidak diambil dari jenisnya.",
        "A row with its own ap and Rp uses those, and not the table's for its kind. Nor are its Ip and Ω0 taken from its kind.",
    ),
    "components.at": ("{where}: {why}", "{where}: {why}"),
    "components.no_kind": (
        "isikan jenis komponennya, atau ap dan Rp sekaligus.",
        "give the kind of component, or both ap and Rp.",
    ),
    "components.of_rows": ("{names}: {note}", "{names}: {note}"),
    "components.list_counts": (
        "Yang dihitung adalah daftar komponen, sehingga {option!o} tidak dipakai.",
        "The list of components is what counts, so {option!o} is not used.",
    ),
    "components.listed": ("{id} {name}", "{id} {name}"),
    "components.own_factors": ("Komponen dengan faktor sendiri", "A component with your own factors"),
    "components.name": ("Komponen", "Component"),
    "components.forces": ("Gaya gempa pada setiap komponen", "The seismic forces on each component"),
    "components.example": (
        "Nama;Jenis;Berat (kN);Elevasi (m);Ip\n"
        "Parapet atap, per 4 m;AR.3;12;16;1\n"
        "Plafon aula;plafon;9,6;12;1\n"
        "Genset darurat;genset;28;0;1,5\n"
        "Tandon air;tandon;52;16;1\n"
        "Server lantai 2;server;1,5;4;1\n",
        "Name,Kind,Weight (kN),Elevation (m),Ip\n"
        "Roof parapet per 4 m,AR.3,12,16,1\n"
        "Hall ceiling,ceiling,9.6,12,1\n"
        "Emergency generator,generator,28,0,1.5\n"
        "Water tank,water tank,52,16,1\n"
        "Server on level 2,server,1.5,4,1\n",
    ),
}
