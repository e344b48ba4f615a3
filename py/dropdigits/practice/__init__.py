"""The two exercises: predicting the next step, and writing a `solve` of one's own.

    prediction   why a predicted step is wrong, and puzzles made from seeds
    submission   one press of Run: the verdict from `judge`, with a hint from `hints`
    hints/       explain a failure
    stepper/     record a call line by line
    judge/       search for a failure
    runner/      load and run the code

A module imports only from those below it in this list.
"""
