"""The image and the Debian package are built as their users build them, and solve the README's example."""
import json
import os
import re
import shlex
import subprocess
import tempfile
from pathlib import Path

import pytest

from images import BASE, Buildah, run, running
from service import BENDING, DISC_SAG, ROOT, free_port, readme_curl, wait_until

IMAGE = "localhost/plated:test"
EXAMPLE = """{"units": "mm", "radius": 100, "edge": "clamped",
  "section": {"thickness": 1, "E": "200 GPa", "nu": 0.3}, "load": {"pressure": "2 bar"}}"""


def assert_is_the_examples_answer(text):
    assert json.loads(text)["max_deflection"]["value"] == pytest.approx(DISC_SAG, rel=1e-4)


@pytest.fixture(scope="module")
def buildah():
    assert os.geteuid() == 0, "debootstrap, chroot and mount need root"
    with tempfile.TemporaryDirectory() as folder:
        yield Buildah(Path(folder))


def test_the_image_serves_as_no_root_on_a_read_only_root_and_ends_on_sigterm(buildah):
    buildah.build(ROOT, IMAGE)
    kind, *check = buildah.config(IMAGE)["Healthcheck"]["Test"]
    assert kind == "CMD"
    with running(buildah, IMAGE) as container:
        wait_until(lambda: subprocess.run(container.inside(*check)).returncode == 0, what="the health check")
        # A server on 127.0.0.1 alone would refuse this address.
        curl = container.beside("curl", "--silent", "--fail", "--noproxy", "*")
        assert_is_the_examples_answer(run(*curl, f"127.0.0.2:8080/v1/{BENDING}", "-d", EXAMPLE))
        assert run(*curl, "127.0.0.2:8080/openapi.yaml") == (ROOT / "openapi.yaml").read_text().strip()

        status = Path(f"/proc/{container.pid}/status").read_text()
        assert re.search(r"^Uid:\t65532\t", status, re.M) and re.search(r"^NSpid:.*\t1$", status, re.M)
        assert "openblas-pthread" in Path(f"/proc/{container.pid}/maps").read_text()
        assert "Read-only" in subprocess.run(container.inside("touch", "/tmp/x"), capture_output=True, text=True).stderr
        assert subprocess.run(container.inside("sh", "-c", "command -v gcc || command -v node")).returncode != 0
        assert subprocess.run(container.inside(*check, "--port", "8081")).returncode == 1
        assert container.stop() == 0


def test_a_package_from_a_fresh_clone_installs_on_a_bare_debian(buildah, tmp_path):
    clone = tmp_path / "a clone"
    run("git", "clone", "--quiet", ROOT.as_uri(), clone)
    run("./dev", "package", cwd=clone)
    package, = clone.glob("build/plated_*.deb")
    container = buildah.container(BASE)
    buildah("copy", container, package, "/plated.deb")
    run("rm", "-rf", clone)

    buildah.run(container, "apt-get update; DEBIAN_FRONTEND=noninteractive "
                           "apt-get install -y --no-install-recommends /plated.deb")
    assert_is_the_examples_answer(buildah.run(container, f"echo {shlex.quote(EXAMPLE)} | plated solve {BENDING} -"))
    assert "openblas-pthread" in buildah.run(container, "readlink -f /usr/lib/*/libopenblas.so.0")
    buildah.run(container, "id plated; test -f /usr/lib/systemd/system/plated.service")

    root = Path(buildah("mount", container))
    page = subprocess.run(["man", "--warnings", "--local-file", root / "usr/share/man/man1/plated.1.gz"],
                          capture_output=True, text=True, env={**os.environ, "MANWIDTH": "100"})
    assert page.stderr == "" and buildah.run(container, "plated --version") in page.stdout
    buildah.run(container, "dpkg --purge plated; ! command -v plated")


def test_the_readme_gets_a_fresh_clone_running_on_a_bare_debian(buildah, tmp_path):
    run("git", "clone", "--quiet", ROOT.as_uri(), tmp_path / "clone")
    container, port = buildah.container(BASE), free_port()
    buildah("copy", container, tmp_path / "clone", "/plated")
    assert_is_the_examples_answer(buildah.run(container, f"""
        cd /plated
        ./dev run --port {port} >&2 &
        until build/plated health --port {port} >/dev/null 2>&1; do kill -0 $!; sleep 1; done
        DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends curl >&2
        {readme_curl(port)}
        kill $!; wait $!"""))
