"""The site's texts, which share one catalogue with the engine's."""

from collections import Counter

from catalogues import ENGINE, texts


def test_no_code_has_two_texts():
    """The first package to have a code wins, so a second text of that code would never be shown."""
    codes = Counter(code for _, code, _ in texts((*ENGINE, "spektra_site.texts")))
    assert len(codes) > 1000
    assert [code for code, count in codes.items() if count > 1] == []
