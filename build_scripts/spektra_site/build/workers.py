"""Spread a build's steps over processes, and report how far each has come."""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from typing import Self, TypeVar

from sni1726.messages import Message

from ..project import BuildError

Progress = Callable[[Message, int, int], None]
"""Told the step under way, how many of its tasks are done, and how many it has."""

Task = Callable[[], object]
_Result = TypeVar("_Result")

_MOST_WORKERS = 4
"""Each holds the atlas in memory, and MkDocs, the longest step, uses two at most."""
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


class Workers:
    """Runs tasks, which must pickle, in a pool of processes or else in this one."""

    def __init__(self, progress: Progress | None, *, parallel: bool) -> None:
        self._progress = progress or (lambda step, done, total: None)
        cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
        self._pool = None
        self._unfinished: list[Task] = []
        if parallel and cores > 1:
            context = multiprocessing.get_context("spawn")
            self._pool = ProcessPoolExecutor(min(cores, _MOST_WORKERS), context, _follow_parent)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._pool:
            # After an error, tasks may still be writing into a folder that is about to be removed.
            self._pool.shutdown(wait=any(exception), cancel_futures=True)

    def run(
        self, step: Message, tasks: Sequence[Callable[[], _Result]], meanwhile: Task | None = None
    ) -> list[_Result]:
        """Run a step's tasks and return their results, in no fixed order, or raise the first error.

        ``meanwhile`` goes to the first worker that has nothing left to do, and only ``finish`` waits for it.
        """
        self._progress(step, 0, len(tasks))
        finishing = (task() for task in tasks)
        results = []
        try:
            if self._pool:
                futures = [self._pool.submit(task) for task in tasks]
                finishing = (each.result() for each in as_completed(futures))
            if meanwhile:
                self._unfinished.append(self._pool.submit(meanwhile).result if self._pool else meanwhile)
            for result in finishing:
                results.append(result)
                self._progress(step, len(results), len(tasks))
        except BrokenProcessPool as error:
            raise BuildError("A worker process ended abruptly; the machine may be out of memory.") from error
        return results

    def finish(self) -> None:
        """Wait for what was to be done meanwhile, and raise its error."""
        while self._unfinished:
            self._unfinished.pop()()


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end with it even if it is killed."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The workers fill the cores already. This runs before a task can load numpy.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Pages make millions of short-lived objects and few cycles, among records that stay to the end.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
