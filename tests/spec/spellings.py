"""After a change to a list of choices in the schema, run `python -m tests.spec.spellings`."""

import json
import re

from rcspec import resources
from rcspec.spec.scalars import SPELLINGS, TRUTH

PATH = resources.folder("schemas") / "rcspec.schema.json"
_LIST = r'"enum": (\[[^]]*\])'
_CHOICES = rf'"anyOf": \[\{{{_LIST}\}}, \{{"type": "string", "pattern": "[^"]*"\}}\]|{_LIST}'


def pattern(words):
    """In either case and with any separators. Text that is not ASCII is left to the reader."""

    def spelt(word):
        letters = re.sub(r"(?<=\w)[-_](?=\w)", "", word)
        return "[-_ ]*".join(
            f"[{c.upper()}{c.lower()}]" if c.isalpha() else c if c.isdigit() else f"[{c}]"
            for c in letters
        )

    return f"^ *({'|'.join(map(spelt, words))}) *$|[^ -~]"


def with_spellings(text):
    def choices(found):
        listed = found[1] or found[2]
        words = json.loads(listed)
        others = [word for word, meant in SPELLINGS.items() if meant in words]
        is_grade = isinstance(words[0], int)
        loose = "|".join(map(str, words)) if is_grade else pattern(words + others)
        return f'"anyOf": [{{"enum": {listed}}}, {{"type": "string", "pattern": "{loose}"}}]'

    words = pattern(TRUTH).replace("[-_ ]*", "")
    truth = f'"type": ["boolean", "string"], "pattern": "{words}"'
    text = re.sub(r'"type": "boolean"', truth, re.sub(_CHOICES, choices, text))
    number = r'"type": ["\1", "string"], "pattern": "[0-9]|[^ -~]"'
    return re.sub(r'"type": "(number|integer)"', number, text)


if __name__ == "__main__":
    PATH.write_text(with_spellings(PATH.read_text(encoding="utf-8")), encoding="utf-8")
