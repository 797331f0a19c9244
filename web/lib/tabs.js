/** Tabs that follow the ARIA pattern: one stop for the Tab key, and arrows between them. */
/** @import { Panel } from "../types.js" */
import { button, fill, html } from "./dom.js";

/**
 * Gives a function that refreshes the panel in view.
 * @param {HTMLElement} holder
 * @param {Record<string, Panel>} panels By title.
 */
export function showTabs(holder, panels) {
  const entries = Object.entries(panels);
  const tabs = entries.map(([title], index) =>
    button(title, () => select(index), { role: "tab", id: `tab-${index}`, "aria-controls": `panel-${index}` }),
  );
  const pages = entries.map(([, { element }], index) =>
    html("div", { role: "tabpanel", id: `panel-${index}`, "aria-labelledby": `tab-${index}` }, element),
  );
  let selected = 0;
  const refresh = () => entries[selected][1].refresh();

  /** @param {number} chosen */
  function select(chosen) {
    selected = chosen;
    for (const [index, tab] of tabs.entries()) {
      tab.setAttribute("aria-selected", String(index === chosen));
      tab.tabIndex = index === chosen ? 0 : -1;
      pages[index].classList.toggle("selected", index === chosen);
    }
    refresh();
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const next = { ArrowRight: selected + 1, ArrowLeft: selected - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    select((next + tabs.length) % tabs.length);
    tabs[selected].focus();
  }

  fill(holder, html("div", { role: "tablist", onkeydown }, tabs), pages);
  select(0);
  return refresh;
}
