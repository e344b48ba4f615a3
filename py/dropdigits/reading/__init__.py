"""Parse the text that people type, paste and save into a puzzle."""
