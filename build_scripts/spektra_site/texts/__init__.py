"""What the site says, in Indonesian and English: a part of the engine's catalogue, a module a topic."""

from __future__ import annotations

from sni1726.messages import InputError, Language, Message, add_catalogue, in_language, topic_texts

_PAGES = f"{__name__}.pages"
add_catalogue(_PAGES)
add_catalogue(__name__)

Text = Message
"""A message. Importing it from here makes sure that the site's topics are in the catalogue."""


def refusal(code: str, field: str, /, **values: object) -> InputError:
    """An input error whose message is among the site's texts."""
    return InputError(code, field=field, **values)


def catalogue(topic: str, language: Language) -> dict[str, str]:
    """A topic's strings by code, unfilled, for scripts to use."""
    texts = topic_texts(_PAGES, topic) or topic_texts(__name__, topic)
    return {code: in_language(words, language) for code, words in texts.items()}
