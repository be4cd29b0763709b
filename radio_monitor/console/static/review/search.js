// Search of every stored transmission. The query is kept in the address, so Back and bookmarks work.

import { duration, el, patch } from "../dom.js";
import { address, byId, dateAndTime, guarded, incidentPage, latestOnly, load, sourceOf } from "./shared.js";

const PAGE = 50;
const form = byId("search");
const audio = new Audio();
const loadHits = latestOnly(async (query, before) => (query ? load("/search", { q: query, limit: PAGE + 1, before }) : []));
let shown = [];

export function setUpSearch() {
  const go = guarded((query) => {
    history.pushState(null, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
    return showHits();
  });
  form.onsubmit = (event) => {
    event.preventDefault();
    go(form.q.value.trim());
  };
  byId("close-search").onclick = () => go("");
  byId("more-hits").onclick = guarded(() => showHits(shown));
  addEventListener("popstate", guarded(() => showHits()));
  return showHits();
}

async function showHits(kept = []) {
  const query = new URLSearchParams(location.search).get("q") ?? "";
  form.q.value = query;
  const page = await loadHits(query, kept.at(-1)?.key);
  if (!page) return;
  shown = [...kept, ...page.slice(0, PAGE)];
  byId("found").hidden = !query;
  byId("listing").hidden = Boolean(query);
  byId("more-hits").hidden = page.length <= PAGE;
  byId("found-title").textContent = `${shown.length ? "Heard" : "Nothing found for"} “${query}”`;
  patch(byId("hits"), shown.map(hitRow));
}

function hitRow({ transmission, timeline, pieces, clock_s, has_audio }) {
  const { id, incident, talker, channel, time } = transmission;
  const when = time ? dateAndTime(Date.parse(time) / 1000) : `at ${duration(clock_s)}`;
  const where = incident ? `Incident ${incident}` : "Outside any incident";
  const listen = guarded(() => {
    audio.src = address(`/audio/${timeline.id}/${id}`);
    return audio.play().catch((error) => {
      if (error.name !== "AbortError") throw new Error("That audio could not be played.");
    });
  });
  return el(
    "li",
    {},
    el(
      "div",
      {},
      talker && el("b", {}, `${talker}: `),
      pieces.map((piece, position) => (position % 2 ? el("mark", {}, piece) : piece)),
      el("small", {}, [where, sourceOf(timeline), channel, when].join(" · ")),
    ),
    el(
      "div",
      { class: "row" },
      has_audio && el("button", { onclick: listen }, "Listen"),
      incident && el("a", { class: "button", href: `${incidentPage(incident)}?transmission=${id}` }, "Open"),
    ),
  );
}
