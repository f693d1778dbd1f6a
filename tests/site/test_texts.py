"""The site's texts, which share one catalogue with the engine's."""

import re
from collections import Counter

from catalogues import ENGINE, texts

from spektra_site.bundle.toolchain import WEB


def test_no_code_has_two_texts():
    """The first package to have a code wins, so a second text of that code would never be shown."""
    codes = Counter(code for _, code, _ in texts((*ENGINE, "spektra_site.texts")))
    assert len(codes) > 1000
    assert [code for code, count in codes.items() if count > 1] == []


def test_a_script_writes_each_text_where_it_says_it():
    """Only the map's layers hold pairs, which the build hands them."""
    scripts = (WEB / "src").rglob("*.ts")
    holders = {path.name for path in scripts if re.search(r"\btype Text\b", path.read_text(encoding="utf-8"))}
    assert holders == {"language.ts", "layers.ts"}
