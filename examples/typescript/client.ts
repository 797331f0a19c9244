import createClient from "openapi-fetch";
import type { components, paths } from "./dist/plated.js";

export type Schemas = components["schemas"];

/** A client whose routes, requests and replies are checked against openapi.yaml when it is compiled. */
export function connect(baseUrl: string, apiKey?: string) {
  return createClient<paths>({ baseUrl, headers: apiKey ? { Authorization: `Bearer ${apiKey}` } : {} });
}

/** The reply to a call, or an Error that lists every fault of the request. */
export async function replyTo<Data>(call: Promise<{ data?: Data; error?: Schemas["Problem"] }>) {
  const { data, error } = await call;
  if (!data) throw new Error(error?.errors?.map(({ detail }) => detail).join("\n") ?? "The reply is not plated's.");
  // Only `Prefer: respond-async` gives a job, and only `format` gives text.
  return data as Exclude<Data, Schemas["Job"] | string | undefined>;
}
