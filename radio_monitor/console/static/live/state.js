// Everything that the console shows. The server's messages and the operator's choices change it.

import { duration, timeOfDay } from "../dom.js";
import { isWaiting } from "../emergency.js";

const MAX_LINES = 400;

export const state = {
  caller: null,
  timeline: null,
  /** "connecting", "live", "lost" or "logged out". */
  link: "connecting",
  heardAtUnixSeconds: null,
  /** Radio time, in whole seconds so that all the clocks tick together. */
  t: 0,
  board: { incidents: [], alerts: [] },
  channels: [],
  /** The transcript by key: { t, channel, transmission?, events, action?, stale }. */
  lines: new Map(),
  /** What recent alerts said, by id, to describe the actions taken on them. */
  alertMessages: new Map(),
  /** Alert ids, and "lost", whose sound was stopped on this console alone. */
  silenced: new Set(),
  chosenMayday: null,
  chosenChannel: null,
  playing: null,
};

let listener = () => {};
export const onChange = (callback) => (listener = callback);

export function change(values = {}) {
  Object.assign(state, values);
  listener();
}

export const callsForAttention = (alert) => isWaiting(alert, state.t) && !state.silenced.has(alert.id);
export const canOperate = () => state.caller?.role === "operator";

/** The time of day of a radio time, where the timeline knows it. */
export function clockAt(t) {
  const start = state.timeline?.started_unix_s;
  return start == null ? duration(t) : timeOfDay(start + t);
}

let linesMade = 0;

function lineFor(transmissionId, record) {
  const key = transmissionId == null ? `note ${++linesMade}` : `transmission ${transmissionId}`;
  if (!state.lines.has(key)) state.lines.set(key, { t: record.t, channel: record.channel, events: [] });
  keepNewest(state.lines);
  return Object.assign(state.lines.get(key), { stale: true });
}

function keepNewest(map) {
  if (map.size > MAX_LINES) map.delete(map.keys().next().value);
}

export function addRecord(record) {
  if (record.kind === "transmission") {
    const line = lineFor(record.id, record);
    Object.assign(line, { transmission: record, t: record.t });
    if (record.origin === "operator") line.events = line.events.filter((event) => event.origin !== "words");
  } else if (record.kind === "event" && record.type !== "radio_id") {
    // An operator's event is already in the transcript, as the action that made it.
    if (record.origin !== "operator") lineFor(record.transmission, record).events.push(record);
  } else if (record.kind === "action") {
    Object.assign(lineFor(null, record), { action: record, subject: state.alertMessages.get(record.fields.alert) });
  } else if (record.kind === "alert") {
    state.alertMessages.set(record.id, record.spoken);
    keepNewest(state.alertMessages);
  }
}
