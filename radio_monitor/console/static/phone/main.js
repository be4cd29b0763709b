// The earpiece page: joins the monitor, keeps the screen awake, and says when either has failed.

import { patch } from "../dom.js";
import { getJson } from "../http.js";
import { connect } from "../link.js";
import { soundBlocked, watchSound } from "../sound.js";
import { joinScreen, listeningScreen } from "./view.js";
import { say, soundLinkLost, speak } from "./voice.js";

const PROBLEM_SHOWN_MS = 8000;
const SECOND_TAP_MS = 4000;

localStorage.phoneNumber ??= 100 + Math.floor(Math.random() * 9900);

const phone = {
  number: localStorage.phoneNumber,
  /** "apart", "connecting", "live", "lost" or "logged out". */
  link: "apart",
  t: 0,
  board: { incidents: [], alerts: [] },
  incident: null,
  lastSaid: null,
  mayAcknowledge: true,
  soundBlocked: false,
  screenMaySleep: false,
  voiceless: false,
  problem: null,
  leaving: false,
};
let link = null;
let wakeLock = null;

function change(values) {
  Object.assign(phone, values, { soundBlocked: soundBlocked() });
  soundLinkLost(phone.link === "lost" || phone.link === "logged out");
  const screen = phone.link === "apart" ? joinScreen(join) : listeningScreen(phone, { acknowledge, repeat, choose, leave });
  patch(document.querySelector("main"), screen);
}

function showProblem(problem) {
  change({ problem });
  setTimeout(() => phone.problem === problem && change({ problem: null }), PROBLEM_SHOWN_MS);
}

function send(message) {
  if (!link.send(message)) showProblem("Not sent. There is no link.");
}

const acknowledge = (alert) => send({ type: "acknowledge", alert: alert.id });
const repeat = () => send({ type: "repeat" });

function choose(incident) {
  link.send({ type: "choose", incident });
  change({ incident });
}

/** Browsers offer a wake lock only over HTTPS or on loopback, and drop it whenever the page is hidden. */
async function stayAwake() {
  if (phone.link === "apart" || document.hidden) return;
  wakeLock = await navigator.wakeLock?.request("screen").catch(() => null);
  wakeLock?.addEventListener("release", () => change({ screenMaySleep: true }));
  change({ screenMaySleep: !wakeLock });
}

function onMessage(message) {
  if (message.problem) showProblem(message.problem);
  if (message.t != null) onTick(message);
  if ("say" in message) {
    say(message.say);
    change({ lastSaid: message.say?.alert ?? phone.lastSaid });
  }
  if (message.speech) {
    const { serial, wav } = message.speech;
    change({ voiceless: !wav });
    speak(message.speech).then((played) => played && link.send({ type: "finished", serial }));
  }
}

function onTick({ t, board }) {
  // With the board, because every new connection starts with one and knows nothing of the last.
  if (board) link.send({ type: "sound", blocked: soundBlocked() });
  if (!board && phone.link === "live" && Math.floor(t) === phone.t) return;
  change({ link: "live", t: Math.floor(t), board: board ?? phone.board });
  // Staying with an incident that has ended would mean hearing nothing of the next.
  if (phone.incident && !phone.board.incidents.some(({ summary }) => summary.id === phone.incident)) choose(null);
}

function join() {
  // iOS otherwise silences web audio with the ring switch.
  if (navigator.audioSession) navigator.audioSession.type = "playback";
  link = connect(() => `/api/earpiece?${new URLSearchParams({ phone: phone.number, incident: phone.incident ?? "" })}`, {
    onMessage,
    onLost: () => phone.link !== "logged out" && change({ link: "lost" }),
    onLoggedOut: () => phone.link !== "apart" && change({ link: "logged out" }),
  });
  change({ link: "connecting" });
  stayAwake();
}

/** It takes two taps. A `confirm` box would freeze the page, and the alerts with it. */
function leave() {
  if (!phone.leaving) {
    setTimeout(() => change({ leaving: false }), SECOND_TAP_MS);
    return change({ leaving: true });
  }
  link.send({ type: "leave" });
  link.close();
  say(null);
  wakeLock?.release();
  change({ link: "apart", leaving: false });
}

watchSound(() => {
  link?.send({ type: "sound", blocked: soundBlocked() });
  change();
});
document.addEventListener("visibilitychange", stayAwake);
change();
change({ mayAcknowledge: (await getJson("/api/me")).role !== "viewer" });
