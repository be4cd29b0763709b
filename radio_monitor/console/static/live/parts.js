// Small pieces that several views share.

import { duration, el } from "../dom.js";
import { acknowledge, isPlaying, listenTo } from "./actions.js";
import { canOperate, state } from "./state.js";

const hint = (key) => key && el("kbd", { "aria-hidden": "true" }, key);

/** Buttons are keyed by name, so that one never turns into its neighbour under the operator's finger. */
export function button(label, onclick, { style, key, name = label, description } = {}) {
  const attributes = { class: style, onclick, "data-key": name, "aria-keyshortcuts": key, "aria-label": description };
  return el("button", attributes, label, hint(key));
}

export const operatorButton = (...parameters) => canOperate() && button(...parameters);

export function acknowledgeButton(alert, key) {
  if (!canOperate() && state.silenced.has(alert.id)) return null;
  const label = canOperate() ? "Acknowledge" : "Silence here";
  return button(label, () => acknowledge(alert), { style: "primary acknowledge", key });
}

export function replayButton(transmission, options) {
  if (transmission == null) return null;
  return button(isPlaying(transmission) ? "Stop" : "Replay", () => listenTo(transmission), { ...options, name: "replay" });
}

export const isLate = (dueT) => dueT != null && dueT <= state.t;

export function countdown(dueT) {
  return isLate(dueT) ? `${duration(state.t - dueT)} late` : `in ${duration(dueT - state.t)}`;
}

/** "done", "late", "due" or "later", for a benchmark or a link in the RIT chain. */
export function stepStatus(step) {
  if (step.heard_t != null) return "done";
  if (step.due_t == null) return "later";
  return isLate(step.due_t) ? "late" : "due";
}

const STEP_SYMBOLS = { done: "✓", late: "▲", due: "◔", later: "○" };
export const stepSymbol = (status) => el("span", { class: "symbol", role: "img", "aria-label": status }, STEP_SYMBOLS[status]);

/** A done step plays its audio. One still to come can be marked. */
export function stepAction(step, mark) {
  if (step.heard_t == null) return { onclick: mark, disabled: !canOperate(), title: "Mark as done" };
  const heard = step.transmission != null;
  return { onclick: () => listenTo(step.transmission), disabled: !heard, title: heard ? "Replay" : "Marked by an operator" };
}
