"""Make a user's text safe to use in file names and CSV cells."""

import hashlib
import re
import unicodedata


def slug(name: str) -> str:
    """A form of `name` that is safe in a file name.

    A short name of ASCII letters, digits, _ and - is unchanged. Any other name is reduced to ASCII,
    and gets a hash so that different names stay different.
    """
    if re.fullmatch(r"[A-Za-z0-9_-]{1,40}", name):
        return name
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    words = re.findall(r"[A-Za-z0-9]+", letters[:40])
    return "-".join([*words, hashlib.sha256(name.encode()).hexdigest()[:8]])


def cell(text: str) -> str:
    """A leading apostrophe stops a spreadsheet from running the cell as a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text
