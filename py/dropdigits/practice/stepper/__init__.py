"""Records one call of a learner's function line by line, and finds the first wrong step."""
