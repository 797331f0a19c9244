"""A batch of 100,000 discs: memory, growth of time, gain from a second worker, and delay to single requests."""
import json
import os
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from service import BENDING, DISC, Client, serving

CASES = 100000
ROUNDS = 5
FRESH = {"Cache-Control": "no-cache"}
SELECT = "max_deflection.value,max_stress.value"


def thicknesses(count: int) -> list[float]:
    """The same spread at every count, so that the work per case is the same."""
    return [round(1 + 2 * i / count, 6) for i in range(count)]


def json_batch(count: int) -> bytes:
    cases = [{**DISC, "section": {**DISC["section"], "thickness": t}} for t in thicknesses(count)]
    return json.dumps({"solve": BENDING, "select": SELECT.split(","), "cases": cases}).encode()


def csv_batch(count: int) -> bytes:
    rows = [f"D-{i},100,clamped,{t},200,0.3,0.2\n" for i, t in enumerate(thicknesses(count))]
    return ("id,radius,edge,section.thickness,section.E [GPa],section.nu,load.pressure\n" + "".join(rows)).encode()


class Batch:
    """Sent by curl, so that this process is free to time other requests."""

    def __init__(self, file: Path, body: bytes, count: int, query: str) -> None:
        self.file, self.reply, self.count, self.query = file, file.with_suffix(".reply"), count, query
        file.write_bytes(body)

    def start(self, url: str) -> subprocess.Popen[str]:
        return subprocess.Popen(["curl", "-sS", "--fail", "--noproxy", "*", "-H", "Cache-Control: no-cache",
                                 "--data-binary", f"@{self.file}", "-o", self.reply, "-w", "%{time_total}",
                                 f"{url}/v1/batch{self.query}"], stdout=subprocess.PIPE, text=True)

    def finish(self, curl: subprocess.Popen[str]) -> float:
        seconds = float(curl.communicate()[0])
        no_error = b",\n" if self.query else b'"error":null'
        solved = self.reply.read_bytes().count(no_error)
        assert curl.returncode == 0 and solved == self.count, f"{solved} of {self.count} cases were solved"
        return seconds

    def seconds(self, url: str) -> float:
        return self.finish(self.start(url))


def peak_megabytes(pid: int) -> float:
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.split("VmHWM:")[1].split()[0]) * 1024 / 1e6


def waits_during(batch: Batch, client: Client) -> list[float]:
    """Seconds that each of a stream of single solves takes while the batch runs."""
    waits = []
    curl = batch.start(client.url)
    while curl.poll() is None:
        start = time.perf_counter()
        assert client.post(BENDING, {**DISC, "points": 0}, FRESH).status == 200
        waits.append(time.perf_counter() - start)
        time.sleep(0.01)
    batch.finish(curl)
    return waits


def verdict(is_met: bool) -> str:
    return "met" if is_met else "MISSED"


def measure_form(form: str, small: Batch, large: Batch) -> list[tuple[str, ...]]:
    with serving("--workers", 1, "--time-limit", 300) as one, serving("--workers", 2, "--time-limit", 300) as two:
        runs = [(small.seconds(two.url), large.seconds(two.url), large.seconds(one.url)) for _ in range(ROUNDS)]
        waits = waits_during(large, two)
        memory = peak_megabytes(two.process.pid)
    tenth, whole, alone = map(statistics.median, zip(*runs))
    name = f"{CASES:,} discs as {form}"
    return [
        (f"{name}: peak memory", f"{memory:.0f} MB", "", verdict(memory < 300), "under 300 MB"),
        (f"{name}: time, against a tenth as many", f"{whole:.2f} s", f"{tenth:.3f} s", f"{whole / tenth:.1f}x",
         "about 10x"),
        (f"{name}: two workers, against one ({len(os.sched_getaffinity(0))} CPUs)", f"{whole:.2f} s", f"{alone:.2f} s",
         f"{alone / whole:.2f}x", "at least 1.8x"),
        (f"{name}: slowest of {len(waits)} single requests meanwhile", f"{1e3 * max(waits):.1f} ms", "",
         verdict(max(waits) < 0.05), "under 50 ms"),
    ]


def measure() -> list[tuple[str, ...]]:
    forms = {"JSON": (json_batch, ""), "CSV": (csv_batch, f"?solve={BENDING}&units=mm&select={SELECT}")}
    with tempfile.TemporaryDirectory() as folder:
        return [row for form, (make, query) in forms.items()
                for row in measure_form(form, *(Batch(Path(folder, str(count)), make(count), count, query)
                                                for count in (CASES // 10, CASES)))]
