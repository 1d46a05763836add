"""SQLite's `icontains` ignores the case of ASCII letters only. Others need none of this."""

from unicodedata import normalize

from django.db.models import BooleanField, F, Func, Value


def name_contains(search: str) -> Func:
    """For `Äp`, the condition that the name matches `*[Ää][Pp]*`."""

    def any_case(letter: str) -> str:
        cases = {it for it in (letter, letter.lower(), letter.upper()) if len(it) == 1}
        return f"[{''.join(cases)}]" if len(cases) > 1 or letter in "*?[" else letter

    pattern = f"*{''.join(map(any_case, normalize('NFC', search)))}*"
    return Func(Value(pattern), F("name"), function="GLOB", output_field=BooleanField())
