"""Every text of a package, whichever of its catalogues holds it."""

import importlib
import pkgutil

ENGINE = ("sni1726.messages", "spektra_app.messages")


def texts(packages=ENGINE):
    """Each text as (topic, code, words)."""
    for package in packages:
        for found in pkgutil.walk_packages(importlib.import_module(package).__path__, f"{package}."):
            for code, words in getattr(importlib.import_module(found.name), "TEXTS", {}).items():
                yield found.name.rpartition(".")[2], code, words
