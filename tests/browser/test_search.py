"""The site's search box answers as the engine does."""

import random

from spektra_atlas.lookup import locator

TYPED = (
    *("Tanggerang", "Kerawang", "Gersik", "Seleman", "Pdaang", "Depok Sleman", "p", "pal", "bandung"),
    *("Grogol", "Jakarta", "jogja", "Bali", "IKN", "Puncak", "Kota Sigi", "kota baru", "Bogor (Kota)"),
    *("Kec. Cugenang Kab. Cianjur", "coblong, kota b", "Kampung Baru Medan", "Desa Cikarang"),
    *("Wamena, Papua", "Sleman Regency", "Jl. Asia Afrika No. 8, Braga, Sumur Bandung, Kota Bandung 40111"),
    *("32.7", "3273", "91.09", "32.05.35.2004", "Berlin", "東京", ","),
)
_SEARCH = """async (texts) => {
    const search = new Search("sites");
    const found = [];
    for (const text of texts) {
        let last;
        for await (last of search.suggest(text));
        found.push(last.places.map(({code}) => code));
    }
    return found;
}"""


def mistyped(count):
    """Names of regions, kecamatan and villages: whole, begun, with a slip, or with their region."""
    seeded, areas = random.Random(5), locator().gazetteer
    for _ in range(count):
        code = seeded.choice(list(seeded.choice([areas.regions, areas.districts])))
        code += ".2001" if len(code) == 8 and seeded.random() < 0.5 and areas.exists(f"{code}.2001") else ""
        own, *_, region = [*areas.location(code).name.split(", "), areas.regions[code[:5]].name]
        name = own.partition(" ")[2]
        at = seeded.randrange(len(name))
        slips = [name[:at] + name[at + 1 :], name[:at] + "e" + name[at:], name[: max(at, 3)]]
        yield seeded.choice([own, name, *slips, f"{name}, {region}", f"{name} {region.partition(' ')[2]}"])


def test_the_box_offers_what_the_engine_does_in_the_same_order(engine_page):
    texts = [*TYPED, *mistyped(150)]
    found = dict(zip(texts, engine_page.evaluate(_SEARCH, texts), strict=True))
    assert found == {text: [place.code for place in locator().search(text, 8)] for text in texts}
