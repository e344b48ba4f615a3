"""Prints one line per measurement."""


def _line(name, figures, met):
    print(f"  {name:<44} {figures}{'' if met else '   MISSED'}", flush=True)


def ratio(name, ours, baseline, limit, unit="ms"):
    figures = f"{ours:9.2f} / {baseline:8.2f} {unit} = {ours / baseline:5.2f}×  (at most {limit}×)"
    _line(name, figures, ours <= limit * baseline)


def amount(name, ours, limit, unit):
    _line(name, f"{ours:9,.2f} {unit}  (at most {limit:,})", ours <= limit)
