"""Cached replies a second, against one nginx process that returns the same bytes; and idle memory."""
import contextlib
import json
import os
import shutil
import statistics
import subprocess
import tempfile
from pathlib import Path

from load import Load, call
from service import BENDING, DISC, Client, free_port, serving, wait_until
from wire import megabytes, metric

ROUNDS = 7
PATH = "/v1/" + BENDING

# `return` answers from memory. A string in this file holds at most 4 kB, so a longer reply is joined from variables.
NGINX_CONF = """
daemon off; master_process off; pid nginx.pid; error_log stderr;
events {{}}
http {{
    access_log off; keepalive_requests 1000000000; default_type application/json;
    client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .; uwsgi_temp_path .; scgi_temp_path .;
    {pieces}
    server {{ listen 127.0.0.1:{port}; location / {{ return 200 {reply}; }} }}
}}
"""


def quoted(text):
    assert "$" not in text
    return json.dumps(text, ensure_ascii=False)


def on_cpu(index):
    """Server and client each get a CPU of their own, where there are two."""
    return "taskset", "--cpu-list", str(sorted(os.sched_getaffinity(0))[index])


@contextlib.contextmanager
def nginx_returning(reply):
    text, port = reply.decode(), free_port()
    pieces = [text[at:at + 3000] for at in range(0, len(text), 3000)]
    names = [f"$piece{index}" for index in range(len(pieces))]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "nginx.conf").write_text(NGINX_CONF.format(
            port=port, reply=quoted(text) if len(pieces) == 1 else "".join(names),
            pieces="\n".join(f"map '' {name} {{ default {quoted(piece)}; }}" for name, piece in zip(names, pieces))))
        program = shutil.which("nginx") or "/usr/sbin/nginx"
        with subprocess.Popen([*on_cpu(0), program, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]) as process:
            try:
                assert wait_until(lambda: Client(port).post(BENDING, DISC).raw) == reply
                yield port
            finally:
                process.terminate()


def rate(port, calls):
    counts = Load(port, calls, seconds=1, prefix=on_cpu(-1)).finish()
    assert counts["refusals"] == counts["socket errors"] == 0, counts
    return counts["rate"]


def compare(client, what, bodies, target):
    reply = client.post(BENDING, bodies[0]).raw
    calls = [call("POST", PATH, body) for body in bodies]
    misses = metric(client, "cache_misses_total")
    with nginx_returning(reply) as nginx:
        rounds = [(rate(client.port, calls), rate(nginx, calls)) for _ in range(ROUNDS)]
    assert metric(client, "cache_misses_total") == misses
    ours, theirs = map(statistics.median, zip(*rounds))
    ratio = statistics.median(mine / peer for mine, peer in rounds)
    return f"{what}, {len(reply) / 1000:.1f} kB", f"{ours:,.0f}/s", f"nginx {theirs:,.0f}/s", f"{ratio:.2f}x", target


def measure():
    brief = dict(DISC, points=0)
    # Only the last spelling of a problem is remembered, so each of these is parsed and validated.
    respelt = [dict(brief, radius="100" + " " * spaces + "mm") for spaces in range(7)]
    with serving("--log", "off") as client:
        idle = megabytes(client)
    with serving("--log", "off", prefix=on_cpu(0)) as client:
        return [compare(client, "cached replies", [brief], "0.6x, goal 0.9x"),
                compare(client, "cached replies", [DISC], "0.6x, goal 0.9x"),
                compare(client, "cached replies to respelt requests", respelt, ""),
                ("idle memory", f"{idle:.1f} MB", "", "ok" if idle < 30 else "over", "under 30 MB")]
