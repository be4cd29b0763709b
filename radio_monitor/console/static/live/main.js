// The console: takes the server's messages, and keeps the screen and the alarm in step with them.

import { patch } from "../dom.js";
import { isWaiting, titleOf } from "../emergency.js";
import { getJson } from "../http.js";
import { connect } from "../link.js";
import { keepPresses } from "../press.js";
import { chime, setAlarm, watchSound } from "../sound.js";
import { alertList, mostUrgentAlert } from "./alerts.js";
import { incidentCards } from "./incident.js";
import { listenForKeys } from "./keys.js";
import { leadingMayday, maydayBanners } from "./mayday.js";
import { addRecord, change, onChange, state } from "./state.js";
import { feeds, linkNotice, tools } from "./status.js";
import { keyedUp, renderTranscript, transcriptHeading } from "./transcript.js";

const region = (id) => document.getElementById(id);
const isCutOff = () => state.link === "lost" || state.link === "logged out";
let waitingBefore = new Set();

function sound() {
  const waiting = state.board.alerts.filter((alert) => isWaiting(alert, state.t));
  const fresh = waiting.filter(({ id }) => !waitingBefore.has(id));
  waitingBefore = new Set(waiting.map(({ id }) => id));
  for (const { id } of fresh) state.silenced.delete(id);

  const critical = waiting.some(({ id, severity }) => severity === "critical" && !state.silenced.has(id));
  if (isCutOff()) setAlarm(state.silenced.has("lost") ? null : "lost");
  else setAlarm(critical ? "critical" : null);
  if (!critical && fresh.some(({ severity }) => severity === "warning")) chime("warning");
  if (fresh.length) region("announcement").textContent = fresh.map(({ message }) => message).join(" ");
}

function title() {
  if (isCutOff()) return "MONITOR LOST";
  const open = leadingMayday();
  if (open) return [titleOf(open.mayday), open.mayday.lunar.unit].filter(Boolean).join(" ");
  return mostUrgentAlert()?.spoken;
}

function renderFeeds() {
  patch(region("feeds"), feeds());
  patch(region("keyed-up"), keyedUp());
}

function renderBoard() {
  sound();
  patch(region("maydays"), maydayBanners());
  patch(region("link"), linkNotice());
  patch(region("alerts"), alertList());
  patch(region("incidents"), incidentCards());
  patch(region("tools"), tools());
  document.body.classList.toggle("cut-off", isCutOff());
  const wanted = [title(), "Radio Monitor"].filter(Boolean).join(" · ");
  if (document.title !== wanted) document.title = wanted;
}

function render() {
  renderBoard();
  renderFeeds();
  patch(region("transcript-heading"), transcriptHeading());
  renderTranscript();
}

/** Each connection starts with the timeline, and then gives the recent records again from the beginning. */
function beginAgain(timeline) {
  if (timeline.started_unix_s !== state.timeline?.started_unix_s) waitingBefore.clear();
  state.timeline = timeline;
  state.lines.clear();
  getJson("/api/me").then(setCaller, () => {});
}

function setCaller(caller) {
  for (const line of state.lines.values()) line.stale = true;
  change({ caller });
}

function onMessage({ timeline, t, channels, board, records = [] }) {
  if (timeline) return beginAgain(timeline);
  for (const record of records) {
    addRecord(record);
    if (record.kind === "alert" && record.state === "escalated") waitingBefore.delete(record.id);
  }
  const news = board || records.length > 0 || state.link !== "live" || channels.length !== state.channels.length;
  const ticked = Math.floor(t) !== state.t;
  Object.assign(state, { link: "live", heardAtUnixSeconds: Date.now() / 1000, t: Math.floor(t), channels, board: board ?? state.board });
  state.silenced.delete("lost");
  if (news) return render();
  if (ticked) renderBoard();
  renderFeeds();
}

onChange(render);
watchSound(render);
keepPresses();
listenForKeys();
render();
connect(() => "/api/live", {
  onMessage,
  onLost: () => state.link !== "logged out" && change({ link: "lost" }),
  onLoggedOut: () => change({ link: "logged out" }),
});
// The header's clock keeps going when the server does not.
setInterval(() => state.link !== "live" && patch(region("tools"), tools()), 1000);
