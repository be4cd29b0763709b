// Every open alert that the MAYDAY banner does not already show.

import { duration, el } from "../dom.js";
import { SEVERITIES, byUrgency, isSnoozed, isWaiting, leadAndRest, openMaydays, withoutDetails } from "../emergency.js";
import { confirmMayday, snooze } from "./actions.js";
import { dismiss } from "./forms.js";
import { leadingMayday } from "./mayday.js";
import { acknowledgeButton, countdown, operatorButton, replayButton } from "./parts.js";
import { callsForAttention, state } from "./state.js";

const MAY_BE_A_MAYDAY = ["possible_mayday", "emergency_button", "par_short"];

function listedAlerts() {
  const inBanner = new Set(openMaydays(state.board).map(({ alert }) => alert.id));
  return byUrgency(state.board.alerts.filter(({ id }) => !inBanner.has(id)), state.t);
}

/** The alert that the A key answers. */
export function mostUrgentAlert() {
  const candidates = [leadingMayday()?.alert, ...listedAlerts()];
  return candidates.find((alert) => alert && callsForAttention(alert));
}

export function alertList() {
  const alerts = listedAlerts();
  if (!alerts.length) return [];
  const waiting = alerts.filter((alert) => isWaiting(alert, state.t)).length;
  const first = mostUrgentAlert();
  return [
    el("h2", { class: "label" }, `Alerts · ${waiting} to acknowledge · ${alerts.length} open`),
    el("ul", {}, alerts.map((alert) => alertRow(alert, alert === first))),
  ];
}

/** The first sentence is what to read from across the room. A read-back that the banner shows is not said twice. */
function message(alert) {
  const [first, rest] = leadAndRest(alert.message);
  const mayday = leadingMayday()?.mayday;
  const inBanner = alert.unit != null && mayday?.lunar.unit === alert.unit;
  return [el("span", { class: "lead" }, first), " ", inBanner ? withoutDetails(rest, "Read back:", mayday) : rest];
}

function alertRow(alert, hasKey) {
  const { symbol, label } = SEVERITIES[alert.severity];
  const waiting = isWaiting(alert, state.t);
  const { incidents } = state.board;
  const incident = incidents.length > 1 && incidents.find(({ summary }) => summary.id === alert.incident);
  const answer = isSnoozed(alert, state.t) ? `Snoozed, back ${countdown(alert.snoozed_until_t)}` : `✓ ${alert.acknowledged_by}`;
  return el(
    "li",
    { class: `alert is-${alert.severity}${waiting ? " waiting" : ""}`, "data-key": alert.id, "data-rule": alert.rule },
    el("span", { class: "severity" }, `${symbol} ${label}`),
    el("p", {}, message(alert), incident && el("span", { class: "where" }, incident.summary.name)),
    el("span", { class: "age", title: "Time since it was raised" }, duration(state.t - alert.raised_t)),
    el(
      "div",
      { class: "buttons" },
      replayButton(alert.transmission, { style: "quiet" }),
      MAY_BE_A_MAYDAY.includes(alert.rule) && operatorButton("Make it a MAYDAY", () => confirmMayday(alert), { style: "quiet" }),
      operatorButton("Snooze", () => snooze(alert), { style: "quiet", description: "Snooze for 2 minutes" }),
      operatorButton("Dismiss", () => dismiss(alert), { style: "quiet" }),
      waiting ? acknowledgeButton(alert, hasKey ? "A" : null) : el("span", { class: "answer", title: answer }, answer),
    ),
  );
}
