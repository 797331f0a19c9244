/** A request as typed: dotted paths in it, and its way to and from JSON. */
/** @import { Branch, Entry, Tree } from "../types.js" */

const BARE_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** @param {string} text */
export function isBareNumber(text) {
  return BARE_NUMBER.test(text.trim()) && Number.isFinite(Number(text));
}

/**
 * @param {string} path
 * @param {string | number} name
 */
export function join(path, name) {
  return path ? `${path}.${name}` : String(name);
}

/**
 * What stands at a dotted path of a request or a reply.
 * @param {unknown} root
 * @param {string} path
 * @returns {any}
 */
export function getAt(root, path) {
  return path
    .split(".")
    .reduce((node, name) => (node && typeof node === "object" ? Reflect.get(node, name) : undefined), root);
}

/**
 * The leaf at a path; blank if there is none.
 * @param {Tree} root
 * @param {string} path
 */
export function textAt(root, path) {
  const value = getAt(root, path);
  return typeof value === "string" ? value.trim() : "";
}

/**
 * Sets a value and makes its parents. The path must be a field's, never text from outside.
 * @param {Branch} root
 * @param {string} path
 * @param {Tree} value
 */
export function setAt(root, path, value) {
  const names = path.split(".");
  let node = root;
  for (const [depth, name] of names.slice(0, -1).entries()) {
    if (typeof node[name] !== "object") node[name] = /^\d+$/.test(names[depth + 1]) ? [] : {};
    node = /** @type {Branch} */ (node[name]);
  }
  node[names[names.length - 1]] = value;
}

/**
 * The leaves that are not blank, of a tree or of any JSON.
 * @param {unknown} node
 * @returns {Entry[]}
 */
export function leaves(node, path = "") {
  if (node && typeof node === "object")
    return Object.entries(node).flatMap(([name, child]) => leaves(child, join(path, name)));
  const text = String(node ?? "").trim();
  return text ? [[path, text]] : [];
}

/** @param {unknown} node */
export function isBlank(node) {
  return leaves(node).length === 0;
}

/**
 * Blanks are left out, but one inside a list stays as null, for the API to point at.
 * @param {Tree} node
 * @returns {any}
 */
export function toJson(node) {
  if (Array.isArray(node)) {
    const items = Array.from(node, (item) => (isBlank(item) ? null : toJson(item)));
    while (items.at(-1) === null) items.pop();
    return items;
  }
  if (typeof node === "object") {
    // An empty load is a request for the preload alone.
    const given = Object.entries(node).filter(([name, child]) => !isBlank(child) || name === "load");
    return Object.fromEntries(given.map(([name, child]) => [name, toJson(child)]));
  }
  const text = node?.trim() ?? "";
  return isBareNumber(text) ? Number(text) : text === "true" || text === "false" ? text === "true" : text;
}
