"""Load from wrk, on loopback, for a fixed time."""
import json
import re
import subprocess
import tempfile

# wrk cycles through the requests. Each "#" in a body stands for a counter, so that no two bodies are alike.
SCRIPT = """
local requests, count = {%s}, 0
request = function()
    count = count + 1
    local chosen = requests[count %% #requests + 1]
    return wrk.format(chosen.method, chosen.path, chosen.headers, (chosen.body:gsub("#", ("%%07d"):format(count))))
end
"""
FIXED_SCRIPT = "local chosen = %s\nwrk.method, wrk.path, wrk.headers, wrk.body = " \
               "chosen.method, chosen.path, chosen.headers, chosen.body\n"


def call(method, path, body="", headers=None):
    """One request, as Lua."""
    fields = ", ".join(f'["{name}"] = "{value}"' for name, value in (headers or {}).items())
    text = body if isinstance(body, str) else json.dumps(body)
    return f'{{method = "{method}", path = "{path}", headers = {{{fields}}}, body = [==[{text}]==]}}'


class Load:
    def __init__(self, port, calls, seconds, connections=32, prefix=()):
        self.script = tempfile.NamedTemporaryFile("w", suffix=".lua")
        is_fixed = len(calls) == 1 and "#" not in calls[0]  # wrk is then much faster
        self.script.write((FIXED_SCRIPT if is_fixed else SCRIPT) % ", ".join(calls))
        self.script.flush()
        self.process = subprocess.Popen(
            [*prefix, "wrk", "-t1", f"-c{connections}", f"-d{seconds}s", "--timeout", "60s", "-s", self.script.name,
             f"http://127.0.0.1:{port}/"], stdout=subprocess.PIPE, text=True)

    def is_running(self):
        return self.process.poll() is None

    def finish(self):
        """Waits for the end, and gives the counts."""
        report = self.process.communicate()[0]
        self.script.close()

        def number(pattern):
            return sum(map(float, re.findall(pattern, report)))
        assert self.process.returncode == 0 and "Requests/sec" in report, report
        return {"replies": number(r"(\d+) requests in"), "rate": number(r"Requests/sec:\s*(\S+)"),
                "refusals": number(r"Non-2xx or 3xx responses: (\d+)"),
                "socket errors": number(r"(?:connect|read|write|timeout) (\d+)")}
