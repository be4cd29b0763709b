// The MAYDAY banner. With several open, one is shown in full and the rest as a line each.

import { capitalised, duration, el } from "../dom.js";
import { LUNAR, isWaiting, openMaydays, titleOf, withoutDetails } from "../emergency.js";
import { confirmMayday } from "./actions.js";
import { clearMayday, dismiss, editLunar, markAnswered, markStep } from "./forms.js";
import { acknowledgeButton, button, countdown, isLate, operatorButton, replayButton, stepAction, stepStatus, stepSymbol } from "./parts.js";
import { callsForAttention, change, clockAt, state } from "./state.js";

const NEAR_SECONDS = 180;

/** The one in full, which the keys act on: the first unanswered, else the one chosen, else the first. */
export function leadingMayday() {
  const open = openMaydays(state.board);
  return open.find(({ alert }) => callsForAttention(alert)) ?? open.find(({ alert }) => alert.id === state.chosenMayday) ?? open[0];
}

export function maydayBanners() {
  const leading = leadingMayday();
  return openMaydays(state.board).map((open) => {
    const inFull = open.alert.id === leading.alert.id;
    const classes = ["mayday", open.mayday.possible && "possible", isWaiting(open.alert, state.t) && "waiting", !inFull && "brief"];
    return el(
      "section",
      { class: classes.filter(Boolean).join(" "), "data-key": open.alert.id, "aria-label": titleOf(open.mayday) },
      heading(open, inFull),
      inFull && (open.mayday.possible ? possibleBody(open) : body(open)),
    );
  });
}

function heading({ mayday, alert, incident }, inFull) {
  const { unit = "Unit not heard", location } = mayday.lunar;
  const context = [incident.summary.name, alert.channel, `heard ${clockAt(mayday.declared_t)}`];
  const key = (letter) => (inFull ? letter : null);
  return el(
    "header",
    {},
    // It beats with the clock. A CSS animation would keep a PC with no graphics card drawing all the time.
    el("h2", { class: state.t % 2 ? "off-beat" : null }, titleOf(mayday)),
    el(
      "div",
      { class: "who" },
      el("p", { class: "headline" }, unit, location && ` · ${capitalised(location)}`),
      el("p", { class: "context" }, [...new Set(context)].filter(Boolean).join(" · ")),
    ),
    el("p", { class: "clock", role: "timer", "aria-label": "Time since the MAYDAY" }, duration(state.t - mayday.declared_t)),
    el(
      "div",
      { class: "buttons" },
      !inFull && !callsForAttention(leadingMayday().alert) && button("Show", () => change({ chosenMayday: alert.id })),
      replayButton(mayday.transmission, { key: key("R") }),
      isWaiting(alert, state.t) ? acknowledgeButton(alert, key("A")) : answeredBy(alert),
    ),
  );
}

function answeredBy(alert) {
  const snoozed = alert.acknowledged_by == null;
  const detail = snoozed ? `sounds again ${countdown(alert.snoozed_until_t)}` : `by ${alert.acknowledged_by}`;
  return el("p", { class: "acknowledged" }, el("strong", {}, snoozed ? "Snoozed" : "✓ Acknowledged"), " ", el("span", {}, detail));
}

function wordsHeard(mayday) {
  return state.lines.get(`transmission ${mayday.transmission}`)?.transmission?.text;
}

function possibleBody({ mayday, alert }) {
  const words = wordsHeard(mayday);
  // The heading and the quotation already say these parts.
  const why = alert.message.replace(/^Possible MAYDAY\. /, "").replace(`Heard: "${words}"`, "");
  return el(
    "div",
    { class: "body", "data-key": "possible" },
    el("div", {}, el("p", { class: words ? "muted" : "quote" }, why), words && el("p", { class: "quote" }, `“${words}”`)),
    el(
      "div",
      { class: "buttons" },
      operatorButton("Confirm MAYDAY", () => confirmMayday(alert), { style: "danger", key: "C" }),
      operatorButton("Dismiss as false", () => dismiss(alert)),
    ),
  );
}

