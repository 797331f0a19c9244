/** The tab that gives the case as a call from curl, Python or Excel. */
/** @import { Bench, Case, Panel } from "../types.js" */
import { storedKey } from "../api/key.js";
import { queryOf } from "../case/link.js";
import { toJson } from "../case/tree.js";
import { copyButton } from "../lib/clipboard.js";
import { card, fill, html } from "../lib/dom.js";
import { figuresOf } from "../results/figures.js";
import { soundAnswer } from "./study.js";

const EXCEL_LONGEST_STRING = 255;
const EXCEL_LONGEST_URL = 2048;

/**
 * JSON with a member a line.
 * @param {Case} asked
 * @param {string} indent
 */
function requestText({ request }, indent) {
  const members = Object.entries(toJson(request)).map(
    ([name, value]) =>
      `${indent}"${name}": ${JSON.stringify(value, null, 1).replace(/,\n */g, ", ").replace(/\n */g, "")}`,
  );
  return `{\n${members.join(",\n")}\n}`;
}

/** @type {(asked: Case, url: string) => string} */
function curl(asked, url) {
  const key = storedKey() ? ` -H "Authorization: Bearer $PLATED_API_KEY"` : "";
  const body = requestText(asked, "  ").replaceAll("'", "'\\''");
  return `curl '${url}'${key} -H 'Content-Type: application/json' -d '${body}'`;
}

/** @type {(asked: Case, url: string, path: string) => string} */
function python(asked, url, path) {
  const key = storedKey() ? `, "Authorization": "Bearer " + os.environ["PLATED_API_KEY"]` : "";
  const subscripts = path
    .split(".")
    .map((name) => (/^\d+$/.test(name) ? `[${name}]` : `["${name}"]`))
    .join("");
  return `import json
${key ? "import os\n" : ""}from urllib.request import Request, urlopen

case = ${requestText(asked, "    ").replaceAll(": true", ": True").replaceAll(": false", ": False")}
headers = {"Content-Type": "application/json"${key}}
with urlopen(Request("${url}", json.dumps(case).encode(), headers)) as response:
    reply = json.load(response)
print(reply${subscripts}, reply["warnings"])`;
}

/** @type {(asked: Case, url: string, path: string) => string} */
function excel(asked, url, path) {
  const address = `${url}?${queryOf(asked)}&select=${path}&format=text${storedKey() ? "&api_key=YOUR_KEY" : ""}`;
  if (address.length > EXCEL_LONGEST_URL) return "This case is longer than the 2,048 characters that WEBSERVICE takes.";
  const pieces = address.match(new RegExp(`.{1,${EXCEL_LONGEST_STRING}}`, "g")) ?? [];
  return `=NUMBERVALUE(WEBSERVICE("${pieces.join('"&"')}"),".")`;
}

/** @type {(bench: Bench) => Panel} */
export function codePanel(bench) {
  const element = html("div", { class: "snippets" });

  function refresh() {
    const answer = soundAnswer(bench, element);
    if (!answer) return;
    const url = `${location.origin}/v1/${answer.asked.solve}`;
    const path = figuresOf(answer)[0]?.path ?? "critical.load_factor";
    fill(
      element,
      Object.entries({ curl, Python: python, Excel: excel }).map(([title, write]) => {
        const text = write(answer.asked, url, path);
        return card(
          title,
          copyButton(`Copy as ${title}`, () => text),
          html("pre", { id: `code-${title.toLowerCase()}` }, text),
        );
      }),
    );
  }
  return { element, refresh };
}
