"""``python -m spektra_site.releases``: freeze the current data version."""

import argparse
import sys

from spektra_atlas.releases import RELEASES, data_identity
from spektra_atlas.version import DATA_VERSION

from ..project import BuildError
from .freeze import freeze

if __name__ == "__main__":
    argparse.ArgumentParser(
        prog="python -m spektra_site.releases",
        description=f"Freeze the figures as data version {DATA_VERSION}. A frozen version is never replaced.",
    ).parse_args()
    try:
        freeze(RELEASES / DATA_VERSION)
    except BuildError as error:
        sys.exit(str(error))
    print(f"Froze data version {DATA_VERSION}, checksum {data_identity()[1]}.")
    print(f"Commit {RELEASES / DATA_VERSION}")
