"""Physical laws, each on generated round problems."""
import math

import pytest

from round_problems import SHAPES, round_problem
from service import warning_codes

BENDING = [f"{shape}/bending" for shape in SHAPES]
UNSTRESSED = ("preload", "pretension", "theory")


def problems(analysis, without=(), keep=lambda request: True, count=5):
    """The first generated problems that suit a law."""
    drawn = ({key: value for key, value in round_problem(analysis, seed).items() if key not in without}
             for seed in range(5000, 6000))
    suited = (request for request in drawn if keep(request))
    return [{**next(suited), "tolerance": 1e-8} for _ in range(count)]


def is_thin(request):
    return request["section"].get("shear_deformation") is False


def has_plain_pressure(request):
    return list(request["load"]) == ["pressure"] and isinstance(request["load"]["pressure"], float)


def peaks(reply):
    return [reply["max_deflection"]["value"], reply["max_stress"]["value"]]


@pytest.mark.parametrize("analysis", BENDING)
def test_reactions_balance_the_loads(client, analysis):
    for request in problems(analysis, ["preload"], lambda drawn: has_plain_pressure(drawn) and is_thin(drawn)
                            and "foundation" not in drawn):
        hole = request["inner_radius"] if request.get("hole") == "open" else 0
        force = request["load"]["pressure"] * math.pi * (request["radius"] ** 2 - hole ** 2)
        request["load"]["ring_forces"] = [{"radius": 0.97 * request["radius"], "total": 0.1 * force}]
        held = client.solve(analysis, request)["reactions"]
        assert held["edge"] + (held["inner_edge"] or 0) + sum(held["ring_supports"]) == pytest.approx(1.1 * force, 1e-7)


@pytest.mark.parametrize("analysis", BENDING)
def test_a_small_load_gives_the_linear_answer(client, analysis):
    for request in problems(analysis, UNSTRESSED, has_plain_pressure):
        linear = peaks(client.solve(analysis, {**request, "theory": "linear"}))
        small = client.solve(analysis, {**request, "load": {"pressure": 1e-12 * request["load"]["pressure"]}})
        assert [1e12 * peak for peak in peaks(small)] == pytest.approx(linear, rel=1e-7, abs=0)
        assert [1e12 * peak for peak in small["linear"].values()] == pytest.approx(linear, rel=1e-6, abs=0)


@pytest.mark.parametrize("analysis", BENDING)
def test_a_force_here_deflects_there_as_a_force_there_deflects_here(client, analysis):
    for request in problems(analysis):
        def influence(loaded, read):
            inner = request.get("inner_radius", 0)
            ring = {"radius": inner + (request["radius"] - inner) * loaded / 10, "total": 1}
            request.pop("preload", None)
            replies = [client.solve(analysis, {**request, "theory": "linear", "points": 11,
                                               "load": {"ring_forces": [{**ring, "total": sign * force}]}})
                       for sign in (1, -1)]
            return replies[0]["profile"]["deflection"][read] - replies[1]["profile"]["deflection"][read]

        force = 1e9 * request["radius"] ** 2
        assert influence(2, 7) == pytest.approx(influence(7, 2), abs=1e-7 * influence(7, 7))


@pytest.mark.parametrize("analysis", BENDING[:2] + ["circular-plate/buckling"])
def test_a_sandwich_with_a_stiff_core_is_the_thin_wall_of_equal_stiffness(client, analysis):
    def is_plain(request):
        section = request["section"]
        return (is_thin(request) and all(isinstance(section[key], float) for key in ("thickness", "E"))
                and not {"center_force", "temperature_difference"} & set(request["load"]))

    for request in problems(analysis, ["preload", "initial_deflection"],
                            lambda drawn: is_plain(drawn) and 0 not in drawn.get("ring_supports", [])):
        # Faces of a tenth of the thickness, five times as stiff, and 1 / sqrt(3) of it apart.
        solid = request["section"]
        h = solid["thickness"]
        sandwich = {"type": "sandwich", "core": {"thickness": h / math.sqrt(3) - h / 10, "G": 1e7 * solid["E"]},
                    "face": {"thickness": h / 10, "E": 5 * solid["E"], "nu": solid["nu"], "alpha": solid["alpha"]}}
        thin, stiff = (client.solve(analysis, {**request, "tolerance": 1e-6, "section": section})
                       for section in (solid, sandwich))
        key, field = ("critical", "load_factor") if "buckling" in analysis else ("max_deflection", "value")
        assert (stiff[key] and stiff[key][field]) == (thin[key] and pytest.approx(thin[key][field], rel=1e-4, abs=0))


