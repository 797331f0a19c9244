"""The queue, shared solves, time limits and hang-ups."""
import socket
import struct
import time

import pytest

from rig import rigged
from service import BENDING, DISC, serving, wait_until
from wire import await_metric, begin, disc, metric, sweep

pytestmark = pytest.mark.threads

PANEL = {"units": "mm", "length": 900, "width": 300, "edges": "clamped", "load": {"pressure": 0.5},
         "section": {"thickness": 1, "E": 200000, "nu": 0.3}}
HOURS_OF_WORK = dict(sweep(50000, PANEL), solve="rectangular-plate/bending")


def test_identical_requests_in_flight_share_one_solve():
    with rigged() as client:
        callers = [begin(client, body) for body in (DISC, DISC, dict(DISC, radius="10 cm"))]
        await_metric(client, "solves_shared_total", 2)
        client.rig.release()
        assert len({(reply.status, reply.raw) for reply in (caller.reply() for caller in callers)}) == 1
        assert client.rig.solves_begun == 1


def test_full_queue_refuses_only_what_needs_a_place_and_recovers():
    with rigged("--workers", 1, "--queue", 2) as client:
        client.rig.release(1)
        client.solve(BENDING, DISC)
        callers = [begin(client, disc(number)) for number in (1, 2, 3)]
        await_metric(client, "solves_total", 4)
        await_metric(client, 'queue_depth{lane="single"}', 2)
        refusal = client.post(BENDING, disc(4))
        assert (refusal.status, refusal.json["code"], refusal.headers["Retry-After"]) == (503, "queue-full", "1")
        assert client.post(BENDING, DISC).status == 200 and client.post(BENDING, {}).status == 422
        callers.append(begin(client, disc(3)))
        await_metric(client, "solves_shared_total", 1)
        client.rig.release()
        assert [caller.reply().status for caller in callers] == 4 * [200]
        assert client.post(BENDING, disc(4)).status == 200


def test_time_limit_gives_504_and_stops_the_solve():
    with rigged("--time-limit", 0.1) as client:
        reply = client.post(BENDING, DISC)
        assert (reply.status, reply.json["code"]) == (504, "time-limit")
        client.rig.await_held(0)
        assert metric(client, 'solver_failures_total{code="time-limit"}') == 1


def test_each_waiter_of_a_shared_solve_has_its_own_deadline():
    with rigged("--time-limit", 2) as client:
        first = begin(client, DISC)
        client.rig.await_held(1)
        time.sleep(1)
        second = begin(client, DISC)
        assert first.reply().status == 504
        client.rig.release()
        assert second.reply().status == 200 and client.rig.solves_begun == 1


@pytest.mark.parametrize("abruptly", [False, True])
def test_solve_stops_when_its_last_client_hangs_up(abruptly):
    with rigged() as client:
        callers = [begin(client, DISC) for _ in range(2)]
        await_metric(client, "solves_shared_total", 1)
        for left, caller in enumerate(callers, 1):
            client.rig.await_held(1)
            caller.socket.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", abruptly, 0))
            caller.close()
            await_metric(client, f'requests_total{{route="{BENDING}",status="499"}}', left)
            assert metric(client, "solves_cancelled_total") == left - 1
        client.rig.await_held(0)
        client.rig.release()
        assert client.post(BENDING, DISC).status == 200


def test_client_that_leaves_the_queue_frees_its_place():
    with rigged("--workers", 1, "--queue", 1) as client:
        running = begin(client, disc(1))
        client.rig.await_held(1)
        begin(client, disc(2)).close()
        await_metric(client, "solves_cancelled_total", 1)
        queued = begin(client, disc(3))
        await_metric(client, "solves_total", 3)
        client.rig.release()
        assert (running.reply().status, queued.reply().status, client.rig.solves_begun) == (200, 200, 2)


def test_real_work_stops_at_the_time_limit_and_on_a_hang_up():
    with serving("--time-limit", 0.1) as client:
        assert client.post("sweep", HOURS_OF_WORK).status == 504
        await_metric(client, "workers_busy", 0)
    with serving() as client:
        caller = begin(client, HOURS_OF_WORK, "sweep")
        await_metric(client, "solves_total", 1)
        caller.close()
        await_metric(client, "workers_busy", 0)


def test_batch_fills_every_worker_and_a_single_case_still_begins():
    with rigged("--workers", 3) as client:
        batch = begin(client, sweep(200), "sweep")
        client.rig.await_held(3)
        single = begin(client, DISC)
        client.rig.await_held(4)
        client.rig.release()
        assert single.reply().status == 200 and len(batch.reply().json["rows"]) == 200


def test_flood_of_single_cases_does_not_stop_a_batch():
    with rigged("--workers", 1, "--queue", 1) as client:
        callers = [begin(client, disc(number)) for number in (1, 2)]
        await_metric(client, "solves_total", 2)
        callers.append(begin(client, sweep(2), "sweep"))
        client.rig.await_held(2)
        client.rig.release()
        assert [caller.reply().status for caller in callers] == 3 * [200]


def test_short_batch_takes_turns_with_a_long_one():
    with serving("--workers", 1) as client:
        long_one = begin(client, sweep(100000, dict(DISC, tolerance=1e-9)), "sweep")
        wait_until(lambda: metric(client, "solves_total") == 1)
        assert len(client.solve("sweep", sweep(3))["rows"]) == 3
        assert metric(client, 'requests_total{route="sweep",status="200"}') == 1
        long_one.close()


def test_bytes_do_not_depend_on_the_number_of_workers():
    cases = [disc(number, theory=theory, points=5) for number in range(70) for theory in ("linear", "nonlinear")]
    panels = dict(sweep(4, dict(PANEL, load={"shear": 1})), solve="rectangular-plate/buckling",
                  select=["critical.load_factor"])
    replies = set()
    for workers in (1, 2, 5):
        with serving("--workers", workers) as client:
            both = client.post("batch", {"solve": BENDING, "cases": cases}), client.post("sweep", panels)
            assert [reply.status for reply in both] == [200, 200]
            replies.add(tuple(reply.raw for reply in both))
    assert len(replies) == 1
