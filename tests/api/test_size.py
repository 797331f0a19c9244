"""The input that meets a target."""
import pytest

from office import CAP, FACTOR, LINEAR_DISC, PANEL, SAG, STEEL, clamped_sag, panel_load, refusal, text_of
from service import BENDING, DISC, DISC_SAG, dig

THICKNESS = "section.thickness"


def ask(target, between=(0.2, 10), request=LINEAR_DISC, vary=THICKNESS, solve=BENDING):
    return {"solve": solve, "request": request, "vary": vary, "between": between, "target": target}


def test_result_is_that_of_the_value_as_printed(client):
    sized = client.solve("size", ask({SAG: DISC_SAG}, request=DISC))
    assert sized["value"] == pytest.approx(1, 1e-3) and sized["unit"] == "mm"
    assert sized["result"] == client.solve(BENDING, {**DISC, "section": {**STEEL, "thickness": sized["value"]}})


def test_thinnest_panel_for_a_load_factor(client):
    body = ask({FACTOR: 2}, (2, 40), PANEL, solve="rectangular-plate/buckling")
    assert panel_load(float(text_of(client.post("size?format=text", body)))) == pytest.approx(800, 2e-4)


@pytest.mark.parametrize("pressure, target, between", [
    (-0.2, clamped_sag(2), (0.2, 10)),
    (0.2, -clamped_sag(2), (10, 0.2)),
    (0.2, f"{clamped_sag(2) / 10} cm", ("0.02 cm", "0.5 in")),
    (0.2, clamped_sag(2), (0, 10)),
    (0.2, clamped_sag(2), (2, 10)),
])
def test_deflection_is_compared_by_magnitude_in_any_unit_and_range(client, pressure, target, between):
    body = ask({SAG: target}, between, {**LINEAR_DISC, "load": {"pressure": pressure}})
    assert client.solve("size", body)["value"] == pytest.approx(2, 1e-5)


def test_signed_result_may_be_brought_to_zero(client):
    # An edge moment of -q a^2 / 8 holds a simply supported edge level.
    body = ask({"edge.rotation": 0}, (-1000, 1000), {**LINEAR_DISC, "edge": "pinned"}, "load.edge_moment")
    assert client.solve("size", body)["value"] == pytest.approx(-0.2 * 100**2 / 8, 1e-5)


def test_target_outside_gives_the_values_at_both_ends(client):
    reply = client.post("size", ask({SAG: 5}, (5, 10)))
    assert "0.1365 mm" in refusal(reply) and reply.json["code"] == "target-not-between"
    assert reply.json["ends"] == [{"value": t, "reached": pytest.approx(clamped_sag(t), 1e-6)} for t in (5, 10)]


def test_target_within_a_snap_is_no_root(client):
    cap = {**CAP, "rise": 3}
    snap = client.solve("spherical-cap/buckling", cap)["snap_through"]
    body = ask({SAG: 4}, (0.001, 1), cap, "load.pressure", "spherical-cap/bending")
    reply = client.post("size", body)
    assert "jump" in refusal(reply) and reply.json["code"] == "target-in-jump"
    before, after = sorted(reply.json["ends"], key=lambda end: end["reached"])
    assert before["reached"] < 3 and after["reached"] > 5
    assert before["value"] == pytest.approx(0.1 * snap["load_factor"], 1e-3)


def test_end_that_does_not_buckle_hides_no_root_and_makes_none(client):
    body = ask({FACTOR: 2}, (-100, 2000), PANEL, "load.compression_x", "rectangular-plate/buckling")
    assert client.solve("size", body)["value"] == pytest.approx(panel_load() / 2, 2e-4)

    # A cap that is too flat does not snap at all; before that, its critical load is far below the target.
    reply = client.post("size", ask({FACTOR: 1000}, (0.5, 5), CAP, "rise", "spherical-cap/buckling"))
    assert "null" in refusal(reply) and dig(reply.json, "ends.0.reached") is None


@pytest.mark.parametrize("body, words", [
    (ask({SAG: 1}, vary="section.thicknes"), f'Did you mean "{THICKNESS}"'),
    (ask({SAG: 1}, vary="edge"), "Use a sweep"),
    (ask({"max_deflection": 1}), "name a part of it"),
    (ask({SAG: 1, "max_stress.value": 100}), "one number"),
    (ask({SAG: "1 MPa"}), "wrong-unit"),
    (ask({SAG: 1}, request={**DISC, "method": "spline-collocation", "inner_radius": 5}), "/request/inner_radius"),
    (ask({SAG: 1}, [1]), "/between"),
    (ask({SAG: 1}, request={**DISC, "edge": None}), "/request/edge"),
    (ask({SAG: 1}, ("1 mm", "9 mm"), {"radius": "1 dm", "edge": "clamped", "section": {"E": "200 GPa", "nu": 0.3},
                                      "load": {"pressure": "2 bar"}}), "mixed-units"),
], ids=lambda value: str(value)[-24:])
def test_fault_is_refused(client, body, words):
    assert words in refusal(client.post("size", body))


def test_spring_on_a_named_edge_is_sized(client):
    # A spring of D (1 + nu) / a takes half of the clamping moment, so the sag is midway.
    sag = clamped_sag() * (1 + 5.3 / 1.3) / 2
    body = ask({SAG: sag}, (1, 1e4), {**LINEAR_DISC, "edge": "Pinned"}, "edge.rotation")
    assert client.solve("size", body)["value"] == pytest.approx(200000 / (12 * 0.91) * 1.3 / 100, 1e-4)
