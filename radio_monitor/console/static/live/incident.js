// The incident board: one card for each open incident.

import { capitalised, duration, el } from "../dom.js";
import { addUnit, endIncident, fixUnit, markAnything, markPar, markStep, startIncident } from "./forms.js";
import { countdown, isLate, operatorButton, stepAction, stepStatus, stepSymbol } from "./parts.js";
import { canOperate, clockAt, state } from "./state.js";

const FINISHED_PAR_SHOWN_SECONDS = 120;
const DEADLINES_SHOWN = 3;
const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });
const ordinal = (number) => `${number}${{ one: "st", two: "nd", few: "rd", other: "th" }[ORDINALS.select(number)]}`;
const asSaid = (text) => capitalised(text.replace(/\b(i?rit|ems)\b/g, (word) => word.toUpperCase()));

export function incidentCards() {
  const rank = ({ maydays, summary }) => 2 * maydays.some((mayday) => mayday.cleared_t == null) + summary.working;
  const incidents = [...state.board.incidents].sort((a, b) => rank(b) - rank(a));
  return incidents.length ? incidents.map(card) : idle();
}

function idle() {
  const hearing = state.channels.filter((channel) => channel.state !== "lost").length;
  const listening = hearing ? `Listening to ${hearing} ${hearing === 1 ? "channel" : "channels"}.` : "No channel is being heard.";
  const live = state.link === "live";
  return el(
    "div",
    { class: "idle" },
    el("h2", {}, state.timeline ? "No open incidents" : "Connecting…"),
    live && el("p", { class: hearing ? "muted" : "warning" }, listening),
    live && hearing > 0 && el("p", { class: "muted" }, "A dispatch, an arrival or a MAYDAY opens one here."),
    live && operatorButton("Start an incident", startIncident),
  );
}

function card(incident) {
  const { summary } = incident;
  const fact = (label, value) =>
    el("div", {}, el("dt", { class: "label" }, label), el("dd", { class: value ? null : "muted" }, value ?? "Not heard"));
  return el(
    "article",
    { class: "incident card", "data-key": summary.id, "aria-label": summary.name },
    el(
      "header",
      {},
      el(
        "div",
        { class: "title" },
        el("h2", {}, capitalised(summary.name)),
        el("p", { class: "row muted" }, badges(incident), summary.channels.filter((channel) => channel !== summary.name).join(", ")),
      ),
      el("dl", {}, fact("Command", incident.command), fact("Strategy", incident.strategy && capitalised(incident.strategy))),
      el("p", { class: "clock", role: "timer", "aria-label": "Incident clock" }, duration(state.t - summary.opened_t)),
    ),
    parGrid(incident),
    el("div", { class: "columns" }, unitTable(incident), el("div", { class: "progress" }, deadlines(incident), benchmarks(incident))),
    el(
      "footer",
      { class: "row" },
      operatorButton("Mark…", () => markAnything(incident), { description: "Mark something said face to face" }),
      operatorButton("Add unit", () => addUnit(incident), { style: "quiet" }),
      el("a", { class: "button quiet push", href: `/review/incidents/${encodeURIComponent(summary.id)}`, target: "_blank" }, "Timeline"),
      operatorButton("End incident", () => endIncident(incident), { style: "quiet" }),
    ),
  );
}

function badges({ summary, maydays }) {
  const real = maydays.filter((mayday) => !mayday.possible);
  const open = real.some((mayday) => mayday.cleared_t == null);
  return [
    real.length > 0 && el("span", { class: open ? "badge critical" : "badge" }, open ? "MAYDAY" : "MAYDAY cleared"),
    summary.working && el("span", { class: "badge working" }, "Working"),
  ];
}

function parGrid(incident) {
  const { par } = incident;
  if (!par) return null;
  const answered = par.answers.filter(({ status }) => status !== "waiting");
  const settled = par.complete && par.answers.every(({ status }) => status === "par");
  const lastT = Math.max(par.requested_t, ...answered.map((answer) => answer.answered_t ?? 0));
  const folded = settled && state.t - lastT > FINISHED_PAR_SHOWN_SECONDS;
  const late = !par.complete && isLate(par.due_t);
  const progress = settled ? "✓ Complete" : `${answered.length} of ${par.answers.length} answered`;
  return el(
    "section",
    { class: folded ? "par folded" : "par", "data-key": "par", "aria-label": "PAR" },
    el(
      "div",
      { class: "row" },
      el("h3", {}, "PAR"),
      el("strong", { class: settled ? "good" : null }, progress),
      el("span", { class: "muted" }, `called ${clockAt(par.requested_t)}`),
      !par.complete && par.due_t != null && el("strong", { class: late ? "push critical" : "push" }, `${late ? "▲" : "Due"} ${countdown(par.due_t)}`),
    ),
    !folded && el("ul", {}, par.answers.map((answer) => parCell(incident, answer, late))),
  );
}

