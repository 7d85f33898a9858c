"""A material's name as drawings and suppliers write it: 301 Stainless Steel, SUS301, AISI 6150."""

import re

from springcli.errors import listed
from springcli.forms.inputs import Word

_STAINLESS = r"(?i)(?<![a-z])(stainless|ss|sst|sus|inox|edelstahl)(?![a-z])"
_FILLER = (
    r"(?i)(?<![a-z])(aisi|sae|astm|uns|en|din|jis|type|grade|alloy|steel|spring|wire|strip)(?![a-z])|[(),]"
)


class MaterialName(Word):
    stainless: tuple[str, ...] = ()  # the choices that may be called so

    def recognised(self, text: str) -> str | None:
        name, said_stainless = re.subn(_STAINLESS, " ", text)
        words = re.sub(_FILLER, " ", name).split()
        found = self._meaning(words)
        for split in range(1, 0 if found else len(words)):  # two names, as in "A228 music wire"
            if (first := self._meaning(words[:split])) and first == self._meaning(words[split:]):
                found = first
        return None if said_stainless and found not in self.stainless else found

    def advice(self, text: str) -> str:
        if re.search(_STAINLESS, text):
            return f"The stainless grades are {listed(self.stainless, 'and')}. {self._hint}"
        return super().advice(text)

    def _meaning(self, words: list[str]) -> str | None:
        name = "".join(words)
        return self.listed_as(name) or self.listed_as(f"{name} steel") or self.listed_as(f"{name} wire")
