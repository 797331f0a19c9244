"""The files under examples/office, run as docs/recipes.md says."""
import contextlib
import csv
import json
import math
import os
import signal
import subprocess
import sys

import pytest

from office import EXAMPLES, FACTOR, SAG, panel_load
from service import BENDING, BINARY, DISC_SAG, wait_until

ENVIRONMENT = {**os.environ, "no_proxy": "127.0.0.1"}


def run(*command, folder=None):
    return subprocess.run(command, cwd=folder, env=ENVIRONMENT, check=True, capture_output=True, text=True).stdout


def test_curl(client, tmp_path):
    run(EXAMPLES / "curl.sh", client.url, folder=tmp_path)
    files = {file.name: file.read_text() for file in tmp_path.iterdir()}
    assert float(files["factor.txt"]) == pytest.approx(panel_load() / 400, 2e-4)
    assert panel_load(float(files["thickness.txt"])) == pytest.approx(800, 2e-4)
    panels = list(csv.DictReader(files["panels-solved.csv"].splitlines()))
    assert [bool(row[FACTOR]) for row in panels] == [True] * 3
    assert float(panels[0][FACTOR]) == pytest.approx((2 / 1.5 + 1.5 / 2)**2 / 4 * panel_load() / 500, 2e-4)
    assert [result["ok"] for result in json.loads(files["batch-solved.json"])["results"]] == [True, True]
    assert len(files["sweep.csv"].splitlines()) == 1 + 2 * 17
    assert files["modes.svg"].startswith("<svg") and files["sweep.svg"].startswith("<svg")


def test_python(client):
    deflection, stress, choice = run(sys.executable, EXAMPLES / "thinnest_plate.py", client.url).splitlines()
    # By linear theory, which is within a few percent at these thicknesses.
    rigidity = 5.3 / 1.3 * 0.05 * 400**4 / (64 * 2)
    assert float(deflection.split()[-2]) == pytest.approx((12 * 0.91 * rigidity / 210000)**(1 / 3), 0.01)
    assert float(stress.split()[-2]) == pytest.approx(math.sqrt(3 * 3.3 / 8 * 0.05 * 400**2 / 60), 0.05)
    assert choice == "use 15 mm; warnings: none"


def test_command_line():
    table = run(BINARY, "solve", BENDING, EXAMPLES / "discs.csv", "--units", "mm")
    rows = list(csv.DictReader(table.splitlines()))
    assert [row["error"] for row in rows] == [""] * 3 and float(rows[0][SAG + " [mm]"]) == pytest.approx(DISC_SAG, 2e-4)


@contextlib.contextmanager
def libreoffice(folder):
    """A headless office with a profile of its own, which trusts the folder."""
    import uno
    settings = folder / "profile" / "user" / "registrymodifications.xcu"
    settings.parent.mkdir(parents=True)
    settings.write_text(f"""<oor:items xmlns:oor="http://openoffice.org/2001/registry">
        <item oor:path="/org.openoffice.Office.Common/Security/Scripting">
        <prop oor:name="SecureURL"><value><it>{folder.as_uri()}</it></value></prop></item></oor:items>""")
    channel = f"pipe,name=plated{os.getpid()};urp;"
    process = subprocess.Popen(["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless",
                                f"--accept={channel}"], env=ENVIRONMENT, start_new_session=True)
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")

    def connect():
        with contextlib.suppress(uno.getClass("com.sun.star.connection.NoConnectException")):
            return resolver.resolve(f"uno:{channel}StarOffice.ServiceManager")

    try:
        desktop = wait_until(connect, 120, "LibreOffice").createInstance("com.sun.star.frame.Desktop")
        update_links = uno.createUnoStruct("com.sun.star.beans.PropertyValue", Name="UpdateDocMode", Value=3)
        yield lambda file: desktop.loadComponentFromURL(file.as_uri(), "_blank", 0, (update_links,))
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@pytest.mark.skipif(not os.environ.get("TEST_LIBREOFFICE"), reason="run by ./dev test libreoffice")
def test_libreoffice(client, tmp_path):
    file = tmp_path / "panel.fods"
    file.write_text((EXAMPLES / file.name).read_text().replace("http://127.0.0.1:8080", client.url))
    with libreoffice(tmp_path) as load:
        cell = load(file).Sheets[0].getCellRangeByName
        for thickness in (10.5, 12):
            cell("B4").Value = thickness
            assert cell("B9").Value == pytest.approx(panel_load(thickness) / 400, 2e-4), cell("B9").String
        assert cell("B10").String == "none"
        cell("B7").Value = -400
        assert cell("B9").getError() and cell("B10").String == "no-buckling"
