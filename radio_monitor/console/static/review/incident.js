// One incident's review page: loads it, and keeps the player, picture, transcript and panels in step.

import { duration, el, patch, timeOfDay } from "../dom.js";
import { editLine, newRevision } from "./dialogs.js";
import { alertsPanel, boardPanel, notesPanel } from "./panels.js";
import { TimelinePicture } from "./picture.js";
import { Player } from "./player.js";
import { scorecardPanel } from "./scorecard.js";
import {
  address, badges, byId, counted, dateAndTime, download, guarded, hideWhatViewersCannotDo,
  latestOnly, load, option, send, showProblem, sourceOf,
} from "./shared.js";
import { Transcript } from "./transcript.js";

const RESIZE_SETTLE_MS = 300;
const DOWNLOADS = {
  pdf: ["PDF report", "To print and hand round"],
  html: ["HTML report", "One file with the audio; works offline"],
  zip: ["Everything, as a zip", "Audio, reports and SHA-256 sums"],
  csv: ["CSV log", "For a spreadsheet"],
  neris: ["NERIS timestamps", "The tactic times that were heard"],
  json: ["JSON", "For programs"],
  srt: ["SRT subtitles", "To play beside the recording"],
  vtt: ["WebVTT subtitles", "The same, for the web"],
};
const TABS = ["Scorecard", "Board", "Alerts", "Notes and changes"];

/** What the panels, the transcript and the dialogs see of the page. */
const review = {
  path: `/incidents/${location.pathname.split("/").at(-1)}`,
  choices: null,
  record: null,
  verdict: null,
  clock: (t) => duration(t - review.record.incident.origin_t),
  timeLink: (t, lineId, label = review.clock(t)) => el("button", { class: "time", onclick: () => jump(t, lineId) }, label),
  edit(line) {
    player.pause();
    editLine(review, line, () => new Audio(audioAddress(line)).play());
  },
  async correct(changes) {
    await send(`${review.path}/corrections`, changes);
    await refresh();
  },
};

const audioAddress = (line) => address(`/audio/${review.record.incident.timeline.id}/${line.id}`);
const player = new Player(audioAddress, showPosition, showProblem);
const transcript = new Transcript(byId("lines"));
const picture = new TimelinePicture(byId("picture"), (t) => jump(t));
const loadVerdict = latestOnly((width) => load(`${review.path}/verdict`, { revision, width }));
let revision = null;
let tab = TABS[0];
let boardT = null;
let boardIsLoading = false;

async function refresh() {
  review.record = await load(review.path, { revision });
  const { transmissions, start_t, end_t } = review.record;
  byId("review").hidden = false;
  const judged = showVerdict();
  showHeading();
  transcript.show(review);
  Object.assign(byId("position"), { min: start_t, max: end_t });
  player.setLines(transmissions, start_t, end_t);
  showPanel();
  await judged;
}

async function showVerdict() {
  const verdict = await loadVerdict(picture.widthAt(Number(byId("zoom").value)));
  if (!verdict) return;
  review.verdict = verdict;
  picture.draw(verdict.picture, review.choices.legend);
  transcript.show(review);
  showPanel();
  showPosition();
}

function showHeading() {
  const { incident, transmissions, revisions, start_t, end_t } = review.record;
  const began = incident.timeline.started_unix_s;
  const facts = [
    `Incident ${incident.id}`,
    began != null && dateAndTime(began + start_t),
    duration(end_t - start_t),
    counted(transmissions.length, "transmission"),
    sourceOf(incident.timeline),
    incident.ended_t == null && incident.timeline.kind === "live" && "not ended",
  ];
  const describe = ({ number, profile, model }) => [`Revision ${number}: ${profile}`, model].filter(Boolean).join(", ");
  document.title = `${incident.name} · Radio Monitor`;
  patch(byId("title"), el("h1", {}, incident.name), badges(incident));
  byId("facts").textContent = facts.filter(Boolean).join(" · ");
  byId("hold").checked = incident.on_hold;
  patch(byId("revision"), revisions.map((one) => option(one.number, describe(one))));
  byId("revision").value = review.record.revision;
}

