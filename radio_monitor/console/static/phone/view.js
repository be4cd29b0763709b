// The phone's screen: one thing to read, and two buttons that a gloved thumb cannot miss.

import { capitalised, duration, el } from "../dom.js";
import { LUNAR, PROBLEM, SEVERITIES, byUrgency, isWaiting, leadAndRest, openMaydays, titleOf } from "../emergency.js";

export function joinScreen(join) {
  return el(
    "section",
    { class: "join" },
    el("h1", { class: "brand" }, "Radio Monitor"),
    el("h2", {}, "Earpiece"),
    el("p", {}, "Alerts are spoken in your ear. Put the earpiece in, turn the volume up, and keep this page open."),
    el("p", { class: "muted" }, "If the link drops, you and dispatch are both told."),
    el("button", { class: "primary huge", onclick: join }, "Start listening"),
  );
}

/** An unanswered MAYDAY, else what was last said if it is unanswered, else the most urgent, else an open MAYDAY. */
function inFocus({ board, incident, t, lastSaid }) {
  const mine = (alert) => !incident || alert.incident == null || alert.incident === incident;
  const maydays = openMaydays(board).filter(({ alert }) => mine(alert));
  const waiting = byUrgency(board.alerts.filter((alert) => mine(alert) && isWaiting(alert, t)), t);
  const alert =
    maydays.find((open) => waiting.includes(open.alert))?.alert ??
    waiting.find(({ id }) => id === lastSaid) ??
    waiting[0] ??
    maydays[0]?.alert;
  const mayday = maydays.find((open) => open.alert === alert)?.mayday;
  return { alert, mayday, otherMaydays: maydays.filter((open) => open.alert !== alert), waiting };
}

function alertCard(alert, mayday, t) {
  const waiting = isWaiting(alert, t);
  const { symbol, label } = SEVERITIES[alert.severity];
  const facts = mayday && [...LUNAR, PROBLEM].filter(({ field }) => mayday.lunar[field] && field !== "unit");
  const [lead, rest] = mayday ? [mayday.lunar.unit ?? "Unit not heard"] : leadAndRest(alert.message);
  return el(
    "section",
    { class: `now is-${alert.severity}${waiting ? " waiting" : ""}`, "data-key": alert.id },
    el(
      "header",
      {},
      el("h2", {}, mayday ? titleOf(mayday) : `${symbol} ${label}`),
      el("span", { role: "timer" }, duration(t - (mayday?.declared_t ?? alert.raised_t))),
    ),
    el("p", { class: "what" }, lead),
    rest && el("p", {}, rest),
    facts && el("dl", {}, facts.map(({ field, label }) => [el("dt", {}, label), el("dd", {}, capitalised(mayday.lunar[field]))])),
    alert.acknowledged_by && el("p", { class: "muted" }, `✓ Acknowledged by ${alert.acknowledged_by}`),
  );
}

function calmCard({ board, incident, t }) {
  const incidents = board.incidents.filter(({ summary }) => !incident || summary.id === incident);
  const line = ({ summary }) => el("p", {}, `${summary.name} · ${duration(t - summary.opened_t)}`);
  return el(
    "section",
    { class: "now calm", "data-key": "calm" },
    el("h2", {}, "No new alerts"),
    incidents.length ? incidents.map(line) : el("p", {}, "No open incidents"),
  );
}

function faultCard(title, advice) {
  return el("section", { class: "now fault", role: "alert", "data-key": "fault" }, el("h2", {}, `▲ ${title}`), el("p", { class: "what" }, advice));
}

function mainCard(phone, { alert, mayday }) {
  if (phone.link === "connecting") return el("section", { class: "now calm" }, el("h2", {}, "Connecting…"));
  if (phone.link === "lost") return faultCard("LINK LOST", "No alerts will be spoken. Reconnecting…");
  if (phone.link === "logged out") return faultCard("LOGGED OUT", "No alerts will be spoken. Ask dispatch for a new QR code.");
  if (phone.soundBlocked) return faultCard("SOUND IS OFF", "Tap anywhere to turn it on.");
  return alert ? alertCard(alert, mayday, phone.t) : calmCard(phone);
}

export function listeningScreen(phone, { acknowledge, repeat, choose, leave }) {
  const focus = inFocus(phone);
  const live = phone.link === "live";
  const answerable = live && phone.mayAcknowledge && focus.waiting.includes(focus.alert);
  const others = focus.waiting.filter((alert) => alert !== focus.alert).length;
  const choices = [["", "All incidents"], ...phone.board.incidents.map(({ summary }) => [summary.id, summary.name])];
  const option = ([id, name]) => el("option", { value: id, "data-key": id, selected: id === (phone.incident ?? "") }, name);
  const note = (key, text) => el("p", { class: "note", "data-key": key }, text);
  return [
    el(
      "header",
      { class: "row" },
      el("strong", { class: live ? "good" : "warning" }, live ? "● Listening" : "▲ No link"),
      el("span", { class: "muted" }, `Phone ${phone.number}`),
      el("button", { class: phone.leaving ? "danger push" : "quiet push", onclick: leave }, phone.leaving ? "Tap again" : "Leave"),
    ),
    el("select", { "aria-label": "Incident", onchange: ({ target }) => choose(target.value || null) }, choices.map(option)),
    focus.otherMaydays.map(({ mayday, alert }) =>
      el("p", { class: "strip", "data-key": alert.id }, el("span", {}, `${titleOf(mayday)} ${mayday.lunar.unit ?? ""}`), duration(phone.t - mayday.declared_t)),
    ),
    mainCard(phone, focus),
    phone.problem && note("problem", `◆ ${phone.problem}`),
    phone.voiceless && note("voice", "◆ The monitor cannot speak. Read the screen when you hear a tone."),
    phone.screenMaySleep && note("screen", "◆ The screen may sleep, which stops alerts. Turn auto-lock off."),
    // Keyed by alert: a press that began on one alert must not answer the next.
    el(
      "button",
      { class: "primary huge", "data-key": `acknowledge ${focus.alert?.id}`, disabled: !answerable, onclick: () => acknowledge(focus.alert) },
      "Acknowledge",
      live && others > 0 && el("small", {}, `${others} more waiting`),
    ),
    el("button", { class: "repeat", "data-key": "repeat", disabled: !live, onclick: repeat }, "Repeat"),
  ];
}
