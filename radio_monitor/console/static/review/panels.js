// The other panels beside the transcript: the board at the playhead, the alerts, and notes and changes.

import { capitalised, duration, el } from "../dom.js";
import { dateAndTime, guarded, table } from "./shared.js";

const heading = (text) => el("h3", { class: "label" }, text);
const empty = (text) => el("p", { class: "empty" }, text);
const severity = (alert) => el("span", { class: `badge ${alert.severity}` }, capitalised(alert.severity));
const lives = (alerts) => [...Map.groupBy(alerts, (alert) => alert.id).values()];

export function boardPanel(review, board, t) {
  if (!board) return empty(`At ${review.clock(t)} the incident had not begun.`);
  const standing = lives(review.record.alerts.filter((alert) => alert.t <= t))
    .map((life) => life.at(-1))
    .filter((alert) => alert.state !== "resolved");
  const list = (title, items) => items.length > 0 && el("div", {}, heading(title), el("ul", { class: "entries" }, items));
  const entry = (...content) => el("li", {}, content);
  const countdown = (due) => (due >= t ? `due in ${duration(due - t)}` : `overdue by ${duration(t - due)}`);
  const heard = board.benchmarks.filter((step) => step.heard_t != null);
  const units = board.units.map((unit) => [
    el("b", {}, unit.unit), unit.order, capitalised(unit.status), unit.function?.replace(/\brit\b/, "RIT"), unit.location,
  ]);
  return [
    el(
      "div",
      {},
      el("h2", {}, `The board at ${review.clock(t)}`),
      el("p", { class: "muted" }, `Command: ${board.command ?? "not heard"} · Strategy: ${board.strategy ?? "not heard"}`),
    ),
    board.maydays.filter((mayday) => mayday.cleared_t == null).map((mayday) => openMayday(mayday, t)),
    units.length > 0 && table(["Unit", "Order", "Status", "Function", "Place"], units),
    board.par && el("div", {}, heading(`PAR called at ${review.clock(board.par.requested_t)}`), parAnswers(board.par)),
    list("Alerts standing", standing.map((alert) => entry(severity(alert), ` ${alert.message}`))),
    list("Waiting to hear", board.deadlines.map(({ label, due_t }) => entry(`${label}: ${countdown(due_t)}`))),
    list("Benchmarks heard", heard.map((step) => entry(review.timeLink(step.heard_t, step.transmission), ` ${step.label}`))),
  ];
}

function openMayday(mayday, t) {
  const done = mayday.rit_chain.filter((step) => step.heard_t != null).map((step) => step.label);
  return el(
    "section",
    { class: "rescue" },
    el("h3", {}, `${mayday.possible ? "Possible MAYDAY" : "MAYDAY"}, open for ${duration(t - mayday.declared_t)}`),
    el("p", {}, Object.entries(mayday.lunar).map(([part, words]) => `${capitalised(part)}: ${words}`).join(" · ")),
    el("small", {}, done.length ? `Heard so far: ${done.join(", ")}` : "Nothing heard of a rescue yet"),
  );
}

function parAnswers(par) {
  const looks = { par: ["good", "PAR"], short: ["critical", "short"], waiting: ["warning", "not heard"] };
  const badge = ({ unit, status }) => el("span", { class: `badge ${looks[status][0]}` }, `${unit}: ${looks[status][1]}`);
  return el("div", { class: "row" }, par.answers.map(badge));
}

export function alertsPanel(review) {
  const { alerts, gaps, actions } = review.record;
  const rows = lives(alerts).map((life) => {
    const [raised, last, seen] = [life[0], life.at(-1), life.find((change) => change.acknowledged_by)];
    const ending = [
      seen && `Acknowledged at ${review.clock(seen.t)} by ${seen.acknowledged_by}.`,
      last.state === "resolved" ? `Resolved at ${review.clock(last.t)}.` : "Not resolved.",
    ];
    return [[raised.message, el("small", {}, ending.filter(Boolean).join(" "))], severity(raised), review.timeLink(raised.t)];
  });
  const acted = actions.map(({ type, operator, t }) => [capitalised(type.replaceAll("_", " ")), operator, review.timeLink(t)]);
  return [
    el("p", { class: "muted" }, "As raised at the time. Corrections and revisions do not change them."),
    rows.length ? table(["Alert", "Severity", "Raised"], rows) : empty("No alert was raised."),
    gaps.length > 0 && table(["Feed gap", "For", "From"], gaps.map(({ label, t, end }) => [label, duration(end - t), review.timeLink(t)])),
    acted.length > 0 && table(["Operator's action", "By", "At"], acted),
  ];
}

export function notesPanel(review) {
  const { corrections, transmissions } = review.record;
  const addNote = guarded(async (event) => {
    event.preventDefault();
    const form = event.target;
    await review.correct([{ type: "note", text: form.note.value }]);
    form.reset();
  });
  const entries = corrections.toReversed().map((change) => {
    const line = transmissions.find(({ id }) => id === change.transmission);
    return el(
      "li",
      {},
      line && [review.timeLink(line.t, line.id), " "],
      describe(review, change),
      el("small", {}, `${change.author}, ${dateAndTime(change.made_unix_s)}`),
    );
  });
  return [
    el(
      "form",
      { class: "stack for-operators", onsubmit: addNote },
      el("textarea", { name: "note", rows: 2, maxlength: 5000, required: true, "aria-label": "A note on the whole incident", placeholder: "A note on the whole incident. It goes in the report." }),
      el("div", {}, el("button", {}, "Add note")),
    ),
    entries.length ? el("ul", { class: "entries" }, entries) : empty("No notes or corrections yet."),
  ];
}

function describe(review, { type, text, was }) {
  if (type === "note") return el("span", { class: "note" }, text);
  if (type === "add_event") return `Event set: ${review.choices.events[text]?.name ?? text}`;
  if (type === "remove_event") return `Event removed: ${review.choices.events[text]?.name ?? text}`;
  if (text === was) return `${capitalised(type)} confirmed`;
  return [`${capitalised(type)}: ${text || "(none)"}`, el("small", {}, `Was: ${was || "(none)"}`)];
}
