"""Starts the real binary on loopback and talks to it."""
import contextlib
import http.client
import json
import os
import re
import socket
import subprocess
import tempfile
import time
from pathlib import Path
from types import SimpleNamespace

ROOT = Path(__file__).resolve().parents[2]
BINARY = Path(os.environ.get("TEST_BINARY", ROOT / "build" / "plated")).resolve()

BENDING = "circular-plate/bending"
DISC = {"units": "mm", "radius": 100, "edge": "clamped",
        "section": {"thickness": 1, "E": 200000, "nu": 0.3}, "load": {"pressure": 0.2}}
DISC_SAG = 2.855708811  # mm, by SciPy's solve_bvp at a tolerance of 1e-8


def refuse_constant(name):
    raise AssertionError(f"{name} in a reply")


class Client:
    def __init__(self, port, process=None):
        self.port, self.process, self.url = port, process, f"http://127.0.0.1:{port}"

    def call(self, method, path, body=None, headers=None, timeout=120):
        if isinstance(body, (dict, list)):
            body = json.dumps(body).encode()
        with contextlib.closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=timeout)) as connection:
            connection.request(method, path, body, headers or {})
            reply = connection.getresponse()
            raw = reply.read()
        is_json = raw and "json" in reply.headers.get("Content-Type", "")
        return SimpleNamespace(status=reply.status, headers=reply.headers, raw=raw,
                               json=json.loads(raw, parse_constant=refuse_constant) if is_json else None)

    def get(self, path, headers=None):
        return self.call("GET", path, None, headers)

    def post(self, route, body, headers=None):
        return self.call("POST", "/v1/" + route, body, headers)

    def solve(self, route, body):
        """The reply to a request that must succeed."""
        reply = self.post(route, body)
        assert reply.status == 200, reply.raw[:600]
        return reply.json


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, seconds=20, what="the condition"):
    """Polls until the condition gives a true value, and returns it. A refused connection counts as false."""
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        with contextlib.suppress(ConnectionError):
            if value := condition():
                return value
        time.sleep(0.02)
    raise AssertionError(f"waited {seconds} s for {what}")


@contextlib.contextmanager
def serving(*flags, env=None, stdout=subprocess.DEVNULL, prefix=(), binary=BINARY):
    """A client of a new server. Unless the test ended the process itself, it must stop cleanly."""
    port = free_port()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen([*prefix, binary, "--port", str(port), *map(str, flags)], stdout=stdout,
                                   stderr=errors, env={**os.environ, "OPENBLAS_NUM_THREADS": "1", **(env or {})})
        client = Client(port, process)
        client.stderr = lambda: os.pread(errors.fileno(), 1 << 20, 0).decode(errors="replace")
        try:
            wait_until(lambda: process.poll() is not None or client.get("/readyz").status == 200, what="the server")
            assert process.returncode is None, client.stderr()
            yield client
            if process.returncode is None:
                process.terminate()
                assert process.wait(60) == 0, client.stderr()
        except ConnectionError as fault:
            raise AssertionError(client.stderr()) from fault
        finally:
            process.kill()
            process.wait()


def readme_curl(port):
    """The README's example as a shell line, for a server on this port."""
    line = re.search(r"^curl .*?'$", (ROOT / "README.md").read_text(), re.M | re.S).group()
    return line.replace("curl localhost:8080", f"curl --silent --fail --noproxy '*' localhost:{port}")


def dig(node, path):
    for key in path.split("."):
        node = node[int(key)] if isinstance(node, list) else node[key]
    return node


def warning_codes(reply):
    return {warning["code"] for warning in reply["warnings"]}


def reference_cases(group="*"):
    return [case for file in sorted((ROOT / "tests" / "cases").glob(group + ".json"))
            for case in json.loads(file.read_text())]
