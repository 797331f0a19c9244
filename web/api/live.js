/** Solves the case as it is typed. Only the newest call is ever reported. */
/** @import { Answer, Case, Fault } from "../types.js" */
import { faultsOf, solve } from "./client.js";

/**
 * A shell's buckling reply has no mode shapes, so its picture is the load path. Undefined if there is none.
 * @param {Answer} answer
 * @param {AbortSignal} signal
 */
async function curveOf({ asked, reply }, signal) {
  if (!("snap_through" in reply) || reply.modes) return undefined;
  const request = { ...asked.request, cross_check: undefined };
  const route = asked.solve.replace("buckling", "path");
  const curve = await solve({ ...asked, solve: route, request }, signal).catch(() => undefined);
  return curve && "path" in curve ? curve : undefined;
}

/**
 * Gives a function that asks for a case after a pause, and drops whatever was asked before.
 * @param {(answer: Answer) => void} onAnswer Called again if the answer gains a curve.
 * @param {(faults: Fault[]) => void} onFaults
 * @returns {(current: Case, pauseMs: number) => void}
 */
export function liveSolver(onAnswer, onFaults) {
  /** @type {(asked: Case, signal: AbortSignal) => Promise<void>} */
  async function ask(asked, signal) {
    /** @type {Answer | Fault[]} */
    const outcome = await solve(asked, signal).then((reply) => ({ asked, reply }), faultsOf);
    if (signal.aborted) return;
    if (Array.isArray(outcome)) return onFaults(outcome);
    onAnswer(outcome);
    outcome.curve = await curveOf(outcome, signal);
    if (outcome.curve && !signal.aborted) onAnswer(outcome);
  }

  let newest = new AbortController();
  return (current, pauseMs) => {
    newest.abort();
    newest = new AbortController();
    setTimeout(ask, pauseMs, structuredClone(current), newest.signal);
  };
}
