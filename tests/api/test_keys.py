import signal
import subprocess

import pytest

from service import BENDING, BINARY, DISC, serving, wait_until
from wire import ASYNC

KEY, OTHER_KEY = "k3y+with/signs=", "second-key"
QUERY_KEY = "api_key=k3y%2Bwith%2Fsigns%3D"
DISC_URL = (f"/v1/{BENDING}?units=mm&radius=100&edge=clamped&section.thickness=1&section.E=200GPa&section.nu=0.3"
            "&load.pressure=0.2")


def bearer(key):
    return {"Authorization": "Bearer " + key}


@pytest.fixture
def guarded(tmp_path):
    keys = tmp_path / "keys"
    keys.write_bytes(f"\ufeff{KEY}\r\n\r\n# the office\r\n  {OTHER_KEY}  # the laptop".encode())
    with open(tmp_path / "log", "wb") as log, serving("--api-keys-file", keys, stdout=log) as client:
        client.keys, client.log = keys, tmp_path / "log"
        yield client


def test_only_a_whole_key_opens_the_api(guarded):
    for headers in (bearer(KEY), bearer(OTHER_KEY), {"Authorization": "bearer  " + KEY}):
        assert guarded.post(BENDING, DISC, headers).status == 200
    wrong = ["", "#", KEY[:-1], KEY + "x", KEY.upper(), "x" * 1000]
    for headers in ({}, {"Authorization": KEY}, *map(bearer, wrong)):
        reply = guarded.post(BENDING, DISC, headers)
        assert (reply.status, reply.json["code"]) == (401, "unauthorized")
        assert reply.headers["WWW-Authenticate"].startswith("Bearer") and reply.headers["Access-Control-Allow-Origin"]


def test_key_in_the_query_serves_get_only_and_is_no_part_of_the_request(guarded):
    assert guarded.get(f"{DISC_URL}&{QUERY_KEY}").raw == guarded.post(BENDING, DISC, bearer(KEY)).raw
    assert guarded.get(f"{DISC_URL}&api_key={KEY}").status == 200
    assert guarded.get(DISC_URL).status == guarded.get(f"{DISC_URL}&{QUERY_KEY}%00x").status == 401
    assert guarded.post(f"{BENDING}?{QUERY_KEY}", DISC).status == 401


def test_jobs_need_a_key_too(guarded):
    place = guarded.post(BENDING, DISC, {**ASYNC, **bearer(KEY)}).headers["Location"]
    assert {guarded.get(place + part).status for part in ("", "/events", "/result")} == {401}
    assert guarded.call("DELETE", f"{place}?{QUERY_KEY}").status == 401
    assert b'"done"' in guarded.get(f"{place}/events?{QUERY_KEY}").raw


def test_probes_pages_and_preflights_stay_open(guarded):
    assert {guarded.get(path).status for path in ("/healthz", "/readyz", "/metrics", "/openapi.yaml")} == {200}
    assert guarded.call("OPTIONS", "/v1/" + BENDING).status == 204


def test_key_is_never_written_anywhere(guarded):
    replies = [guarded.get(f"{DISC_URL}&api_key={OTHER_KEY}&raduis=1"), guarded.get(f"/v1/x&api_key={OTHER_KEY}"),
               guarded.post(BENDING, DISC, bearer(OTHER_KEY)), guarded.get("/metrics")]
    wait_until(lambda: "/metrics" in guarded.log.read_text())
    assert OTHER_KEY not in guarded.log.read_text() + guarded.stderr() + str([reply.raw for reply in replies])


def test_sighup_reads_the_keys_again_and_a_bad_file_changes_nothing(guarded):
    guarded.keys.write_text("new-key\n")
    guarded.process.send_signal(signal.SIGHUP)
    wait_until(lambda: guarded.post(BENDING, DISC, bearer("new-key")).status == 200)
    assert guarded.post(BENDING, DISC, bearer(KEY)).status == 401

    guarded.keys.write_text("newer-key\nsecret words\n")
    guarded.process.send_signal(signal.SIGHUP)
    wait_until(lambda: "line 2" in guarded.stderr())
    assert "secret" not in guarded.stderr()
    assert [guarded.post(BENDING, DISC, bearer(key)).status for key in ("new-key", "newer-key")] == [200, 401]


@pytest.mark.parametrize("contents, reason", [
    (None, "No such file"), (b"# none yet\n", "no key"), ("key".encode("utf-16"), "UTF-8"), (b"k" * 256, "255")],
    ids=["missing", "empty", "utf-16", "long"])
def test_server_does_not_start_without_the_keys_it_was_told_of(tmp_path, contents, reason):
    if contents:
        (tmp_path / "keys").write_bytes(contents)
    ended = subprocess.run([BINARY, "--port", "0", "--api-keys-file", tmp_path / "keys"], capture_output=True,
                           text=True, timeout=30)
    assert ended.returncode == 1 and reason in ended.stderr and "listening" not in ended.stderr
