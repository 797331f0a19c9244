"""Whatever stops in the middle of a job, the result is whole and equal to the plain call's."""
import signal
import time

import pytest

from cluster import GROUP, another_build, caps, cpu_seconds, kill, result, state, wait_for_progress, wait_for_status
from rig import rigged
from service import BINARY, wait_until
from wire import submit


def begin(cluster, work, count=3):
    replicas = [cluster.add(*work.flags) for _ in range(count)]
    job = submit(replicas[0], "batch", work.batch)
    wait_for_progress(replicas[0], job)
    return replicas, job


def assert_whole(replica, job, work):
    assert result(replica, job, work.seconds).raw == work.plain
    assert state(replica, job)["progress"] == {"done": work.count, "total": work.count}


@pytest.mark.parametrize("victim", [0, 1], ids=["the one that accepted it", "another"])
def test_the_slices_of_a_killed_replica_are_reclaimed_within_15_seconds(cluster, work, victim):
    replicas, job = begin(cluster, work)
    dead = replicas.pop(victim)
    cluster.freeze_with_lease(dead)
    kill(dead)
    wait_until(lambda: not cluster.redis.leases(dead), 15, "the others to reclaim its slices")
    assert_whole(replicas[0], job, work)
    assert any("Reclaimed" in replica.stderr() for replica in replicas)


def test_a_busy_replica_reclaims_too(cluster):
    dead, busy = (cluster.add("--lease", 1, start=rigged) for _ in range(2))
    submit(dead, "batch", caps(2))
    for replica in dead, busy:
        replica.rig.await_held(1)
    kill(dead)
    wait_until(lambda: not cluster.redis.leases(dead), 15, "the other to reclaim its slices")
    assert [lease["times_delivered"] for lease in cluster.redis.leases(busy)].count(2) == 1


def test_a_frozen_replica_that_wakes_writes_nothing_twice_and_serves_on(cluster, work):
    (first, frozen, _), job = begin(cluster, work)
    lease = cluster.freeze_with_lease(frozen)
    wait_until(lambda: not cluster.redis.db.xrange(lease["stream"], lease["message_id"], lease["message_id"]), 60,
               "another replica to solve its slices")
    frozen.process.send_signal(signal.SIGCONT)
    assert_whole(first, job, work)
    assert_whole(frozen, job, work)


def test_a_job_outlives_a_redis_that_is_killed_and_reads_its_append_only_file(cluster, work):
    replicas, job = begin(cluster, work)
    cluster.redis.db.config_set("appendfsync", "always")  # so that a busy disk cannot fail the test
    assert state(replicas[0], job)["status"] == "running"
    cluster.redis.kill()
    assert replicas[1].get(job).status == 503
    cluster.redis.start()
    assert_whole(replicas[2], job, work)


def test_a_replica_that_is_told_to_stop_hands_its_slices_back_at_once(cluster, work):
    leaving, staying = cluster.add("--lease", 3600), cluster.add("--lease", 3600)
    job = submit(leaving, "batch", work.batch)
    cluster.freeze_with_lease(leaving)
    leaving.process.terminate()
    leaving.process.send_signal(signal.SIGCONT)
    assert leaving.process.wait(20) == 0, leaving.stderr()
    assert not cluster.redis.leases(leaving)
    assert_whole(staying, job, work)


def deliver_to_the_dead(cluster, work, deliveries):
    """A job with one step that has been delivered so often, the last time to a replica that is gone."""
    (replica,), job = begin(cluster, work, count=1)
    lease = cluster.freeze_with_lease(replica)
    cluster.redis.db.xclaim(lease["stream"], GROUP, "gone", 0, [lease["message_id"]], retrycount=deliveries)
    kill(replica)
    return cluster.add(*work.flags), job


def test_a_slice_is_delivered_a_third_time(cluster, work):
    assert_whole(*deliver_to_the_dead(cluster, work, 2), work)


def test_a_slice_that_three_replicas_did_not_survive_fails_its_job(cluster, work):
    replica, job = deliver_to_the_dead(cluster, work, 3)
    reply = result(replica, job, work.seconds)
    assert (reply.status, reply.json["errors"][0]["code"]) == (500, "job-abandoned")
    assert state(replica, job)["status"] == "failed"


def test_a_job_that_has_lost_slices_fails_and_never_gives_a_short_result(cluster, work):
    (replica,), job = begin(cluster, work, count=1)
    assert cluster.redis.db.delete(f"plated:job:{job.split('/')[-1]}:parts") == 1
    reply = result(replica, job, work.seconds)
    assert (reply.status, reply.json["errors"][0]["code"]) == (500, "job-damaged")


def test_a_new_version_leaves_a_job_to_the_old_one_and_adopts_it_when_that_is_gone(cluster, work, tmp_path):
    old = cluster.add(*work.flags)
    new = cluster.add("--lease", 3600, binary=another_build(BINARY, tmp_path))
    wait_until(lambda: len(cluster.redis.streams()) == 2, what="a stream for each version")
    job = submit(old, "batch", work.batch)
    wait_for_progress(new, job)
    cluster.freeze_with_lease(old)
    done, spent = state(new, job)["progress"]["done"], cpu_seconds(new)
    time.sleep(0.4)
    assert state(new, job)["progress"]["done"] == done and cpu_seconds(new) - spent < 0.1

    kill(old)
    newest = cluster.add(*work.flags, binary=tmp_path / "plated")
    wait_for_status(new, job, "done", seconds=work.seconds)
    assert_whole(new, job, work)
    assert "taken over" in newest.stderr() and len(cluster.redis.streams()) == 1
