"""The files that the engine writes: spectra for analysis programs, and CSV and XLSX tables."""

from .spectrum import CURVES, FORMS, ExportFile, spectrum_file

__all__ = ["CURVES", "FORMS", "ExportFile", "spectrum_file"]
