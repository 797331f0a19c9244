"""Each published method against the default engine, on seeded random problems within its scope.

METHOD_PROBLEMS sets how many each method gets."""
import os
from random import Random

import numpy as np
import pytest

from method_problems import MAKERS
from service import warning_codes

COUNT = int(os.environ.get("METHOD_PROBLEMS", 100))
UNDER_SANITIZERS = 8
PRINTED = 2e-9  # replies carry ten digits
UNPROMISED = 5e-3  # of a curve's peak, for values that the tolerance does not govern


def assert_close(ours, theirs, room, what):
    assert (ours is None) == (theirs is None), what
    assert ours is None or abs(ours - theirs) <= room * max(abs(ours), abs(theirs)), (what, ours, theirs, room)


def assert_same_curve(ours, theirs, floor, what):
    ours, theirs = np.array(ours, dtype=float), np.array(theirs, dtype=float)
    assert (np.isnan(ours) == np.isnan(theirs)).all(), what
    assert np.nanmax(abs(ours - theirs)) <= UNPROMISED * max(np.nanmax(abs(theirs)), floor), what


def reactions(reply):
    return [reply["reactions"]["edge"], reply["reactions"]["inner_edge"], *(reply["reactions"]["ring_supports"] or [])]


def compare_bending(ours, theirs, room, request):
    for name in ("max_deflection", "max_stress"):
        assert_close(ours[name]["value"], theirs[name]["value"], room, name)
        assert_close(ours["linear"][name], theirs["linear"][name], UNPROMISED, "linear " + name)
    for name, curve in theirs["profile"].items():
        floor = 1e-3 * theirs["max_stress"]["value"] / (request["radius"] if "stress" not in name else 1)
        assert_same_curve(ours["profile"][name], curve, floor * 1e-3, name)
    assert_same_curve(reactions(ours), reactions(theirs), 1e-3, "reactions")
    events = {"snapped-through", "buckled"}
    assert warning_codes(ours) & events == warning_codes(theirs) & events


def compare_limit(ours, theirs, room, what):
    assert_close(ours and ours["load_factor"], theirs and theirs["load_factor"], room, what)
    assert_close(ours and ours["deflection"], theirs and theirs["deflection"], 4 * UNPROMISED, what)


def compare_buckling(ours, theirs, room, request):
    if "snap_through" in theirs:
        compare_limit(ours["snap_through"], theirs["snap_through"], room, "snap_through")
        compare_limit(ours["snap_back"], theirs["snap_back"], 100 * room, "snap_back")
        return
    assert ours["critical"]["kind"] == theirs["critical"]["kind"]
    for mode, other in zip(ours["modes"], theirs["modes"], strict=True):
        assert_close(mode["load_factor"], other["load_factor"], room, "load_factor")
    if theirs["critical"]["kind"] == "bifurcation":
        shapes = [np.ravel(reply["modes"][0]["shape"]["deflection"]) for reply in (ours, theirs)]
        assert min(abs(shapes[0] - sign * shapes[1]).max() for sign in (1, -1)) < 0.1


def compare_path(ours, theirs, room, request):
    largest = max(map(abs, theirs["path"]["load_factor"]))
    for stop, other in zip(ours["at"], theirs["at"], strict=True):
        assert stop["load_factor"] == pytest.approx(other["load_factor"], rel=room, abs=room * largest / 100)
        assert_close(stop["deflection"], other["deflection"], room, "deflection")
        assert_close(stop["max_von_mises"], other["max_von_mises"], UNPROMISED, "max_von_mises")
    for point, other in zip(ours["limit_points"], theirs["limit_points"], strict=True):
        assert point["load_factor"] == pytest.approx(other["load_factor"], rel=room, abs=room * largest / 100)
    for name in ("load_factor", "deflection"):
        assert_same_curve(*([reply["path"][name][i] for i in (0, -1)] for reply in (ours, theirs)), 0, name)


COMPARE = {"bending": compare_bending, "buckling": compare_buckling, "path": compare_path}


@pytest.mark.parametrize("method", MAKERS)
@pytest.mark.parametrize("seed", [pytest.param(seed, marks=[pytest.mark.release_only] * (seed >= UNDER_SANITIZERS))
                                  for seed in range(COUNT)])
def test_method_agrees_with_the_default_engine(client, method, seed):
    route, request = MAKERS[method](Random(f"{method} {seed}"))
    request.update(units="mm", points=9)
    ours, theirs = client.solve(route, dict(request, method=method)), client.solve(route, request)
    room = ours["accuracy"]["estimated_error"] + theirs["accuracy"]["estimated_error"] + PRINTED
    assert ours["accuracy"]["method"] == method != theirs["accuracy"]["method"]
    assert room < 5e-3
    COMPARE[route.split("/")[1]](ours, theirs, room, request)
