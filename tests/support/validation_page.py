"""Rewrites the tables of docs/validation.md from runs of the binary, and leaves the prose as it is."""
import re
from collections.abc import Callable

from service import ROOT, serving
from validation_tables import TABLES

PAGE = ROOT / "docs" / "validation.md"


def table_pattern(name: str) -> re.Pattern:
    """Matches the rows under a table's marker."""
    return re.compile(rf"(?<=<!-- table: {name} -->\n\n)(\|.*\n)*")


def render(name: str, solve: Callable) -> str:
    header, *rows = TABLES[name](solve)
    return "".join("| " + " | ".join(map(str, row)) + " |\n" for row in (header, ["---"] * len(header), *rows))


def main() -> None:
    page = PAGE.read_text()
    with serving() as client:
        for name in TABLES:
            page = table_pattern(name).sub(render(name, client.solve), page, count=1)
    PAGE.write_text(page)


if __name__ == "__main__":
    main()
