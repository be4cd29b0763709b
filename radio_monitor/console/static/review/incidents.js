// The list of incidents, with its filters. Search and upload are on the same page.

import { duration, el, patch } from "../dom.js";
import { setUpSearch } from "./search.js";
import {
  badges, byId, dateAndTime, dateRange, download, guarded, hideWhatViewersCannotDo,
  incidentPage, latestOnly, load, option, sourceOf, table,
} from "./shared.js";
import { setUpUpload } from "./upload.js";

const PAGE = 50;
const UNITS_SHOWN = 4;
const filters = byId("filters");
const suggestions = { channels: new Set(), units: new Set() };
const loadIncidents = latestOnly((parameters) => load("/incidents", parameters));
let shown = [];

function wanted() {
  const { channel, unit, mayday } = filters;
  return { ...dateRange(filters), channel: channel.value, unit: unit.value, mayday: mayday.checked };
}

async function showIncidents(kept = []) {
  const page = await loadIncidents({ ...wanted(), limit: PAGE + 1, offset: kept.length });
  if (!page) return;
  shown = [...kept, ...page.slice(0, PAGE)];
  byId("more-incidents").hidden = page.length <= PAGE;
  const nothing = Object.values(wanted()).some(Boolean)
    ? "No incident matches these filters."
    : "No incidents yet. They appear here as the monitor hears them, or when you upload a recording.";
  const list = table(["Incident", "Date", "Length", "Units", ""], shown.map(cells));
  patch(byId("incidents"), shown.length ? list : el("p", { class: "empty" }, nothing));
  for (const [name, known] of Object.entries(suggestions)) {
    for (const value of shown.flatMap((incident) => incident[name])) known.add(value);
    patch(byId(name), [...known].sort().map((value) => option(value)));
  }
}

function cells(incident) {
  const { units, timeline } = incident;
  const more = units.length > UNITS_SHOWN ? ` and ${units.length - UNITS_SHOWN} more` : "";
  return [
    [
      el("a", { href: incidentPage(incident.id) }, incident.name),
      el("small", {}, [incident.id, sourceOf(timeline), ...incident.channels].join(" · ")),
    ],
    [
      el("span", { class: "nowrap" }, dateAndTime(Date.parse(incident.date) / 1000)),
      timeline.started_unix_s == null && el("small", {}, "when it was stored"),
    ],
    duration(incident.traffic_s),
    el("span", { class: "muted" }, units.slice(0, UNITS_SHOWN).join(", ") + more),
    el("div", { class: "row" }, badges(incident)),
  ];
}

const refresh = guarded(() => showIncidents());
filters.oninput = refresh;
filters.onsubmit = (event) => event.preventDefault();
byId("more-incidents").onclick = guarded(() => showIncidents(shown));
byId("dataset").onclick = guarded(() => download("/dataset", wanted()));
guarded(() => Promise.all([showIncidents(), setUpSearch(), setUpUpload(refresh), hideWhatViewersCannotDo()]))();
