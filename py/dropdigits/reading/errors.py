"""The exception for input that cannot be used."""

from collections.abc import Mapping

from ..words import Phrase


class InputError(ValueError):
    """Input that cannot be used. The message is a catalogue key and its values.

    `field` names the setting that is wrong. `offer` is settings that would work instead.
    """

    def __init__(
        self,
        key: str,
        field: str = "digits",
        offer: Mapping[str, str] | None = None,
        **values: object,
    ) -> None:
        super().__init__(key)
        self.phrase, self.field, self.offer = Phrase(key, values), field, offer

    def __str__(self) -> str:
        return str(self.phrase)