@pytest.mark.parametrize("shape", SHAPES[1:])
def test_a_shell_of_no_rise_is_the_plate(client, shape):
    for request in problems("circular-plate/bending"):
        plate = client.solve("circular-plate/bending", request)
        shell = client.solve(f"{shape}/bending", {**request, "rise": 0})
        assert peaks(shell) == pytest.approx(peaks(plate), rel=1e-7, abs=0)
    # A shell is followed along its path, and a plate is an eigenproblem: two ways to one number.
    for request in problems("circular-plate/buckling", ["modes"], lambda drawn: "edge_compression" in drawn["load"]):
        plate = client.solve("circular-plate/buckling", request)["critical"]
        shell = client.solve(f"{shape}/buckling", {**request, "rise": 0})["critical"]
        assert shell["load_factor"] == pytest.approx(plate["load_factor"], rel=1e-7)
        assert shell["circumferential_waves"] == plate["circumferential_waves"]


@pytest.mark.parametrize("analysis", BENDING)
def test_units_and_scale_change_nothing(client, analysis):
    """The same numbers in other units are a structure of another size and stiffness."""
    for request in problems(analysis, keep=is_thin):
        in_si, in_mm = (client.solve(analysis, {**request, "units": units}) for units in ("SI", "mm"))
        assert peaks(in_mm) == pytest.approx(peaks(in_si), rel=1e-7, abs=0)
        assert warning_codes(in_mm) - {"suspicious-units"} == warning_codes(in_si) - {"suspicious-units"}


def test_a_vanishing_spring_leaves_a_thick_plates_edge_free_to_twist(client):
    ring = {"units": "mm", "radius": 100, "inner_radius": 60, "edge": "clamped-sliding", "tolerance": 1e-7,
            "section": {"thickness": 8, "E": 200000, "nu": 0.3, "shear_deformation": True},
            "load": {"edge_compression": 1}}
    sprung = dict(ring, inner_edge={"transverse": 1e-6, "in_plane": "free", "rotation": "free"})
    free, nearly = (client.solve("circular-plate/buckling", request)["critical"] for request in (ring, sprung))
    assert free["circumferential_waves"] > 0
    assert nearly["load_factor"] == pytest.approx(free["load_factor"], rel=1e-6)


def test_a_flat_plate_meets_a_deflection_at_the_same_compression_whatever_its_reference_load(client):
    disc = {"units": "mm", "radius": 100, "edge": "clamped-sliding", "at_deflections": [0.5, 1.5],
            "section": {"thickness": 1, "E": 200000, "nu": 0.3}}
    far_below, above, pulled = (client.solve("circular-plate/path", dict(disc, load={"edge_compression": compression}))
                                for compression in (0.1, 50, -1))
    for early, late in zip(far_below["at"], above["at"]):
        assert 0.1 * early["load_factor"] == pytest.approx(50 * late["load_factor"], rel=2e-4)
    assert pulled["path"]["load_factor"][-1] == 1 and "not-reached" in warning_codes(pulled)


@pytest.mark.parametrize("analysis", ["bending", "path"])
@pytest.mark.parametrize("support, squeeze, idle, sinking", [
    ({"edge": "clamped"}, {"temperature_rise": 20}, {"temperature_difference": 10}, 0),
    ({"edge": "clamped-sliding"}, {"edge_compression": 40}, {"temperature_difference": -3}, 0),
    ({"edge": "free", "foundation": 0.1}, {"edge_compression": 64}, {"pressure": 0.05}, 0.5),
])
def test_a_load_that_bends_nothing_leaves_a_plate_to_buckle_as_a_perfect_one(client, analysis, support, squeeze, idle,
                                                                             sinking):
    disc = {"units": "mm", "radius": 100, "section": {"thickness": 1, "E": 200000, "nu": 0.3, "alpha": 1e-5}, **support}
    perfect = client.solve("circular-plate/bending", dict(disc, load=squeeze))["center"]["deflection"]
    reply = client.solve(f"circular-plate/{analysis}", dict(disc, load={**squeeze, **idle}))
    found = reply["center"]["deflection"] if analysis == "bending" else reply["path"]["deflection"][-1]
    assert found == pytest.approx(perfect + sinking, rel=2e-4)
