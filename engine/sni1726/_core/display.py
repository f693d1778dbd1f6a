"""How a result shows itself: a short ``repr``, and in a notebook a table with its working."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar


class Shown:
    """The base of a result. A dataclass that has it must say ``repr=False``.

    ``SHOWN`` maps the main attributes to their units. The notebook's table adds what the result has of
    ``evidence``, ``notes`` and ``steps``; the last may be an attribute or a method.

    >>> class Shear(Shown):
    ...     SHOWN = {"v": "kN", "kds": "", "theta": ""}
    ...     v, kds, theta = 1680.776, "D", None
    >>> Shear()
    <Shear v=1681 kN, kds='D'>
    """

    __slots__ = ()
    SHOWN: ClassVar[Mapping[str, str]] = {}

    def __repr__(self) -> str:
        figures = ", ".join(f"{name}={value}" for name, value in self._figures(quoted=True).items())
        return f"<{type(self).__name__} {figures}>"

    def _repr_html_(self) -> str:
        from .notebook import as_html

        return as_html(self, self._figures(quoted=False))

    def _figures(self, *, quoted: bool) -> dict[str, str]:
        """The main attributes that apply, rounded, with their units. An open verdict is shown too."""
        figures = {}
        for name, unit in self.SHOWN.items():
            value = getattr(self, name)
            if isinstance(value, float):
                figures[name] = f"{value:{'.4g' if abs(value) < 1000 else '.0f'}} {unit}".rstrip()
            elif value is not None or name == "permitted":
                figures[name] = f"{repr(value) if quoted else value} {unit}".rstrip()
        return figures
