#!/usr/bin/env python3
"""Sizes a lid for deflection and for stress, then picks the thinnest stock plate that passes both.

usage: thinnest_plate.py [ADDRESS]
"""
import json
import sys
import urllib.error
import urllib.request
from typing import Any

SOLVE = "circular-plate/bending"
LID = {"units": "mm", "radius": 400, "edge": "simply-supported",
       "section": {"E": "210 GPa", "nu": 0.3}, "load": {"pressure": "0.5 bar"}}
LIMITS = {"max_deflection.value": 2, "max_stress.value": 60}  # mm, MPa
STOCK = [6, 8, 10, 12, 15, 20, 25]  # mm


def post(address: str, route: str, body: dict[str, Any]) -> Any:
    try:
        with urllib.request.urlopen(f"{address}/v1/{route}", json.dumps(body).encode()) as reply:
            return json.load(reply)
    except urllib.error.HTTPError as refusal:
        sys.exit("\n".join(error["detail"] for error in json.load(refusal)["errors"]))


def main(address: str = "http://127.0.0.1:8080") -> None:
    for path, limit in LIMITS.items():
        sized = post(address, "size", {"solve": SOLVE, "request": LID, "vary": "section.thickness",
                                       "between": [3, 50], "target": {path: limit}})
        print(f"{path} = {limit} needs {sized['value']:.2f} {sized['unit']}")

    table = post(address, "sweep", {"solve": SOLVE, "request": LID, "vary": {"section.thickness": STOCK},
                                    "select": list(LIMITS)})
    for row in (dict(zip(table["columns"], values)) for values in table["rows"]):
        if not row["error"] and all(abs(row[path]) <= limit for path, limit in LIMITS.items()):
            print(f"use {row['section.thickness']} mm; warnings: {', '.join(row['warnings']) or 'none'}")
            return
    sys.exit("no stock plate passes")


if __name__ == "__main__":
    main(*sys.argv[1:])
