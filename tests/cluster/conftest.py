import os
from types import SimpleNamespace

import pytest

from cluster import Cluster, caps, cases_for
from service import serving


@pytest.fixture
def cluster():
    with Cluster() as started:
        yield started


@pytest.fixture(scope="session")
def work():
    """A batch, its plain reply, and the flags for replicas that will meet faults.

    By default it lasts about a second and the lease is short. With CLUSTER_CASES it has that many
    cases, and the replicas run as they are shipped.
    """
    count = int(os.environ.get("CLUSTER_CASES", 0))
    batch = caps(count or cases_for(0.8))
    with serving("--time-limit", 900) as plain:
        reply = plain.call("POST", "/v1/batch", batch, timeout=900)
    assert reply.status == 200 and all(case["ok"] for case in reply.json["results"])
    return SimpleNamespace(batch=batch, count=len(batch["cases"]), plain=reply.raw,
                           flags=() if count else ("--lease", 1), seconds=900 if count else 60)
