"""`plated solve`."""
import contextlib
import json
import os
import pty
import subprocess

import pytest

from rig import rig_controls
from service import BENDING, BINARY, DISC
from wire import SAG, sweep

pytestmark = pytest.mark.threads

TABLE = "id;radius [cm];section.thickness;section.E [GPa];section.nu;load.pressure [bar]\r\nTür;10;1;200;0,3;2\r\n"
SIZING = {"solve": BENDING, "request": DISC, "vary": "section.thickness", "between": [0.2, 10], "target": {SAG: 2}}


def solve(*words, data=None, **streams):
    data = json.dumps(data).encode() if isinstance(data, dict) else data
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams}
    return subprocess.run([BINARY, "solve", *map(str, words)], input=data, timeout=60, **streams)


def read_terminal(terminal, until=None):
    seen = b""
    with contextlib.suppress(OSError):  # how a terminal ends
        while not (until and until in seen):
            seen += os.read(terminal, 4096)
    return seen


@pytest.mark.parametrize("route, body, flags, query", [
    (BENDING, DISC, [], ""),
    (BENDING, DISC, ["--select", SAG, "--format=text"], f"?select={SAG}&format=text"),
    (BENDING, DISC, ["--format", "svg"], "?format=svg"),
    ("batch", {"solve": BENDING, "cases": 40 * [DISC, {}]}, [], ""),
    ("sweep", sweep(70), ["--workers", 3, "--format", "csv"], "?format=csv"),
    ("size", SIZING, [], ""),
], ids=["single", "number", "plot", "batch", "sweep", "size"])
def test_file_and_standard_input_give_the_bytes_of_http(client, tmp_path, route, body, flags, query):
    (tmp_path / "request.json").write_text(json.dumps(body))
    reply = client.post(route + query, body)
    assert reply.status == 200
    for ended in (solve(route, tmp_path / "request.json", *flags), solve(*flags, "/v1/" + route, "-", data=body)):
        assert (ended.returncode, ended.stdout, ended.stderr) == (0, reply.raw, b"")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252", "utf-16"])
def test_table_is_a_batch(client, tmp_path, encoding):
    table = TABLE.encode(encoding)
    (tmp_path / "Cases.CSV").write_bytes(table)
    reply = client.post(f"batch?solve={BENDING}&units=mm&edge=clamped", table, {"Content-Type": "text/csv"})
    flags = ("--units", "mm", "--set", "edge=clamped")
    assert reply.status == 200 and solve(BENDING, tmp_path / "Cases.CSV", *flags).stdout == reply.raw
    assert solve(BENDING, "-", *flags, data=table).stdout == reply.raw


def test_refusal_goes_to_standard_error(client):
    request = dict(DISC, load={"presure": 1})
    ended = solve(BENDING, "-", data=request)
    assert (ended.returncode, ended.stdout, ended.stderr) == (1, b"", client.post(BENDING, request).raw)


def test_refusal_on_a_terminal_is_a_line_for_each_fault():
    terminal, screen = pty.openpty()
    assert solve(BENDING, "-", data=dict(DISC, radius=-1, edge="glued"), stderr=screen).returncode == 1
    os.close(screen)
    assert sorted(line.split(b": ")[1] for line in read_terminal(terminal).splitlines()) == [b"/edge", b"/radius"]


@pytest.mark.parametrize("words, data, status, message", [
    ([BENDING], b"", 2, "needs a route and a file"),
    (["disc/bending", "-"], b"", 2, "circular-plate/bending"),
    ([BENDING, "-", "--set", "edge"], b"", 2, "NAME=VALUE"),
    ([BENDING, "no-such-file.json"], b"", 1, "No such file"),
    ([BENDING, "."], b"", 1, "Is a directory"),
    ([BENDING, "-"], b"{" * (2 << 20), 1, "limit of 1 MiB"),
], ids=["no file", "route", "pair", "missing", "folder", "large"])
def test_misuse_is_explained(words, data, status, message):
    ended = solve(*words, data=data)
    assert (ended.returncode, ended.stdout) == (status, b"") and message in ended.stderr.decode()


def test_reply_that_cannot_be_written_is_a_failure():
    with open("/dev/full", "wb") as full:
        ended = solve(BENDING, "-", data=DISC, stdout=full)
    assert ended.returncode == 1 and b"No space left" in ended.stderr


def test_batch_uses_every_worker_and_shows_progress_on_a_terminal(tmp_path):
    (tmp_path / "sweep.json").write_text(json.dumps(sweep(200)))
    terminal, screen = pty.openpty()
    with rig_controls() as (rig, binary, env):
        rig.release(100)
        command = [binary, "solve", "sweep", tmp_path / "sweep.json", "--workers", "2"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=screen, env=env) as process:
            os.close(screen)
            assert b"[" + 15 * b"#" + 15 * b"." + b"]" in read_terminal(terminal, until=b"100 of 200")
            rig.await_held(2)
            rig.release()
            assert len(json.load(process.stdout)["rows"]) == 200
    assert read_terminal(terminal).endswith(b"\r\033[K")
