"""A rectangle's stress peaks never leave out a corner in silence."""
import pytest

from service import DISC, warning_codes

SPRUNG = {"transverse": "fixed", "rotation": "free", "in_plane": 500}
CANTILEVER = {"x0": "clamped", "x1": "free", "y0": "free", "y1": "free"}


@pytest.mark.parametrize("edges, codes", [("pinned", set()), (SPRUNG, {"corner-left-out"}),
                                          (CANTILEVER, {"singular-stress"})])
def test_a_corner_that_is_left_out_is_warned_of(client, edges, codes):
    reply = client.solve("rectangular-plate/bending", {
        "units": "mm", "length": 120, "width": 100, "edges": edges, "section": DISC["section"],
        "load": {"pressure": 1e-3}, "tolerance": 1e-2, "points": 0})
    assert warning_codes(reply) & {"corner-left-out", "singular-stress"} == codes
    assert bool(reply["max_stress"]["excluded_radius"]) == bool(codes)
