"""A stub for a module that no view uses, but in which Pyodide looks up names at startup."""


def __getattr__(name: str) -> type:
    if name.startswith("__"):
        raise AttributeError(name)
    return NotImplementedError
