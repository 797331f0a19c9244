"""Batches in JSON."""
import json

import pytest

from office import LINEAR_DISC, REQUESTS, SAG, STEEL, clamped_sag, refusal, rows_of
from rig import rigged
from service import BENDING, DISC, DISC_SAG, serving, wait_until


def disc(thickness):
    return {**LINEAR_DISC, "section": {**STEEL, "thickness": thickness}}


def batch_text(*cases):
    return f'{{"solve": "{BENDING}", "cases": [{", ".join(cases)}], "select": ["{SAG}"]}}'.encode()


@pytest.mark.parametrize("route", REQUESTS)
def test_result_is_the_single_reply_without_samples(client, route):
    (result,) = client.solve("batch", {"solve": route, "cases": [REQUESTS[route]]})["results"]
    single = client.solve(route, {**REQUESTS[route], "points": 0})
    assert result == {"ok": True, "result": single, "values": None, "warnings": single["warnings"], "error": None}


@pytest.mark.threads
def test_order_and_bytes_do_not_depend_on_the_workers():
    thicknesses = [1 + i / 100 for i in range(703)]
    ask = {"solve": BENDING, "cases": [disc(t) for t in thicknesses], "select": [SAG]}
    with serving("--workers", 1) as one, serving("--workers", 3) as three:
        reply = three.post("batch", ask)
        assert reply.raw == one.post("batch", ask).raw
    sags = [result["values"][SAG] for result in reply.json["results"]]
    assert sags == pytest.approx([clamped_sag(t) for t in thicknesses], 1e-6)


@pytest.mark.parametrize("bad, code", [
    (json.dumps({**DISC, "radius": -1}), "out-of-range"),
    (json.dumps(DISC)[:-1] + ', "radius": 5}', "duplicate-field"),
    (json.dumps({**DISC, "radius": float("nan")}), "malformed"),
    (json.dumps({**DISC, "edge": "\0"}), "malformed"),
    (json.dumps({**DISC, "edge": "free"}), "mechanism"),
    (json.dumps({**DISC, "cases": [{"]": "}\\"}]}), "unknown-field"),
    (json.dumps({**DISC, "edge": "x" * 2**20}), "past-limit"),
    ("null", "wrong-type"),
], ids=lambda value: value[-20:])
def test_one_bad_case_spoils_no_other(client, bad, code):
    first, second, third = client.solve("batch", batch_text(json.dumps(LINEAR_DISC), bad, json.dumps(DISC)))["results"]
    assert not second["ok"] and second["error"]["code"] == code and second["values"] is None
    assert first["values"][SAG] == pytest.approx(clamped_sag(), 1e-6) and first["warnings"]
    assert third["values"][SAG] == pytest.approx(DISC_SAG, 2e-4)


@pytest.mark.parametrize("body, place", [
    (b'{"solve": "x",\n "cases": [{"radius": }]}', "line 2, column 23"),
    (b'{"cases": [{}, {}', "line 1, column 18"),
    (b'{"cases": [{},]}', "line 1, column 15"),
    (b'{"cases": [\n{},\n{"\xc3\xa9": 1}], "select": tru}', "line 3, column 24"),
    (b"", "line 1, column 1"),
    (b"nonsense\n", "line 1"),
    (b'{"cases": []} x', "line 1, column 15"),
    (b'{"cases": ' + b"[" * 100000, "nesting"),
])
def test_broken_json_is_refused_with_its_place(client, body, place):
    assert place in refusal(client.post("batch", body), 400)


@pytest.mark.parametrize("ask, words", [
    ({"solve": "circular-plate/bendin", "cases": []}, f'Did you mean "{BENDING}"'),
    ({"cases": [DISC]}, "/solve"),
    ({"solve": BENDING, "case": [DISC]}, 'Did you mean "cases"'),
    ({"solve": BENDING, "cases": DISC}, "must be a list"),
    ({"solve": BENDING, "cases": [], "select": ["deflection"]}, "Did you mean"),
    ({"solve": BENDING, "cases": [], "select": [1]}, "list of reply paths"),
    ({"solve": BENDING, "cases": [{}] * 100001}, "100001 cases"),
])
def test_fault_of_the_whole_is_refused(client, ask, words):
    assert words in refusal(client.post("batch", ask))


def test_no_cases_give_no_results(client):
    assert client.solve("batch", {"solve": BENDING, "cases": []}) == {"results": []}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_json_is_known_in_any_encoding_and_under_any_type(client, encoding):
    reply = client.post("batch", batch_text(json.dumps(DISC)).decode().encode(encoding), {"Content-Type": "text/csv"})
    assert reply.json["results"][0]["values"][SAG] == pytest.approx(DISC_SAG, 2e-4)


def test_query_fills_what_a_case_leaves_out(client):
    cases = [{"section": {"thickness": 2}}, {"section": {"thickness": 2, "E": 70000}}]
    query = "units=mm&radius=100&edge=clamped&theory=linear&section.E=200GPa&section.nu=0.3&load.pressure=0.2"
    rows = rows_of(client.post(f"batch?solve={BENDING}&{query}&format=csv", cases))
    assert [(row["case"], row["units"]) for row in rows] == [("0", "mm"), ("1", "mm")]
    assert [float(row[SAG]) for row in rows] == pytest.approx([clamped_sag(2), clamped_sag(2, modulus=70000)], 1e-6)


def test_selecting_samples_brings_them(client):
    reply = client.solve("batch", {"solve": BENDING, "cases": [DISC], "select": "profile.r"})
    assert len(reply["results"][0]["values"]["profile.r"]) == 41


def test_reply_that_cannot_fit_is_refused_at_the_first_case(client):
    # Only the first case is valid: had all been run, their errors would have fitted.
    assert "64 MiB" in refusal(client.post("batch", {"solve": BENDING, "cases": [DISC] + [0] * 99999}))


def test_one_large_result_does_not_pass_for_all(client):
    cases = [{**DISC, "points": 2001}] + [0] * 400
    assert len(client.solve("batch", {"solve": BENDING, "cases": cases})["results"]) == 401


def test_case_of_a_job_that_passes_the_time_limit_fails_alone():
    with rigged("--workers", 1, "--time-limit", 2) as client:
        client.rig.release(1)
        ask = {"solve": BENDING, "cases": [DISC, DISC], "select": [SAG]}
        place = client.post("batch", ask, {"Prefer": "respond-async"}).headers["Location"]
        wait_until(lambda: client.get(place).json["status"] == "done", what="the job")
        first, second = client.get(place + "/result").json["results"]
    assert first["ok"] and second["error"]["status"] == 504
