"""Builds and runs container images as root, with no engine and no registry: the base is from debootstrap."""
import contextlib
import json
import os
import platform
import shlex
import signal
import ssl
import subprocess
from pathlib import Path

from service import wait_until

CACHE = Path(os.environ.get("TEST_CACHE", Path.home() / ".cache/plated"))
BASE = "localhost/plated-base"


def run(*command, **options):
    """The output of a command that must succeed."""
    ended = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert ended.returncode == 0, f"{command}\n{ended.stdout[-3000:]}\n{ended.stderr[-3000:]}"
    return ended.stdout.strip()


def tool(name):
    """A program from tests/deploy/install_tools.sh."""
    return CACHE / "tools/bin" / name


def bare_root():
    """The least of this machine's Debian release, made once. DEBIAN_MIRROR chooses the mirror."""
    release = os.environ.get("TEST_RELEASE") or platform.freedesktop_os_release()["VERSION_CODENAME"]
    root = CACHE / release
    if not root.exists():
        partial = root.with_suffix(".partial")
        run("rm", "-rf", "--one-file-system", partial)
        run("debootstrap", "--variant=minbase", release, partial, *os.environ.get("DEBIAN_MIRROR", "").split())
        run("chroot", partial, "apt-get", "clean")
        partial.rename(root)
    return root


class Buildah:
    """A store of images in a folder, whose base reaches packages in the way that this machine does."""

    def __init__(self, folder):
        self.command = ["buildah", "--root", folder / "store", "--runroot", folder / "run", "--storage-driver", "vfs"]
        container = self("from", "scratch")
        self("add", "--quiet", container, bare_root(), "/")
        root = Path(self("mount", container))
        (root / "etc/apt/apt.conf.d/99machine").write_text(run("apt-config", "dump", "Acquire") + "\n")
        (root / "etc/machine-ca.crt").write_bytes(Path(ssl.get_default_verify_paths().cafile).read_bytes())
        self("config", "--env", "NODE_EXTRA_CA_CERTS=/etc/machine-ca.crt",
             "--env", "npm_config_registry=" + run("npm", "config", "get", "registry"), container)
        self("commit", "--quiet", "--rm", container, BASE)

    def __call__(self, *arguments):
        return run(*self.command, *arguments)

    def build(self, context, name):
        self("bud", "--isolation", "chroot", "--pull-never", "--format", "docker", "--build-arg", f"BASE={BASE}",
             "--tag", name, context)

    def container(self, image):
        return self("from", "--pull-never", image)

    def run(self, container, script):
        return self("run", "--isolation", "chroot", container, "--", "sh", "-ec", script)

    def config(self, image):
        return json.loads(self("inspect", "--type", "image", image))["Docker"]["config"]


class Container:
    """An image's entry point as process 1, with its own network and a read-only root, as an engine would run it."""

    def __init__(self, root, config):
        self.enter = ["chroot", "--userspec", config["User"], root, "env", "-i", *config["Env"]]
        quoted = shlex.quote(root)
        prepare = (f"ip link set lo up; mount --bind {quoted} {quoted}; mount -o remount,bind,ro {quoted}; "
                   f'mount -t proc proc {quoted}/proc; exec "$@"')
        self.process = subprocess.Popen(["unshare", "--mount", "--net", "--pid", "--fork", "--kill-child",
                                         "sh", "-ec", prepare, "sh", *self.enter, *config["Entrypoint"]])
        self.pid = int(wait_until(lambda: subprocess.run(["pgrep", "--parent", str(self.process.pid)],
                                                         capture_output=True).stdout, what="process 1"))

    def inside(self, *command):
        """A command of the image, as its user."""
        return ["nsenter", "--target", str(self.pid), "--net", "--mount", *self.enter, *command]

    def beside(self, *command):
        """A command of this machine, on the container's network."""
        return ["nsenter", "--target", str(self.pid), "--net", *command]

    def stop(self):
        os.kill(self.pid, signal.SIGTERM)
        return self.process.wait(20)


@contextlib.contextmanager
def running(buildah, image):
    container = Container(buildah("mount", buildah.container(image)), buildah.config(image))
    try:
        yield container
    finally:
        container.process.kill()
        container.process.wait()
