"""The fuzz targets on their seeds, and on every input that once broke one (tests/fuzz/found)."""
import subprocess

import pytest

from fuzz_seeds import write_seeds
from service import BINARY, ROOT


@pytest.mark.parametrize("target", sorted(file.stem[5:] for file in (ROOT / "tests" / "fuzz").glob("fuzz_*.c")))
def test_a_fuzz_target_survives_its_seeds(target, tmp_path):
    write_seeds(target, tmp_path)
    files = sorted(tmp_path.iterdir())
    replay = subprocess.run([BINARY.parent / "tests" / f"fuzz_{target}", *files], capture_output=True, text=True)
    assert replay.returncode == 0, replay.stdout[-200:] + replay.stderr
    assert len(replay.stdout.splitlines()) == len(files) > 0
