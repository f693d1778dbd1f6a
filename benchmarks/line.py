"""A new browser, and a line to it that counts its bytes.

The line is slowed at the server, since a browser's own throttling leaves out the downloads of workers.
"""

from __future__ import annotations

import os
import shutil
import socket
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, BrowserContext, Playwright

from spektra_site.serve import make_server

SLOW_ROUND_TRIP = 0.04
"""Seconds added to each request on a slow line."""

_QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def launch(playwright: Playwright) -> Browser:
    """A Chromium with an empty cache."""
    return playwright.chromium.launch(executable_path=_chromium(), args=_QUIET)


def reopen(playwright: Playwright, profile: Path) -> BrowserContext:
    """A Chromium that has what earlier ones stored in ``profile``, and nothing in its memory."""
    return playwright.chromium.launch_persistent_context(profile, executable_path=_chromium(), args=_QUIET)


def _chromium() -> str | None:
    """That of SPEKTRA_CHROMIUM, else the one on PATH, else Playwright's."""
    return shutil.which(os.environ.get("SPEKTRA_CHROMIUM") or "chromium")


class Line:
    """One line that all connections share. It counts what it carries, headers included."""

    PACKET = 16_384

    def __init__(self, mbit: float | None) -> None:
        self.mbit = mbit
        self.sent = 0
        self._free_at = 0.0
        self._lock = threading.Lock()

    def carry(self, connection: socket.socket, data: bytes) -> None:
        for start in range(0, len(data), self.PACKET):
            packet = data[start : start + self.PACKET]
            with self._lock:
                self.sent += len(packet)
                takes = len(packet) * 8 / (self.mbit * 1e6) if self.mbit else 0
                arrives = self._free_at = max(self._free_at, time.perf_counter()) + takes
            time.sleep(max(0, arrives - time.perf_counter()))
            connection.sendall(packet)


class _Connection:
    """A socket whose output goes over a line."""

    def __init__(self, connection: socket.socket, line: Line) -> None:
        self._connection, self._line = connection, line

    def sendall(self, data: bytes) -> None:
        self._line.carry(self._connection, data)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._connection, name)


@contextmanager
def served(folder: Path, line: Line) -> Iterator[str]:
    """Serve a folder over a line, and give its address."""
    with make_server(folder) as server:

        def answer(connection: socket.socket, peer: Any) -> None:
            if connection.recv(1, socket.MSG_PEEK):
                time.sleep(SLOW_ROUND_TRIP if line.mbit else 0)
                server.RequestHandlerClass(_Connection(connection, line), peer, server)

        server.finish_request = answer  # type: ignore[assignment]
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/"
        server.shutdown()
