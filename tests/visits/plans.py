"""Which combinations of view, place, screen and input to visit."""

from itertools import chain, combinations, islice, product
from typing import NamedTuple

from dropdigits.scenes import VIEWS
from dropdigits.words import LANGUAGES

# Width and height. Any screen narrower than a laptop's is touched.
SCREENS = {
    "small phone": (320, 568),
    "small phone sideways": (568, 320),
    "phone": (360, 740),
    "phone sideways": (800, 360),
    "tablet": (768, 1024),
    "tablet sideways": (1024, 768),
    "laptop": (1280, 720),
    "projector": (1920, 1080),
}
WORDS = ["pear", "apple", "fig", "plum", "cherry", "kiwi", "mango", "école", "watermelon"]
CHINESE = ["山", "苹果", "香蕉", "葡萄", "西红柿", "大学生", "人工智能"]
# For each kind of input, how to make one element.
ELEMENTS = {
    "digits": lambda random: str(random.randrange(10)),
    "three digits": lambda random: str(random.randrange(100, 1000)),
    "four digits": lambda random: str(random.randrange(1000, 10_000)),
    "decimals": lambda random: f"{random.uniform(-9, 99):.{random.randint(1, 2)}f}",
    "words": lambda random: random.choice(WORDS),
    "Chinese words": lambda random: random.choice(CHINESE),
}
CHOICES = {
    "view": [*VIEWS, "own puzzle"],  # The last is `predict` with seed="learner".
    "place": ["page", "element", "iframe", "standalone", "offline", "lesson", "present"],
    "screen": list(SCREENS),
    "kind": list(ELEMENTS),
    "lang": list(LANGUAGES),
    "source": ["live", "recorded"],
    "length": ["short", "long"],
    "goal": ["largest", "smallest"],
}
NEEDS_PYTHON = ("code", "own puzzle")


class Plan(NamedTuple):
    view: str
    place: str
    screen: str
    kind: str
    lang: str
    source: str
    length: str
    goal: str

    def exists(self):
        """Whether the product offers this combination."""
        if self.view in NEEDS_PYTHON and self.source == "recorded":
            return False
        if self.place == "lesson":  # Its figures bring their own input, and their recordings.
            given = (self.kind, self.length, self.goal) == ("digits", "short", "largest")
            is_live = self.source == "live"
            return given and self.view != "own puzzle" and is_live == (self.view == "code")
        if self.place == "present":
            return self.view != "code"
        return self.place != "standalone" or self.source == "recorded"

    def tuples(self, strength):
        return set(combinations(zip(self._fields, self, strict=True), strength))

    def puzzle(self, random):
        """The text and k of some input that this plan's view takes."""
        longest = 70 if self.view in ("zipper", "spec", "predict") else 24
        n = random.randint(3, 9) if self.length == "short" else random.randint(12, longest)
        elements = [ELEMENTS[self.kind](random) for _ in range(n)]
        if self.kind == "digits":
            return "".join(elements), random.randint(1, n - 2)
        # With spaces alone, numbers of three digits could be one number in groups.
        text = f"[{', '.join(elements)}]" if self.kind == "three digits" else " ".join(elements)
        return text, random.randint(1, n - 2)


def every_plan():
    return [plan for plan in map(Plan._make, product(*CHOICES.values())) if plan.exists()]


def covering(strength, random):
    """Few plans, in which every choice (strength 1) or pair of choices (2) occurs."""
    plans, chosen, covered = every_plan(), [], set()
    random.shuffle(plans)
    unseen, candidates = iter(plans), []

    def gain(plan):
        return len(plan.tuples(strength) - covered)

    while candidates := list(islice(filter(gain, chain(candidates, unseen)), 1000)):
        chosen.append(max(candidates, key=gain))
        covered |= chosen[-1].tuples(strength)
    return chosen
