"""The version number. The wheel's metadata is read from here."""

__version__ = "1.3.0"
