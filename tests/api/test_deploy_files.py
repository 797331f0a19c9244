"""The man page and the alert rules name only what the program has."""
import re
import subprocess

import yaml

from service import BENDING, BINARY, DISC, ROOT


def test_the_man_page_has_the_options_of_help_in_the_same_order():
    shown = subprocess.run([BINARY, "--help"], capture_output=True, text=True, check=True).stdout
    page = (ROOT / "deploy/plated.1.in").read_text().replace("\\-", "-")
    options = re.findall(r"^  (--[a-z-]+) (\S+)", shown, re.M)
    assert len(options) > 10 and re.findall(r'^\.BI (--[a-z-]+) " (\S+)"', page, re.M) == options


def test_every_metric_label_and_route_of_the_alerts_is_in_metrics(client):
    client.solve(BENDING, DISC)
    text = client.get("/metrics").raw.decode()
    group, = yaml.safe_load((ROOT / "deploy/prometheus/alerts.yaml").read_text())["groups"]
    rules = " ".join(rule["expr"] for rule in group["rules"])
    used = re.findall(r"(plated_\w+)(?:\{(.*?)\})?", rules)
    assert len(used) > 5
    for name, matchers in used:
        series = re.findall(rf"^{name}(?:\{{(.*)\}})? ", text, re.M)
        assert series, name
        assert set(re.findall(r"(\w+)[=!]", matchers)) <= set(re.findall(r"(\w+)=", series[0])), name
    for pattern in re.findall(r'route[=!]~"(.*?)"', rules):
        assert any(re.fullmatch(pattern, route) for route in re.findall(r'route="(.*?)"', text)), pattern
