// What the review pages share.

import { el, timeOfDay } from "../dom.js";
import { getJson, request } from "../http.js";

export const API = "/api/review";

// A first verdict or a report can take longer than the console's time-out allows.
const PATIENT = { signal: null };

export const byId = (id) => document.getElementById(id);

/** A path under the review API, with the parameters that have a value. */
export function address(path, parameters = {}) {
  const given = Object.entries(parameters).filter(([, value]) => value != null && value !== "" && value !== false);
  return given.length ? `${API}${path}?${new URLSearchParams(given)}` : `${API}${path}`;
}

export async function load(path, parameters) {
  return (await request(address(path, parameters), PATIENT)).json();
}

export function send(path, body) {
  const headers = { "Content-Type": "application/json" };
  return request(address(path), { ...PATIENT, method: "POST", headers, body: JSON.stringify(body) });
}

export async function download(path, parameters) {
  const response = await request(address(path, parameters), PATIENT);
  const name = response.headers.get("Content-Disposition").match(/filename="(.+)"/)[1];
  const href = URL.createObjectURL(await response.blob());
  el("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Show a message across the top of the page, or with none clear it. */
export function showProblem(message) {
  byId("problem").textContent = message ?? "";
  byId("problem").hidden = !message;
}

/** Wrap a handler so that its failure is shown. */
export function guarded(work) {
  return async (...given) => {
    try {
      showProblem(null);
      await work(...given);
    } catch (error) {
      showProblem(error.message);
    }
  };
}

/** Wrap a request so that an answer is dropped, as undefined, if a later request has been made. */
export function latestOnly(ask) {
  let asked = 0;
  return async (...given) => {
    const mine = ++asked;
    const answer = await ask(...given);
    return mine === asked ? answer : undefined;
  };
}

export async function hideWhatViewersCannotDo() {
  document.body.classList.toggle("viewer", (await getJson("/api/me")).role !== "operator");
}

/** A form's `from` and `to` days, in the browser's time zone, both included. */
export function dateRange(form) {
  const midnight = (day, daysLater) => {
    if (!day) return null;
    const date = new Date(`${day}T00:00`);
    return date.setDate(date.getDate() + daysLater) / 1000 || null;
  };
  return { from_unix_s: midnight(form.from.value, 0), until_unix_s: midnight(form.to.value, 1) };
}

export function dateAndTime(unixSeconds) {
  const day = new Date(unixSeconds * 1000).toLocaleDateString(undefined, { dateStyle: "medium" });
  return `${day}, ${timeOfDay(unixSeconds).slice(0, 5)}`;
}

export const counted = (count, noun) => `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

export const incidentPage = (id) => `/review/incidents/${encodeURIComponent(id)}`;

export const sourceOf = (timeline) => ({ live: "Heard live", demo: "Demo drill" })[timeline.kind] ?? timeline.name;

export function badges(incident) {
  return [
    incident.had_mayday && el("span", { class: "badge critical" }, "MAYDAY"),
    incident.working && el("span", { class: "badge warning" }, "Working"),
    incident.on_hold && el("span", { class: "badge muted" }, "On hold"),
  ];
}

/** Each row is an array of cells' contents. */
export function table(headings, rows) {
  return el(
    "table",
    {},
    el("thead", {}, el("tr", {}, headings.map((heading) => el("th", { scope: "col" }, heading)))),
    el("tbody", {}, rows.map((cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell))))),
  );
}

export const option = (value, label = value) => el("option", { value }, label);

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export const isUnfinished = (job) => job.state === "waiting" || job.state === "running";
