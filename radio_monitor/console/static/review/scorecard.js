// The scorecard panel.

import { capitalised, duration, el } from "../dom.js";
import { table } from "./shared.js";

const LOOKS = {
  "on time": ["good", "✓"],
  late: ["warning", "▲"],
  "not heard": ["critical", "?"],
  "not due": ["muted", "…"],
};

export function scorecardPanel(review) {
  const { verdict } = review;
  if (!verdict) return el("p", { class: "empty" }, "Judging the incident…");
  const applied = verdict.scorecard.filter((score) => score.result !== "not applicable");
  const others = verdict.scorecard.filter((score) => score.result === "not applicable");
  return [
    verdict.caveats.map((caveat) => el("p", { class: "warning" }, caveat)),
    el("ul", { class: "tallies" }, ["on time", "late", "not heard"].map((result) => tally(applied, result))),
    verdict.maydays.map((mayday) => rescue(review, mayday)),
    applied.length
      ? table(["Requirement", "Result", "From", "Due", "Heard"], applied.map((score) => cells(review, score)))
      : el("p", { class: "empty" }, "None of the profile's requirements fell due in this incident."),
    el("small", {}, verdict.notice),
    others.length > 0 &&
      el(
        "details",
        {},
        el("summary", {}, `Not applicable to this incident (${others.length})`),
        el("ul", { class: "entries" }, others.map((score) => el("li", {}, score.label, el("small", {}, score.source)))),
      ),
  ];
}

function tally(scores, result) {
  const count = scores.filter((score) => score.result === result).length;
  return el("li", {}, el("b", { class: LOOKS[result][0] }, count), ` ${capitalised(result)}`);
}

function cells(review, score) {
  const [tone, sign] = LOOKS[score.result];
  const unit = score.unit && `: ${score.unit}`;
  return [
    [score.label, unit, el("small", {}, [score.remark, score.source].filter(Boolean).join(" · "))],
    el("b", { class: `verdict ${tone}` }, `${sign} ${score.wording}`),
    score.started_t != null && review.timeLink(score.started_t, score.heard_t == null ? score.transmission : null),
    score.due_t != null && review.timeLink(score.due_t),
    score.heard_t != null && review.timeLink(score.heard_t, score.transmission),
  ];
}

function rescue(review, mayday) {
  const parts = Object.entries(mayday.lunar);
  const notHeard = () => el("span", { class: "critical" }, "Not heard");
  const fact = (name, value) => el("div", {}, el("dt", {}, el("small", {}, name)), el("dd", {}, value));
  const steps = mayday.steps.map(({ label, t, after_s, transmission }) =>
    fact(label, t == null ? notHeard() : review.timeLink(t, transmission, `+${duration(after_s)}`)),
  );
  return el(
    "section",
    { class: "rescue stack" },
    el(
      "div",
      { class: "row" },
      el("h3", {}, mayday.confirmed ? "MAYDAY" : "Possible MAYDAY, never confirmed", mayday.unit && `: ${mayday.unit}`),
      review.timeLink(mayday.declared_t, mayday.transmission),
      el("span", { class: "push" }, `LUNAR: ${parts.filter(([, words]) => words).length} of ${parts.length} heard`),
    ),
    mayday.confirmed && el("dl", { class: "steps" }, steps),
    el("dl", { class: "lunar" }, parts.map(([part, words]) => fact(capitalised(part), words ?? notHeard()))),
  );
}