function parCell(incident, answer, late) {
  const count = answer.count == null ? "" : ` · ${answer.count}`;
  const words = { par: `✓ PAR${count}`, short: `▲ SHORT${count}`, waiting: late ? "▲ Not heard" : "○ Waiting" };
  const status = answer.status === "waiting" && late ? "late" : answer.status;
  const attributes = { class: `is-${status}`, disabled: !canOperate(), onclick: () => markPar(incident, answer) };
  return el("li", { "data-key": answer.unit }, el("button", attributes, el("strong", {}, answer.unit), " ", el("span", {}, words[answer.status])));
}

function unitTable(incident) {
  const rank = ({ status }) => ({ dispatched: 2, enroute: 1, clear: 3 })[status] ?? 0;
  const order = (unit) => unit.order ?? Number.MAX_SAFE_INTEGER;
  const units = [...incident.units].sort((a, b) => rank(a) - rank(b) || order(a) - order(b));
  if (!units.length) return el("p", { class: "muted" }, "No unit heard yet.");
  const row = (unit) =>
    el(
      "tr",
      { class: rank(unit) ? "away" : null, "data-key": unit.unit },
      el("td", { class: "muted" }, unit.order != null && ordinal(unit.order)),
      el(
        "th",
        { scope: "row" },
        el("button", { class: "plain", title: "Fix this unit", disabled: !canOperate(), onclick: () => fixUnit(incident, unit) }, unit.unit),
        unit.count != null && el("span", { class: "crew", title: "Members" }, `×${unit.count}`),
      ),
      el("td", {}, unit.function && asSaid(unit.function)),
      el("td", {}, unit.location && capitalised(unit.location)),
      el("td", { class: unit.status === "inside" ? "inside" : "muted" }, unit.status === "enroute" ? "En route" : capitalised(unit.status)),
    );
  const headings = ["Order", "Unit", "Function", "Place", "Status"].map((name) => el("th", { scope: "col" }, name));
  return el("table", { class: "units" }, el("thead", {}, el("tr", {}, headings)), el("tbody", {}, units.map(row)));
}

/** The nearest deadlines that neither a benchmark nor the PAR grid already shows. */
function deadlines(incident) {
  const shown = new Set([...incident.benchmarks.map((step) => step.due_t), incident.par?.due_t]);
  const coming = incident.deadlines.filter(({ due_t }) => !shown.has(due_t) && !isLate(due_t));
  const rows = coming.sort((a, b) => a.due_t - b.due_t).slice(0, DEADLINES_SHOWN);
  if (!rows.length) return null;
  const row = ({ label, unit, due_t }) => {
    const ambiguous = unit && coming.filter((other) => other.label === label).length > 1;
    const name = el("span", { class: "name" }, label, ambiguous && `, ${unit}`);
    return el("li", { class: "step due" }, stepSymbol("due"), name, el("span", { class: "when" }, countdown(due_t)));
  };
  return el("section", { "data-key": "due" }, el("h3", { class: "label" }, "Coming due"), el("ul", {}, rows.map(row)));
}

function benchmarks(incident) {
  if (!incident.benchmarks.length) return null;
  const row = (step) => {
    const status = stepStatus(step);
    const when = status === "done" ? clockAt(step.heard_t) : status !== "later" && countdown(step.due_t);
    const attributes = { class: `step ${status}`, ...stepAction(step, () => markStep(incident, step)) };
    const content = [stepSymbol(status), el("span", { class: "name" }, step.label), el("span", { class: "when" }, when)];
    return el("li", { "data-key": step.event }, el("button", attributes, content));
  };
  return el("section", { "data-key": "benchmarks" }, el("h3", { class: "label" }, "Benchmarks"), el("ul", {}, incident.benchmarks.map(row)));
}
