"""Runs the modules bench_NAME.py beside this file, or the named ones, and prints their rows as one table."""
import importlib
import sys
from pathlib import Path

HEADER = ("what", "plated", "peer", "result", "target")


def main(wanted):
    known = sorted(file.stem.removeprefix("bench_") for file in Path(__file__).parent.glob("bench_*.py"))
    if set(wanted) - set(known):
        sys.exit("The benchmarks are: " + " ".join(known))
    rows = [HEADER]
    for name in wanted or known:
        print(f"measuring {name}", file=sys.stderr)
        rows += importlib.import_module("bench_" + name).measure()
    widths = [max(map(len, column)) for column in zip(*rows)]
    rows.insert(1, ["-" * width for width in widths])
    for row in rows:
        print("| " + " | ".join(cell.ljust(width) for cell, width in zip(row, widths)) + " |")


if __name__ == "__main__":
    main(sys.argv[1:])
