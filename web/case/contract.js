/** Reads the analyses and their fields from openapi.yaml, so that no field is described twice. */
/** @import { Field } from "../types.js" */
import { load } from "/vendor/js-yaml.js";

/** @typedef {Record<string, any>} Schema */

const contract = /** @type {Schema} */ (load(await (await fetch("/openapi.yaml")).text()));
const { schemas } = contract.components;

/** @type {string[]} */
export const ANALYSES = schemas.Analysis.enum;

/** @type {string[]} */
export const EDGE_NAMES = schemas.EdgeName.enum;

/** @param {string} solve */
export function isRectangle(solve) {
  return solve.startsWith("rectangular-plate/");
}

/**
 * Follows $ref and merges allOf. The schema's own words win over those that it refers to.
 * @param {Schema} schema
 * @returns {Schema}
 */
function resolve({ $ref, allOf = [], ...own }) {
  const origin = $ref?.split("/").pop();
  /** @type {Schema[]} */
  const parts = [...(origin ? [schemas[origin]] : []), ...allOf].map(resolve).concat(own);
  return Object.assign({}, ...parts, {
    origin,
    properties: Object.assign({}, ...parts.map((part) => part.properties)),
    required: parts.flatMap((part) => part.required ?? []),
  });
}

/**
 * The forms that a field can take, with nested anyOf laid flat.
 * @param {Schema} schema
 * @param {boolean} rectangle
 * @returns {Schema[]}
 */
function formsOf(schema, rectangle) {
  if (rectangle ? schema.origin === "Profile" : schema["x-rectangles-only"]) return [];
  return schema.anyOf?.map(resolve).flatMap((/** @type {Schema} */ form) => formsOf(form, rectangle)) ?? [schema];
}

/**
 * @param {Schema} schema
 * @returns {Field["units"]}
 */
function unitsOf(schema) {
  return schema["x-units"] && new Map(Object.entries(schema["x-units"]));
}

/**
 * @param {Schema} schema
 * @returns {Field["kind"]}
 */
function kindOf(schema) {
  if (schema.const) return "constant";
  if (schema.enum) return "choice";
  if (schema.type === "array") return schema.minItems === schema.maxItems ? "tuple" : "list";
  return schema.type === "object" ? "object" : schema.type === "boolean" ? "flag" : "number";
}

/**
 * @param {Schema} schema
 * @param {boolean} rectangle
 * @param {Field["units"]} profileUnits Those of the profile that the schema is a part of.
 * @returns {Field[]}
 */
function partsOf(schema, rectangle, profileUnits) {
  const read = (/** @type {Schema} */ part) => toField(resolve(part), rectangle, profileUnits);
  switch (kindOf(schema)) {
    case "list":
      return [read(schema.items)];
    case "tuple":
      return [0, 1].map((index) => {
        const item = read(schema.items ?? schema.prefixItems[index]);
        return { ...item, name: String(index), carries: item.carries || Boolean(schema.items) };
      });
    default:
      return Object.entries(schema.properties)
        .filter(([, member]) => rectangle || !member["x-rectangles-only"])
        .map(([name, member]) => ({ ...read(member), name, required: schema.required.includes(name) }));
  }
}

/**
 * @param {Schema} schema
 * @param {boolean} rectangle
 * @param {Field["units"]} [profileUnits]
 * @returns {Field}
 */
function toField(schema, rectangle, profileUnits) {
  const carries = schema.origin === "ProfileValue";
  const words = {
    title: schema.title ?? "",
    help: schema.description ?? "",
    fallback: (schema.const ?? schema.default)?.toString(),
  };
  const field = {
    ...words,
    kind: kindOf(schema),
    name: "",
    required: false,
    units: carries ? profileUnits : unitsOf(schema),
    choices: schema.enum ?? schema.examples ?? [],
    parts: partsOf(schema, rectangle, profileUnits),
    most: schema.maxItems ?? 0,
    carries,
  };
  if (!schema.anyOf) return field;
  const forms = formsOf(schema, rectangle);
  const parts = forms.map((form) => toField(form, rectangle, unitsOf(forms[0])));
  return parts.length === 1 ? { ...parts[0], ...words } : { ...field, kind: "variants", parts };
}

/** @param {string} solve */
function bodyOf(solve) {
  return contract.paths[`/v1/${solve}`].post.requestBody.content["application/json"];
}

const REQUESTS = new Map(ANALYSES.map((solve) => [solve, toField(resolve(bodyOf(solve).schema), isRectangle(solve))]));

/**
 * The whole request of an analysis, as a field of kind "object".
 * @param {string} solve One of ANALYSES.
 */
export function requestField(solve) {
  return /** @type {Field} */ (REQUESTS.get(solve));
}

/**
 * @param {string} solve
 * @returns {object}
 */
export function exampleRequest(solve) {
  return bodyOf(solve).example;
}

/**
 * @param {string} solve
 * @returns {string}
 */
export function summaryOf(solve) {
  return contract.paths[`/v1/${solve}`].post.summary;
}

/**
 * The formula of one of a reply's `dimensionless` groups.
 * @param {string} solve
 * @param {string} name
 * @returns {string}
 */
export function groupTitle(solve, name) {
  return schemas[isRectangle(solve) ? "RectangleGroups" : "RoundGroups"].properties[name].title;
}
