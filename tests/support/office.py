"""What the tests of queries, batches, sweeps and plots share."""
import csv
import io
import json
import math
import urllib.parse

from service import DISC, ROOT

EXAMPLES = ROOT / "examples" / "office"
SAG = "max_deflection.value"
FACTOR = "critical.load_factor"

LINEAR_DISC = {**DISC, "theory": "linear"}
STEEL = {"thickness": 1, "E": 200000, "nu": 0.3}
PANEL = {"units": "mm", "length": 2000, "width": 1000, "edges": "simply-supported",
         "section": {"thickness": 10, "E": 210000, "nu": 0.3}, "load": {"compression_x": 400}}
CAP = {"units": "mm", "radius": 100, "rise": 5, "edge": "clamped", "section": STEEL, "load": {"pressure": 0.1}}
SPRING = {"units": "mm", "radius": 50, "inner_radius": 25, "rise": 2, "edge": "simply-supported", "section": STEEL,
          "load": {"ring_forces": [{"radius": 25, "total": 100}]}}

# A request that each analysis can solve.
REQUESTS = {
    "circular-plate/bending": DISC,
    "circular-plate/buckling": {**DISC, "edge": "clamped-sliding", "load": {"edge_compression": 10}},
    "circular-plate/path": DISC,
    **{f"spherical-cap/{question}": CAP for question in ("bending", "buckling", "path")},
    **{f"shallow-cone/{question}": SPRING for question in ("bending", "buckling", "path")},
    "rectangular-plate/bending": {**PANEL, "theory": "linear", "load": {"pressure": 0.001}},
    "rectangular-plate/buckling": PANEL,
}


def clamped_sag(thickness=1, radius=100, pressure=0.2, modulus=200000, nu=0.3):
    """q a^4 / (64 D), in mm and MPa."""
    return pressure * radius**4 * 12 * (1 - nu**2) / (64 * modulus * thickness**3)


def panel_load(thickness=10, width=1000):
    """4 pi^2 D / b^2 in N/mm, of a simply supported steel panel whose length is a multiple of its width."""
    return 4 * math.pi**2 * 210000 * thickness**3 / (12 * 0.91) / width**2


def flatten(node, path=""):
    """A request's values under their dotted names."""
    if not isinstance(node, (dict, list)):
        return {path: node}
    items = node.items() if isinstance(node, dict) else enumerate(node)
    return {name: value for key, item in items for name, value in flatten(item, f"{path}.{key}".lstrip(".")).items()}


def url(route, request, **options):
    return f"/v1/{route}?" + urllib.parse.urlencode({**flatten(request), **options})


def text_of(reply):
    assert reply.status == 200, reply.raw[:600]
    return reply.raw.decode(reply.headers.get_content_charset("utf-8")).removeprefix("\ufeff")


def rows_of(reply, delimiter=","):
    text = text_of(reply)
    if text.startswith("sep="):
        text = text.split("\n", 1)[1]
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=delimiter))


def refusal(reply, status=422):
    """The errors of a reply that must be a refusal, as text to search."""
    assert reply.status == status, reply.raw[:600]
    return json.dumps(reply.json["errors"], ensure_ascii=False).replace('\\"', '"')
