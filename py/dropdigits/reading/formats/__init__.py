"""Texts that hold more than elements: the layouts of online judges, tables and code."""