function showPosition() {
  const began = review.record.incident.timeline.started_unix_s;
  const ofDay = began != null && el("span", { class: "muted" }, ` · ${timeOfDay(began + player.t)}`);
  patch(byId("play"), player.playing ? "Pause" : "Play");
  patch(byId("clock"), `${review.clock(player.t)} / ${review.clock(review.record.end_t)}`, ofDay);
  byId("position").value = player.t;
  picture.showTime(player.t);
  transcript.mark(player.line, byId("follow").checked);
  if (tab === "Board") showBoard();
}

function showPanel() {
  const button = (name) => el("button", { role: "tab", "aria-selected": String(name === tab), onclick: () => chooseTab(name) }, name);
  patch(byId("tabs"), TABS.map(button));
  boardT = null;
  const panels = { Scorecard: scorecardPanel, Alerts: alertsPanel, "Notes and changes": notesPanel };
  if (tab === "Board") showBoard();
  else patch(byId("panel"), panels[tab](review));
}

function chooseTab(name) {
  tab = name;
  byId("panel").replaceChildren();
  showPanel();
}

/** One request at a time, and while playing one a second. */
async function showBoard() {
  const isFresh = () => boardT !== null && Math.abs(player.t - boardT) <= (player.playing ? 1 : 0);
  if (boardIsLoading) return;
  boardIsLoading = true;
  try {
    while (tab === "Board" && !isFresh()) {
      const t = (boardT = player.t);
      // The margin covers the rounding of a line's time.
      const board = await load(`${review.path}/board`, { t: t + 0.002, revision });
      if (tab === "Board") patch(byId("panel"), boardPanel(review, board, t));
    }
  } catch (error) {
    showProblem(error.message);
  }
  boardIsLoading = false;
}

/** A link to words plays them. A link to a moment only goes there. */
function jump(t, lineId) {
  if (lineId == null) player.seek(t);
  else player.seekLine(lineId);
  transcript.reveal();
  if (lineId != null && player.line?.has_audio) player.play();
}

function showRevision(number) {
  revision = number === review.record.revisions.length ? null : number;
  return refresh();
}

function togglePlaying() {
  if (player.playing) player.pause();
  else player.play();
}

function onKey(event) {
  if (event.ctrlKey || event.altKey || event.metaKey || event.target.closest("input, select, textarea, dialog")) return;
  const keys = { ArrowLeft: () => player.step(-1), ArrowRight: () => player.step(1) };
  if (!event.target.closest("button, summary")) keys[" "] = togglePlaying;
  if (!keys[event.key]) return;
  event.preventDefault();
  keys[event.key]();
}

function downloadButton([format, [name, purpose]]) {
  const menu = document.querySelector(".menu");
  const onclick = guarded(async () => {
    menu.open = false;
    menu.firstElementChild.textContent = "Preparing…";
    try {
      await download(`${review.path}/report`, { format, revision });
    } finally {
      menu.firstElementChild.textContent = "Download";
    }
  });
  return el("button", { onclick }, name, el("small", {}, purpose));
}

function connectControls() {
  let resizing;
  byId("play").onclick = togglePlaying;
  byId("position").oninput = ({ target }) => player.seek(Number(target.value));
  byId("speed").onchange = ({ target }) => (player.speed = Number(target.value));
  byId("skip").onchange = ({ target }) => (player.skipSilence = target.checked);
  byId("follow").onchange = ({ target }) => target.checked && transcript.reveal();
  byId("zoom").onchange = guarded(showVerdict);
  byId("revision").onchange = guarded(({ target }) => showRevision(Number(target.value)));
  byId("revise").onclick = () => newRevision(review, () => showRevision(null));
  byId("hold").onchange = guarded(({ target }) => send(`${review.path}/hold`, { on_hold: target.checked }).finally(refresh));
  patch(byId("downloads"), Object.entries(DOWNLOADS).map(downloadButton));
  document.onkeydown = onKey;
  document.addEventListener("click", ({ target }) => {
    if (!target.closest(".menu")) document.querySelector(".menu").open = false;
  });
  addEventListener("resize", () => {
    clearTimeout(resizing);
    resizing = setTimeout(guarded(showVerdict), RESIZE_SETTLE_MS);
  });
}

guarded(async () => {
  [review.choices] = await Promise.all([load("/choices"), hideWhatViewersCannotDo()]);
  connectControls();
  await refresh();
  const linked = new URLSearchParams(location.search).get("transmission");
  if (linked) jump(null, Number(linked));
})();
