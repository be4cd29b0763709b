// What is always in sight: the header's tools, the feeds, and whether this console can be trusted.

import { duration, el, timeOfDay } from "../dom.js";
import { post } from "../http.js";
import { soundBlocked } from "../sound.js";
import { silence } from "./actions.js";
import { declareMayday, startIncident } from "./forms.js";
import { showEarpieceCode, showHelp } from "./help.js";
import { button, operatorButton } from "./parts.js";
import { clockAt, state } from "./state.js";
import { chooseChannel } from "./transcript.js";

const METER_FLOOR_DBFS = -60;
const QUIET_NOTED_AFTER_SECONDS = 60;

async function logOut() {
  await post("/api/logout");
  location.assign("/login");
}

export function tools() {
  const { caller, timeline } = state;
  return [
    timeline?.kind === "demo" && el("span", { class: "badge", "data-key": "demo" }, "FICTIONAL DRILL"),
    soundBlocked() && el("button", { class: "sound-blocked", "data-key": "sound" }, "▲ Sound is blocked. Click here"),
    el("span", { class: "push" }),
    operatorButton("New incident", startIncident, { style: "quiet" }),
    operatorButton("Earpiece", showEarpieceCode, { style: "quiet" }),
    button("Help", showHelp, { style: "quiet" }),
    caller?.logged_in && button(`Log out ${caller.name}`, logOut, { style: "quiet log-out" }),
    caller?.role === "viewer" && el("span", { class: "badge muted", "data-key": "role" }, "View only"),
    operatorButton("Declare MAYDAY", declareMayday, { style: "declare", key: "M" }),
    el("time", { class: "clock" }, state.link === "live" ? clockAt(state.t) : timeOfDay(Date.now() / 1000)),
  ];
}

export function linkNotice() {
  if (state.link === "live" || state.link === "connecting") return null;
  const loggedOut = state.link === "logged out";
  const frozen = state.heardAtUnixSeconds && `This screen stopped at ${timeOfDay(state.heardAtUnixSeconds)}.`;
  return el(
    "div",
    { class: "lost" },
    el("h2", {}, loggedOut ? "▲ LOGGED OUT" : "▲ MONITOR LOST"),
    el("p", {}, el("strong", {}, "No alerts will appear. Listen to the radio."), el("span", {}, frozen, !loggedOut && " Reconnecting…")),
    loggedOut && el("a", { class: "button", href: "/login" }, "Log in"),
    !state.silenced.has("lost") && button("Silence", () => silence("lost"), { key: "A" }),
  );
}

function health(feed) {
  if (state.link !== "live") return ["unknown", "? Unknown"];
  if (feed.state === "lost") return ["lost", "▲ LOST"];
  if (feed.state === "silent") return ["silent", "◆ Silent too long"];
  if (feed.clipping) return ["clipping", "◆ Too loud"];
  if (feed.keyed_up) return ["keyed", "● Keyed up"];
  const quietSeconds = state.t - (feed.last_heard_t ?? state.t);
  return ["ok", quietSeconds > QUIET_NOTED_AFTER_SECONDS ? `✓ Quiet ${duration(quietSeconds)}` : "✓ Listening"];
}

/** Faults come first, so that they stay in sight when there are more feeds than fit. */
export function feeds() {
  const rank = (feed) => ["lost", "silent", "ok"].indexOf(feed.state);
  return [...state.channels].sort((a, b) => rank(a) - rank(b)).map((feed) => {
    const [status, words] = health(feed);
    const level = state.link === "live" ? Math.round(Math.max(METER_FLOOR_DBFS, feed.level_dbfs)) : METER_FLOOR_DBFS;
    const attributes = {
      class: `feed is-${status}`,
      title: "Show only this channel in the transcript",
      "data-key": feed.channel,
      "aria-pressed": String(feed.channel === state.chosenChannel),
      onclick: () => chooseChannel(feed.channel),
    };
    const meter = el("meter", { min: METER_FLOOR_DBFS, max: 0, value: level, "aria-label": "Level in dBFS" });
    return el("button", attributes, el("strong", {}, feed.channel), meter, el("span", {}, words));
  });
}
