// The operator's corrections and marks. A wrong mark silences a real alert, so each one is confirmed.

import { LUNAR, PROBLEM } from "../emergency.js";
import { act } from "./actions.js";
import { openForm } from "./dialog.js";
import { state } from "./state.js";

const FACE_TO_FACE = "For something said face to face, or missed by the monitor. It is recorded under your name.";
const UNIT = { name: "unit", label: "Unit" };
const LOCATION = { name: "location", label: "Location" };
const COUNT = { name: "count", label: "Members", type: "number" };
const STEP_FIELDS = {
  command_established: [UNIT, { name: "name", label: "Command's name" }],
  rit_established: [UNIT, COUNT],
  rit_deployed: [UNIT],
  rit_entry: [LOCATION, COUNT],
  removal_started: [{ name: "location", label: "Planned exit" }],
};
const MARKS = [
  ["Working fire", { event: "working_fire" }],
  ["Command established", { event: "command_established" }],
  ["Command transferred", { event: "command_transferred" }],
  ["Strategy: offensive", { event: "strategy", mode: "offensive" }],
  ["Strategy: defensive", { event: "strategy", mode: "defensive" }],
  ["PAR called", { event: "par_request" }],
  ["PAR complete", { event: "par_complete" }],
  ["Progress report given", { event: "progress_report" }],
  ["More resources asked for", { event: "alarm_request" }],
  ["RIT established", { event: "rit_established" }],
  ["RIT update given", { event: "rit_update" }],
  ["Walk-around complete", { event: "walkaround_complete" }],
  ["Water supply", { event: "water_supply" }],
  ["Utilities secured", { event: "utilities_secured" }],
  ["Primary all clear", { event: "primary_all_clear" }],
  ["Secondary all clear", { event: "secondary_all_clear" }],
  ["Under control", { event: "under_control" }],
  ["Loss stopped", { event: "loss_stopped" }],
  ["Evacuation ordered", { event: "evacuation" }],
];

const button = (label, style, type, fixed) => ({ label, style, run: (values) => act(type, { ...values, ...fixed }) });
const channelOptions = () => state.channels.map(({ channel }) => [channel, channel]);
const lunarFields = (values = {}) =>
  [...LUNAR, PROBLEM].map(({ field, label }) => ({ name: field, label, value: values[field] }));

export function declareMayday() {
  const incidents = state.board.incidents.map(({ summary }) => [summary.id, summary.name]);
  const where = incidents.length
    ? { name: "incident", label: "Incident", options: incidents }
    : { name: "channel", label: "Channel", options: channelOptions() };
  openForm({
    title: "Declare a MAYDAY",
    note: "Alarms every console and earpiece. Every field can wait.",
    fields: incidents.length > 1 ? [where, ...lunarFields()] : [...lunarFields(), where],
    buttons: [button("Declare MAYDAY", "danger", "declare_mayday")],
  });
}

function aboutMayday({ mayday, alert, incident }, event) {
  return { event, incident: incident.summary.id, alert: alert.id, ...(mayday.lunar.unit && { unit: mayday.lunar.unit }) };
}

/** Only what the operator changed is sent, so that words which arrive meanwhile are not overwritten. */
function changed(values, before) {
  return Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== before[name]));
}

export function editLunar(open) {
  const { lunar } = open.mayday;
  const run = (values) => act("mark", { ...aboutMayday(open, "mayday"), update: true, ...changed(values, lunar) });
  openForm({ title: "Edit LUNAR", fields: lunarFields(lunar), buttons: [{ label: "Save", style: "primary", run }] });
}

export function markAnswered(open) {
  openForm({
    title: "The MAYDAY was answered",
    note: FACE_TO_FACE,
    buttons: [button("Mark as answered", "primary", "mark", aboutMayday(open, "mayday_ack"))],
  });
}

export function clearMayday(open) {
  openForm({
    title: "Clear the MAYDAY",
    note: "Only when Command has cleared it. Its deadlines stop, and it leaves the top of every console.",
    buttons: [button("Clear MAYDAY", "danger", "mark", aboutMayday(open, "mayday_cleared"))],
  });
}

export function dismiss(alert) {
  openForm({
    title: "Dismiss as false",
    note: alert.message,
    fields: [{ name: "reason", label: "Reason (optional)", wide: true }],
    buttons: [button("Dismiss as false", "danger", "dismiss", { alert: alert.id })],
  });
}

export function markStep(incident, step) {
  openForm({
    title: `Mark: ${step.label}`,
    note: FACE_TO_FACE,
    fields: STEP_FIELDS[step.event],
    buttons: [button("Mark as done", "primary", "mark", { event: step.event, incident: incident.summary.id })],
  });
}

export function markAnything({ summary }) {
  const run = ({ what, ...values }) => act("mark", { ...values, ...Object.fromEntries(MARKS)[what], incident: summary.id });
  openForm({
    title: `Mark on ${summary.name}`,
    note: FACE_TO_FACE,
    fields: [
      { name: "what", label: "What", options: MARKS.map(([label]) => [label, label]) },
      { ...UNIT, label: "Unit (optional)" },
    ],
    buttons: [{ label: "Mark", style: "primary", run }],
  });
}

export function markPar({ summary }, answer) {
  const report = { event: "par_report", incident: summary.id, unit: answer.unit };
  openForm({
    title: `PAR for ${answer.unit}`,
    note: FACE_TO_FACE,
    fields: [{ ...COUNT, label: "Members (optional)" }],
    buttons: [
      button("Has PAR", "primary", "mark", report),
      button("A member is missing", "danger", "mark", { ...report, missing: true }),
    ],
  });
}

function unitFields(unit = {}) {
  const fields = [{ name: "function", label: "Function" }, LOCATION, { name: "order", label: "Order of arrival", type: "number" }, COUNT];
  return fields.map((field) => ({ ...field, value: unit[field.name] }));
}

export function addUnit({ summary }) {
  openForm({
    title: `Add a unit to ${summary.name}`,
    fields: [{ ...UNIT, required: true, wide: true }, ...unitFields()],
    buttons: [button("Add unit", "primary", "fix_unit", { incident: summary.id })],
  });
}

export function fixUnit({ summary }, unit) {
  const which = { incident: summary.id, unit: unit.unit };
  const save = (values) => act("fix_unit", { ...changed(values, { ...unit, rename: unit.unit }), ...which });
  openForm({
    title: `Fix ${unit.unit}`,
    fields: [{ name: "rename", label: "Unit", value: unit.unit, required: true, wide: true }, ...unitFields(unit)],
    buttons: [
      { label: "Save", style: "primary", run: save },
      { label: "Remove from incident", run: () => act("fix_unit", { ...which, remove: true }) },
    ],
  });
}

export function fixTranscript(transmission) {
  openForm({
    title: "Fix the transcript",
    note: "The corrected words are read again for events. The audio and the first reading are kept.",
    fields: [
      { name: "text", label: "Words", type: "lines", value: transmission.text, required: true, wide: true },
      { name: "talker", label: "Talker", value: transmission.talker, wide: true },
    ],
    buttons: [button("Save", "primary", "fix_transcript", { transmission: transmission.id })],
  });
}

export function startIncident() {
  openForm({
    title: "Start an incident",
    fields: [{ name: "name", label: "Name or address" }, { name: "channel", label: "Channel", options: channelOptions() }],
    buttons: [button("Start incident", "primary", "start_incident")],
  });
}

export function endIncident({ summary }) {
  openForm({
    title: `End ${summary.name}`,
    note: "Its deadlines stop, and it moves to Review.",
    buttons: [button("End incident", "danger", "end_incident", { incident: summary.id })],
  });
}
