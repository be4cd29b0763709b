// Two charts over a range of dates. Each is a table too, so that a screen reader gets the figures.

import { duration, el } from "../dom.js";
import { byId, counted, dateRange, guarded, latestOnly, load } from "./shared.js";

const MISSED_SHOWN = 15;
const form = byId("range");
const loadTrends = latestOnly(() => load("/trends", dateRange(form)));

async function showTrends() {
  let trends;
  do {
    trends = await loadTrends();
    if (!trends) return;
    const waiting = trends.still_to_judge ? ` Judging ${trends.still_to_judge.toLocaleString()} more…` : "";
    const summary = `${counted(trends.incidents, "incident")}, ${counted(trends.maydays, "MAYDAY")}.`;
    byId("summary").textContent = `${summary} The demo drill is left out.${waiting}`;
    chart("benchmarks", benchmarkRows(trends.benchmarks), "No benchmark was heard in this range.");
    chart("missed", missedRows(trends.missed.slice(0, MISSED_SHOWN)), "Nothing was missed in this range.");
  } while (trends.still_to_judge);
}

function chart(id, rows, nothing) {
  const drawn = rows.map(({ label, bars, value, detail }) =>
    el(
      "tr",
      {},
      el("th", { scope: "row" }, label),
      el("td", {}, el("div", { class: "track" }, bars)),
      el("td", { class: "value" }, el("b", {}, value), el("span", { class: "muted" }, ` ${detail}`)),
    ),
  );
  byId(id).replaceChildren(rows.length ? el("table", { class: "chart" }, drawn) : el("p", { class: "empty" }, nothing));
}

function bar(kind, title, width, left = null) {
  const element = el("i", { class: kind, title });
  element.style.width = `${width * 100}%`;
  if (left !== null) element.style.left = `${left * 100}%`;
  return element;
}

function benchmarkRows(benchmarks) {
  const longest = Math.max(1, ...benchmarks.map((row) => row.upper_quartile_s));
  return benchmarks.map(({ label, incidents, median_s, lower_quartile_s: lower, upper_quartile_s: upper }) => ({
    label,
    bars: [
      bar("median", `Median ${duration(median_s)}`, median_s / longest),
      bar("spread", `${duration(lower)} to ${duration(upper)}`, (upper - lower) / longest, lower / longest),
    ],
    value: duration(median_s),
    detail: `in ${counted(incidents, "incident")}`,
  }));
}

function missedRows(missed) {
  const most = Math.max(1, ...missed.map((row) => row.applied));
  return missed.map(({ label, applied, late, not_heard }) => ({
    label,
    bars: [
      bar("unheard", `${not_heard} not heard`, not_heard / most),
      bar("late", `${late} late`, late / most),
      bar("met", `${applied - late - not_heard} on time`, (applied - late - not_heard) / most),
    ],
    value: `${late + not_heard} of ${applied}`,
    detail: `(${[not_heard && `${not_heard} not heard`, late && `${late} late`].filter(Boolean).join(", ")})`,
  }));
}

form.oninput = guarded(showTrends);
form.onsubmit = (event) => event.preventDefault();
guarded(showTrends)();
