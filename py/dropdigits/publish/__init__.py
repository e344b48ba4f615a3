"""Recordings, markup and exported files, for putting a figure into a course."""
