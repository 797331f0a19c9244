"""The cases in tests/cases: each names the source of its expected values."""
import pytest

from service import dig, reference_cases


def expectation(wanted, rel):
    if isinstance(wanted, float):
        wanted = {"value": wanted, "rel": rel}
    if not isinstance(wanted, dict):
        return wanted
    return pytest.approx(wanted["value"], rel=0, abs=wanted.get("abs", 0) + wanted.get("rel", 0) * abs(wanted["value"]))


@pytest.mark.parametrize("case", reference_cases(), ids=lambda case: f"{case['solve']}: {case['name']}")
def test_reference_case(client, case):
    reply = client.post(case["solve"], case["request"])
    assert reply.status == case.get("status", 200), reply.raw[:600]
    for path, wanted in case.get("expect", {}).items():
        assert dig(reply.json, path) == expectation(wanted, case.get("rel", 2e-4)), path
    codes = {warning["code"] for warning in reply.json.get("warnings", [])}
    assert codes >= set(case.get("warnings", []))
    assert not codes & set(case.get("no_warnings", []))
    for pointer in case.get("pointers", []):
        assert any(error["pointer"].startswith(pointer) for error in reply.json["errors"]), pointer
