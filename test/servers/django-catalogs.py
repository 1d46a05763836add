"""Prints, one line of JSON for each catalog of the installed Django, what gettext makes of it."""

import gettext
import io
import json
import re
import subprocess
from pathlib import Path

import django

COUNTS = [0, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 111, 1000000]


def filled(text, count):
    """The values that the text asks for, and the text as Python fills it with them."""
    names = re.findall(r"%\((\w+)\)", text)
    fields = re.findall(r"\{(\w+)\}", text)
    values = {name: count + at + 1 for at, name in enumerate(names + fields)}
    values["count"] = count
    # Python takes the space in a broken "%(name) word" for a flag, and garbles the word.
    if re.search(r"%\(\w+\) ", text):
        return None
    try:
        if names:
            text = text % values
        elif "%" in text:
            text = text % ((count,) * len(re.findall(r"%[^%]", text.replace("%%", ""))))
        return [values, text.format(*[count] * 9, **values)]
    except (KeyError, TypeError, ValueError):
        return None


for path in sorted(Path(django.__file__).parent.rglob("*.po")):
    # Some of Django's own compiled files are older than their source.
    compiled = subprocess.check_output(["msgfmt", "--output-file=-", path])
    translations = gettext.GNUTranslations(io.BytesIO(compiled))
    cases = {}
    for key, text in translations._catalog.items():
        if isinstance(key, tuple):
            counts = [
                n for n in COUNTS if (key[0], translations.plural(n)) in translations._catalog
            ]
            cases[key[0]] = [filled(translations.ngettext(key[0], "", n), n) for n in counts]
        elif key:
            cases[key] = [filled(text, 7)]
    print(json.dumps({"path": str(path), "locale": path.parts[-3], "cases": cases}))
