"""Each documented limit, just passed and just kept, within 512 MB: of address space, and of resident memory."""
import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from service import BENDING, DISC, serving
from wire import FRESH, SAG, disc, megabytes, metric, padded_batch, sweep, under_cap

MIB = 1 << 20
LINEAR = dict(DISC, theory="linear")
PANEL = {"units": "mm", "length": 100, "width": 100, "edges": "simply-supported", "section": DISC["section"]}
PLATE_BUCKLING, PLATE_BENDING = "rectangular-plate/buckling", "rectangular-plate/bending"


def batch(count, case=LINEAR, **fields):
    return "batch", {"solve": BENDING, "cases": count * [case], **fields}


def table(count):
    query = "units=mm&edge=clamped&section.thickness=1&section.E=200GPa&section.nu=0.3&load.pressure=0.2"
    return f"batch?solve={BENDING}&{query}", b"radius\n" + count * b"100\n"


def pressed(profile):
    return BENDING, dict(DISC, load={"pressure": profile})


def cap(lambda_):
    rise = lambda_**2 / (4 * (3 * (1 - 0.3**2))**0.5)  # of a shell 1 mm thick
    return "spherical-cap/buckling", dict(DISC, radius=10000, rise=rise)


# name: (the call of a given size, the largest size that is taken, a size that is refused)
LIMITS = {
    "body": (lambda size: (BENDING, json.dumps(DISC).encode().ljust(size)), MIB, MIB + 1),
    "batch body": (lambda size: ("batch", padded_batch(size)), 32 * MIB, 32 * MIB + 1),
    "cases": (lambda count: batch(count, select=[SAG]), 100_000, 100_001),
    "table cases": (table, 100_000, 100_001),
    "sweep cases": (lambda count: ("sweep", sweep(count, LINEAR)), 100_000, 100_001),
    "reply": (lambda count: batch(count, dict(LINEAR, points=2001)), 210, 100_000),
    "profile rows": (lambda count: pressed({"table": [[100 * i / (count - 1), 0.2 + i % 2 / 100]
                                                      for i in range(count)]}), 500, 501),
    "degree": (lambda degree: pressed({"polynomial": (degree + 1) * [0.01]}), 30, 31),
    "points": (lambda count: (BENDING, dict(DISC, points=count)), 2001, 2002),
    "points a side": (lambda count: (PLATE_BENDING, dict(PANEL, load={"pressure": 0.01}, points=count)), 201, 202),
    "side ratio": (lambda ratio: (PLATE_BUCKLING, dict(PANEL, length=100 * ratio, load={"shear": 1})), 100, 101),
    "lambda": (cap, 99.9, 100.1),
}


@pytest.fixture(params=["address space", "resident"])
def capped(request):
    with serving("--time-limit", 120, prefix=under_cap(512) if request.param == "address space" else ()) as client:
        yield client
        assert megabytes(client, "VmHWM") < 512


def cost(client, route, body):
    """The reply, with the seconds that passed and that the server computed."""
    body = body if isinstance(body, bytes) else json.dumps(body).encode()
    cpu, start = metric(client, "process_cpu_seconds_total"), time.perf_counter()
    reply = client.post(route, body, FRESH)
    return reply, time.perf_counter() - start, metric(client, "process_cpu_seconds_total") - cpu


@pytest.mark.parametrize("name", LIMITS)
def test_passed_limit_is_refused_within_a_second(capped, name):
    call_of, _, too_much = LIMITS[name]
    reply, seconds, _ = cost(capped, *call_of(too_much))
    print(f"{name}: {reply.status} in {seconds:.3f} s, {megabytes(capped, 'VmHWM'):.0f} MB")
    assert reply.status in (413, 422) and seconds < 1, reply.raw[:300]


@pytest.mark.parametrize("name", LIMITS)
def test_kept_limit_is_answered(capped, name):
    call_of, most, _ = LIMITS[name]
    reply, _, cpu = cost(capped, *call_of(most))
    print(f"{name}: {len(reply.raw) / MIB:.1f} MiB in {cpu:.3f} s of CPU, {megabytes(capped, 'VmHWM'):.0f} MB")
    assert reply.status == 200, reply.raw[:300]


@pytest.mark.parametrize("name", ["batch body", "cases", "table cases", "sweep cases", "reply"])
def test_time_and_memory_grow_no_faster_than_the_job(name):
    call_of, most, _ = LIMITS[name]
    times, sizes = [], []
    for size in (most // 10, most):
        with serving("--time-limit", 120) as client:
            idle = megabytes(client)
            times.append(cost(client, *call_of(size))[2])
            sizes.append(megabytes(client, "VmHWM") - idle)
    print(f"{name}: ten times the job takes {times[1] / times[0]:.1f}x the time, {sizes[1] / sizes[0]:.1f}x the memory")
    assert times[1] < 15 * times[0] and sizes[1] < 12 * sizes[0]


def test_many_largest_calls_at_once_stay_within_the_cap(capped):
    bloated = b"[" + b"{}," * (MIB // 3 - 2) + b"{}]"  # the most memory that jansson takes for a byte
    calls = 4 * [("batch", padded_batch(32 * MIB)), (BENDING, bloated), ("sweep", bloated)]
    calls += [batch(180, disc(number, theory="linear", points=2001)) for number in range(8)]
    with ThreadPoolExecutor(len(calls)) as crowd:
        statuses = list(crowd.map(lambda call: capped.post(*call).status, calls))
    print(statuses, f"{megabytes(capped, 'VmHWM'):.0f} MB")
    assert set(statuses) <= {200, 422, 503} and capped.post(*calls[-1]).status == 200
