"""The code exercise. It has no scenes: the page hands the learner's code to the judge."""

from .run import View
from .stepper_types import Watched

VIEW = View(start=None, files=("library", "editor"), scored=True, types=(Watched,))
