import json

import pytest

from service import BENDING, DISC, serving
from wire import FRESH, Wire, disc, metric, request_bytes, sweep

pytestmark = pytest.mark.threads

HIT, MISS = "plated; hit", "plated; fwd=miss"


def cache_status(client, body, route=BENDING, headers=None):
    reply = client.post(route, body, headers)
    assert reply.status == 200, reply.raw
    return reply.headers["Cache-Status"]


def test_repeat_is_a_hit_with_the_same_bytes_however_it_is_spelt(client):
    request = disc(8001, points=7)
    respelt = dict(reversed(request.items()), section={"thickness": "0.1 cm", "E": "200 GPa", "nu": "0.3"})
    padded = json.dumps(request).encode().ljust(50000)  # too large for the loop to parse
    replies = [client.post(BENDING, body) for body in (request, request, respelt, respelt, request, padded)]
    replies.append(client.post(BENDING, request, FRESH))
    assert [reply.headers["Cache-Status"] for reply in replies] == [MISS] + 5 * [HIT] + [MISS]
    assert len({(reply.raw, reply.headers["ETag"], reply.headers["Vary"]) for reply in replies}) == 1


def test_whatever_shapes_the_reply_is_part_of_the_key(client):
    request = disc(8002)
    replies = [client.post(BENDING, request), client.post(BENDING, dict(request, points=5)),
               client.post(BENDING, request, {"Accept": "image/svg+xml"}),
               client.post(BENDING + "?select=max_stress.value", request), client.post("circular-plate/path", request)]
    assert {(reply.status, reply.headers["Cache-Status"]) for reply in replies} == {(200, MISS)}
    assert len({reply.headers["ETag"] for reply in replies}) == len(replies)


def test_plot_cannot_run_a_script(client):
    assert "default-src 'none'" in client.post(BENDING + "?format=svg", DISC).headers["Content-Security-Policy"]


def test_small_sweep_is_cached_as_it_was_spelt(client):
    assert [cache_status(client, sweep(3, disc(8003)), "sweep") for _ in range(2)] == [MISS, HIT]


def test_known_etag_spares_the_body_and_keeps_the_connection(client):
    etag = client.post(BENDING, DISC).headers["ETag"]
    wire = Wire(client)
    for body, status in [(DISC, 304), (disc(1), 200)]:
        reply = wire.send(request_bytes("POST", "/v1/" + BENDING, body, {"If-None-Match": etag})).reply()
        assert reply.status == status and (reply.headers["ETag"] == etag) == (status == 304)


def test_cache_keeps_within_its_bytes_and_keeps_what_is_used():
    with serving("--cache-mb", 1) as client:
        for number in range(1, 40):
            assert cache_status(client, disc(number, points=300)) == MISS
            assert cache_status(client, DISC) == (HIT if number > 1 else MISS)
        assert 0.8 < metric(client, "cache_bytes") / (1 << 20) <= 1
        assert cache_status(client, disc(1, points=300)) == MISS


def test_cache_can_be_turned_off():
    with serving("--cache-mb", 0) as client:
        assert [cache_status(client, DISC) for _ in range(2)] == [MISS, MISS]
