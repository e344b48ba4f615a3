"""Five expected runs, as (digits, k, rules, result), shared by the unit and browser tests."""

TRACES = [
    (
        "619288375",
        6,
        "push push pop pop push push pop push push push pop push push drop reverse done",
        "988",
    ),
    ("6782334", 3, "push pop push pop push push pop reverse done", "8334"),
    ("98765", 2, "push push push push push drop reverse done", "987"),
    ("12", 2, "push pop push drop reverse done", ""),
    ("12", 0, "reverse done", "12"),
]
