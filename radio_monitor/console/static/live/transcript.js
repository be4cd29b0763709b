// The live transcript. It follows the newest line unless the operator has scrolled back.

import { capitalised, el, patch } from "../dom.js";
import { isPlaying, listenTo } from "./actions.js";
import { fixTranscript } from "./forms.js";
import { operatorButton } from "./parts.js";
import { change, clockAt, state } from "./state.js";

const DOUBTFUL_BELOW = 0.5;
const FOLLOW_WITHIN_PX = 40;
const URGENT = /^(mayday|possible_mayday|distress|emergency_\w+|evacuation|pass_alarm)$/;
const EVENT_NAMES = { mayday_ack: "MAYDAY answered", enroute: "En route", size_up: "Size-up", walkaround_complete: "Walk-around complete" };
const ACTIONS = {
  acknowledge: (_, subject) => `acknowledged ${subject}`,
  snooze: (_, subject) => `snoozed ${subject}`,
  dismiss: (_, subject) => `dismissed ${subject} as false`,
  confirm_mayday: () => "confirmed the MAYDAY",
  declare_mayday: () => "declared a MAYDAY",
  mark: ({ event, unit, update }) => (update ? "edited LUNAR" : `marked ${eventName(event)}${unit ? `, ${unit}` : ""}`),
  fix_unit: ({ unit, remove }) => `${remove ? "removed" : "updated"} ${unit}`,
  fix_transcript: () => "fixed the transcript",
  start_incident: () => "started an incident",
  end_incident: () => "ended an incident",
};

const list = document.getElementById("lines");
const newest = document.getElementById("newest");
let following = true;
let lastScrollTop = 0;
let elementsMade = 0;

function follow() {
  if (following) list.scrollTop = list.scrollHeight;
  lastScrollTop = list.scrollTop;
  newest.hidden = following;
}

list.addEventListener("scroll", () => {
  const atEnd = list.scrollHeight - list.scrollTop - list.clientHeight < FOLLOW_WITHIN_PX;
  // The end also moves away when a banner shrinks the list. Only scrolling up stops the following.
  if (atEnd || list.scrollTop < lastScrollTop) following = atEnd;
  lastScrollTop = list.scrollTop;
  newest.hidden = following;
});
newest.addEventListener("click", () => {
  following = true;
  follow();
});
new ResizeObserver(follow).observe(list);

function eventName(type) {
  const words = type.replaceAll("_", " ").replace(/\b(mayday|i?rit|par|can|pass(?= alarm))\b/g, (word) => word.toUpperCase());
  return EVENT_NAMES[type] ?? capitalised(words);
}

function eventTags(events) {
  const byType = new Map(events.map((event) => [event.type, event]));
  if (byType.has("mayday")) byType.delete("possible_mayday");
  return [...byType.values()].map(({ type, fields, repaired }) => {
    const details = Object.entries(fields).map(([name, value]) => `${name}: ${value}`);
    const title = [repaired && "Misheard, and read by its context", ...details].filter(Boolean).join("\n");
    const name = fields.update ? "LUNAR" : eventName(type);
    return el("span", { class: URGENT.test(type) ? "tag urgent" : "tag", title }, name, repaired && " ?");
  });
}

function words({ text, words, confidence, unreadable }) {
  if (unreadable) return el("em", { class: "warning" }, "Could not be made out. Click to listen.");
  const doubtful = (part) => el("span", { class: "doubtful", title: "The recogniser is unsure of this" }, part);
  if (!words?.length) return confidence < DOUBTFUL_BELOW ? doubtful(text) : text;
  // The text is what was parsed, so it is what is shown. The words only say which parts to doubt.
  const parts = [];
  let position = 0;
  for (const word of words) {
    const spoken = word.text.trim();
    const found = text.indexOf(spoken, position);
    if (found < 0) continue;
    parts.push(text.slice(position, found), word.probability < DOUBTFUL_BELOW ? doubtful(spoken) : spoken);
    position = found + spoken.length;
  }
  return [...parts, text.slice(position)];
}

function lineContent({ t, channel, transmission, events, action, subject }) {
  const time = el("time", {}, clockAt(t));
  if (action) {
    const alert = subject ? `“${subject.replace(/\.$/, "")}”` : "an alert";
    return el("p", { class: "action" }, time, el("span", {}, `${action.operator} ${ACTIONS[action.type](action.fields, alert)}`));
  }
  const id = transmission?.id ?? events[0]?.transmission;
  const talker = transmission?.talker ?? (transmission?.radio && `Radio ${transmission.radio}`);
  const heading = el(
    "div",
    { class: "heading" },
    time,
    talker && el("strong", {}, talker),
    el("span", { class: "channel" }, channel),
    transmission?.origin === "operator" && el("em", {}, "corrected"),
    eventTags(events),
    transmission && operatorButton("Fix", () => fixTranscript(transmission), { style: "quiet fix" }),
  );
  if (id == null) return heading;
  const said = transmission ? words(transmission) : el("em", { class: "muted" }, "Transcribing…");
  return [heading, el("button", { class: "plain words", title: "Listen", "data-transmission": id, onclick: () => listenTo(id) }, said)];
}

/** Lines keep their elements, and are redrawn only when their records change. */
function lineElement(line) {
  // A key of its own, so that `patch` takes this very element and not an older one that looks like it.
  line.element ??= el("li", { "data-key": ++elementsMade });
  if (line.stale) patch(line.element, lineContent(line));
  line.stale = false;
  line.element.classList.toggle("urgent", line.events.some(({ type, fields }) => URGENT.test(type) && !fields.update));
  line.element.classList.toggle("playing", isPlaying(line.transmission?.id ?? line.events[0]?.transmission ?? NaN));
  return line.element;
}

export function renderTranscript() {
  const { chosenChannel } = state;
  const lines = [...state.lines.values()].filter((line) => !chosenChannel || line.action || line.channel === chosenChannel);
  list.classList.toggle("one-channel", chosenChannel != null || state.channels.length < 2);
  patch(list, lines.length ? lines.sort((a, b) => a.t - b.t).map(lineElement) : el("li", { class: "empty muted" }, "Nothing heard yet."));
  follow();
}

export function chooseChannel(channel) {
  following = true;
  change({ chosenChannel: channel === state.chosenChannel ? null : channel });
}

export function transcriptHeading() {
  const { chosenChannel, channels } = state;
  const several = channels.length > 1;
  return [
    el("h2", { class: "label" }, ["Transcript", chosenChannel ?? (several && "all channels")].filter(Boolean).join(" · ")),
    chosenChannel && el("button", { class: "quiet push", onclick: () => chooseChannel(null) }, "Show all"),
  ];
}

export function keyedUp() {
  const talking = state.link === "live" ? state.channels.filter((channel) => channel.keyed_up) : [];
  if (!talking.length) return el("span", { class: "muted" }, state.link === "live" && "Nobody is keyed up");
  const names = talking.map(({ talker, channel }) => (talker ? `${talker} on ${channel}` : channel));
  return el("strong", {}, `Keyed up: ${names.join(", ")}`);
}
