/** A button that copies text. */
import { button, html } from "./dom.js";

/** @param {string} text */
async function copy(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // A page served by plain HTTP from another machine has only the older way.
  const focused = document.activeElement;
  const holder = document.body.appendChild(html("textarea", { class: "unseen" }, text));
  holder.select();
  const copied = document.execCommand("copy");
  holder.remove();
  if (focused instanceof HTMLElement) focused.focus();
  if (!copied) throw new Error("The browser refused to copy.");
}

/**
 * @param {string} label
 * @param {() => string} text
 */
export function copyButton(label, text) {
  const element = button(
    label,
    async () => {
      element.textContent = await copy(text()).then(
        () => "Copied",
        () => "Could not copy",
      );
      setTimeout(() => (element.textContent = label), 1500);
    },
    { "aria-live": "polite" },
  );
  return element;
}
