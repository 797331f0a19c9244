"""The server under more than it can bear, timed. Run `./dev test stress` on a quiet machine."""
import contextlib
import os
import resource
import select
import statistics
import threading
import time

from load import Load, call
from service import BENDING, DISC, serving, wait_until
from wire import ASYNC, FRESH, Wire, await_metric, begin, disc, megabytes, metric, padded_batch, request_bytes, sweep

PATH = "/v1/" + BENDING
PANEL = {"units": "mm", "length": 900, "width": 300, "edges": "clamped", "load": {"pressure": 0.5},
         "section": {"thickness": 1, "E": 200000, "nu": 0.3}}
MIXED_REQUESTS = int(os.environ.get("MIXED_REQUESTS", 1_000_000))


def timed(action):
    start = time.perf_counter()
    outcome = action()
    return outcome, 1e3 * (time.perf_counter() - start)


@contextlib.contextmanager
def health_watched(client):
    """Probes on new connections throughout; all must be answered within 100 ms."""
    probes, is_over = [], threading.Event()

    def watch():
        while not is_over.wait(0.02):
            try:
                probes.append(timed(lambda: client.get("/healthz").status))
            except OSError as fault:
                probes.append((fault, 0))
    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield
    finally:
        is_over.set()
        watcher.join()
    statuses, times = zip(*probes)
    print(f"/healthz: median {statistics.median(times):.1f} ms, slowest {max(times):.1f} ms, of {len(times)}")
    assert set(statuses) == {200} and max(times) < 100


def assert_recovers(client):
    for name in ("workers_busy", "transfer_bytes"):
        await_metric(client, name, 0)
    await_metric(client, "connections", 1)
    reply, ms = timed(lambda: client.post(BENDING, DISC, FRESH))
    assert reply.status == 200 and ms < 50


def test_ten_times_more_than_it_can_serve():
    calls = [call("POST", "/v1/rectangular-plate/bending", dict(PANEL, length="900.#"))]
    with serving() as client:
        with health_watched(client):
            load, refusals, admitted = Load(client.port, calls, seconds=6, connections=600), [], []
            while load.is_running():
                probe = begin(client, disc(len(admitted)), headers=FRESH)
                is_answered, ms = timed(lambda: select.select([probe.socket], [], [], 0.3)[0])
                if not is_answered:
                    admitted.append(probe)
                elif probe.reply().status == 503:
                    refusals.append(ms)
                time.sleep(0.02)
            counts = load.finish()
        while admitted:  # none of these was a slow refusal
            assert admitted.pop().reply().status == 200
        probe.close()
        served = counts["replies"] - counts["refusals"]
        print(f"{counts['replies']:.0f} offered, {served:.0f} served; slowest refusal {max(refusals):.1f} ms")
        assert counts["replies"] > 10 * served > 0 and counts["socket errors"] == 0 and max(refusals) < 100
        assert_recovers(client)


def test_slow_and_vanishing_clients_beyond_the_connection_limit():
    most = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most, most))
    upload = request_bytes("POST", "/v1/batch", padded_batch(200_000))
    manners = [b"", b"GET /hea", upload[:100], upload[:-1], request_bytes("GET", "/openapi.yaml")]
    with serving() as client:
        with health_watched(client):
            slow = []
            for number in range(6000):
                slow.append(Wire(client, manners[number % 5], receive_buffer=4096))
                if number % 10 == 0:
                    begin(client, sweep(1000, disc(number)), "sweep").close()
                    assert client.post(BENDING, disc(number)).status == 200
            time.sleep(1)
            assert metric(client, "connections") <= 2048 + 2
            for wire in slow:
                wire.close()
            time.sleep(0.5)
        print(f"peak memory {megabytes(client, 'VmHWM'):.0f} MB")
        assert_recovers(client)


def test_single_case_is_answered_within_50_ms_during_a_batch_of_slow_ones():
    with serving() as client:
        batch = begin(client, dict(sweep(10000, PANEL), solve="rectangular-plate/bending"), "sweep")
        wait_until(lambda: metric(client, "workers_busy") == metric(client, "workers"))
        times = []
        for number in range(200):
            times.append(timed(lambda: client.solve(BENDING, disc(number)))[1])
            time.sleep(0.005)
        print(f"median {statistics.median(times):.1f} ms, slowest {max(times):.1f} ms")
        assert max(times) < 50 and metric(client, "workers_busy") > 0
        batch.close()


def test_memory_is_flat_over_a_million_mixed_requests():
    fresh = dict(DISC, radius="100.#", points=0)
    calls = 4 * [call("POST", PATH, DISC), call("POST", PATH, dict(fresh, theory="linear"))] + [
        call("POST", PATH, dict(fresh, points=21)), call("POST", PATH, dict(fresh, edge="glued")),
        call("POST", PATH, '{"radius": #'), call("POST", PATH, fresh, ASYNC), call("POST", PATH + "?format=csv", fresh),
        call("POST", "/v1/sweep", sweep(2, fresh)), call("POST", "/v1/batch", {"solve": BENDING, "cases": [fresh, {}]}),
        call("GET", "/v1/jobs/" + "0" * 32), call("GET", "/nowhere"), call("PUT", PATH), call("GET", "/readyz"),
        call("GET", "/healthz", headers={"Connection": "close"})]
    done, samples = 0, []
    with serving("--cache-mb", 16, "--jobs-mb", 4) as client:
        while done < MIXED_REQUESTS:
            counts = Load(client.port, calls, seconds=2).finish()
            assert counts["socket errors"] == 0 and counts["refusals"] < 0.26 * counts["replies"]
            done += counts["replies"]
            samples.append((done, megabytes(client)))
    settled = [size for count, size in samples if count > MIXED_REQUESTS / 4]
    print(f"{settled[0]:.1f} MB after a quarter, {settled[-1]:.1f} MB after {done:.0f} requests")
    assert max(settled) - settled[0] < 6  # less than the smallest block leaked by every third request