function body(open) {
  const { mayday, alert } = open;
  return el(
    "div",
    { class: "body", "data-key": "confirmed" },
    el("div", { class: "rescue" }, lunarCard(mayday), readBack(open), ritChain(open)),
    el(
      "aside",
      {},
      checklist(mayday),
      el(
        "div",
        { class: "row" },
        operatorButton("Edit LUNAR", () => editLunar(open)),
        operatorButton("Clear…", () => clearMayday(open), { description: "Clear the MAYDAY" }),
        operatorButton("Dismiss as false", () => dismiss(alert), { style: "quiet" }),
      ),
    ),
  );
}

function lunarCard({ lunar, missing }) {
  const cells = LUNAR.map(({ field, label }) => {
    const wanted = !lunar[field] && missing.includes(field);
    const value = lunar[field] ? capitalised(lunar[field]) : wanted ? "? Missing" : "—";
    return el(
      "div",
      { class: wanted ? "missing" : null, "data-key": field },
      el("dt", { class: "label" }, label),
      el("dd", {}, value),
    );
  });
  return el("dl", { class: "lunar", "aria-label": "LUNAR" }, cells);
}

function readBack(open) {
  const { mayday, alert } = open;
  // What the alert says beyond the card: that the words do not bear it out, say, or that it is an old call.
  const remarks = withoutDetails(alert.message, "MAYDAY", mayday).replace("Answered on the radio.", "").trim();
  const answer =
    mayday.answered_t == null
      ? (operatorButton("▲ No answer heard", () => markAnswered(open), { style: "unanswered" }) ||
        el("p", { class: "warning" }, "▲ No answer heard"))
      : el("p", { class: "good" }, `✓ Answered on air ${clockAt(mayday.answered_t)}`);
  return el(
    "div",
    { class: "read-back" },
    el("h3", { class: "label" }, "Read back"),
    el("p", { class: "quote" }, `“${mayday.read_back}”`),
    answer,
    remarks && el("p", { class: "remarks" }, remarks),
  );
}

function ritChain({ mayday, incident }) {
  const steps = mayday.rit_chain.map((step) => {
    const status = stepStatus(step);
    const when = { done: () => clockAt(step.heard_t), later: () => "—" }[status]?.() ?? countdown(step.due_t);
    const attributes = { class: `step ${status}`, ...stepAction(step, () => markStep(incident, step)) };
    const content = [el("span", { class: "name" }, stepSymbol(status), " ", step.label), el("span", { class: "when" }, when)];
    return el("li", { "data-key": step.event }, el("button", attributes, content));
  });
  return el("div", { class: "chain" }, el("ol", { "aria-label": "RIT chain" }, steps), nextDeadline(incident, mayday));
}

/** Not the fire's own benchmarks, which can wait, nor another MAYDAY's deadlines. */
function nextDeadline({ deadlines, benchmarks, maydays }, mayday) {
  const routine = new Set(benchmarks.map((step) => step.due_t));
  const others = new Set(maydays.map(({ lunar }) => lunar.unit).filter((unit) => unit && unit !== mayday.lunar.unit));
  const coming = deadlines.filter(
    ({ due_t, severity, unit }) =>
      !isLate(due_t) && !others.has(unit) && (severity === "critical" || (!routine.has(due_t) && due_t - state.t <= NEAR_SECONDS)),
  );
  const [next] = coming.sort((a, b) => a.due_t - b.due_t);
  if (!next) return null;
  return el(
    "p",
    { class: "next" },
    el("span", { class: "label" }, "Next due"),
    el("span", { class: "name" }, next.label),
    el("strong", { role: "timer" }, duration(next.due_t - state.t)),
  );
}

/** The ticks are this tab's own notes. They outlast a reload, and are not recorded. */
function checklist(mayday) {
  const items = mayday.checklist.map((text, index) => {
    const key = `checklist ${state.timeline.started_unix_s} ${mayday.alert} ${index}`;
    const onchange = ({ target }) => sessionStorage.setItem(key, target.checked);
    const box = el("input", { type: "checkbox", checked: sessionStorage.getItem(key) === "true", onchange });
    return el("li", {}, el("label", {}, box, el("span", {}, text)));
  });
  return [el("h3", { class: "label" }, "Dispatch checklist"), el("ul", { class: "checklist" }, items)];
}
