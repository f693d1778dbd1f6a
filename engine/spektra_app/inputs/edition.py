"""The edition that a command works under."""

from sni1726.editions import DEFAULT_EDITION, check_edition
from spektra_app.options import Options


def read_edition(options: Options) -> int:
    """The edition asked for: 2019 unless told."""
    return check_edition(options.text("edition") or DEFAULT_EDITION)
