"""Explains a failure to the learner without giving away the fix."""
