"""Find a Chromium for the browser tests. Run as a script, it installs Playwright's if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Playwright, sync_playwright

# The headless shell comes first, since it opens a page in less than half the time.
NAMES = (
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "chrome",
    "msedge",
)
ADVICE = (
    "The browser tests need Chromium, and none could be found or installed. Install it with your system's "
    "package manager (Debian: apt install chromium-headless-shell), "
    "or set SPEKTRA_CHROMIUM to its path."
)


def find_chromium(playwright: Playwright) -> str | None:
    """The path of SPEKTRA_CHROMIUM, else of a Chromium on PATH, else of Playwright's own."""
    for name in (os.environ.get("SPEKTRA_CHROMIUM"), *NAMES):
        if name and (path := shutil.which(name)):
            return path
    own = playwright.chromium.executable_path
    return own if Path(own).is_file() else None


def main() -> None:
    with sync_playwright() as playwright:
        if find_chromium(playwright):
            return
    if subprocess.run([sys.executable, "-m", "playwright", "install", "--no-shell", "chromium"]).returncode:
        sys.exit(ADVICE)


if __name__ == "__main__":
    main()
