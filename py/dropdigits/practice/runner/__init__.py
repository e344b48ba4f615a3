"""Loads a learner's code and runs it under limits, counting what it costs."""
