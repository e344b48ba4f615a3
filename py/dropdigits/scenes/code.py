"""The code exercise. It has no scenes: the page sends the learner's code to the judge."""

from .run import View
from .stepper_types import SteppedRun

VIEW = View(
    start=None,
    files=("judge", "library", "editor"),
    scored=True,
    saves_code=True,
    types=(SteppedRun,),
)
