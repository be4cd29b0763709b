// How the console and the phone read a board: which MAYDAYs are open, and which alerts come first.

export const SEVERITIES = {
  critical: { rank: 0, symbol: "▲", label: "Critical" },
  warning: { rank: 1, symbol: "◆", label: "Warning" },
  advisory: { rank: 2, symbol: "●", label: "Advisory" },
};

export const LUNAR = [
  { field: "location", label: "Location" },
  { field: "unit", label: "Unit" },
  { field: "name", label: "Name" },
  { field: "assignment", label: "Assignment" },
  { field: "air", label: "Air" },
  { field: "resources", label: "Resources" },
];

export const PROBLEM = { field: "problem", label: "Problem" };

export const titleOf = (mayday) => (mayday.possible ? "Possible MAYDAY" : "MAYDAY");

/** Each is { mayday, alert, incident }. Confirmed ones come first, and acknowledging does not change the order. */
export function openMaydays(board) {
  const alerts = new Map(board.alerts.map((alert) => [alert.id, alert]));
  return board.incidents
    .flatMap((incident) => incident.maydays.map((mayday) => ({ mayday, incident, alert: alerts.get(mayday.alert) })))
    .filter(({ mayday, alert }) => alert && mayday.cleared_t == null)
    .sort((a, b) => a.mayday.possible - b.mayday.possible || a.alert.id - b.alert.id);
}

/** A message's first sentence, and the rest. */
export function leadAndRest(message) {
  const [, lead, rest] = message.match(/^(.{15,}?\.) (.*)$/s) ?? [null, message, ""];
  return [lead, rest];
}

/** `text` without the sentence that begins with `opening` and gives the MAYDAY's details, full stops and all. */
export function withoutDetails(text, opening, { lunar }) {
  const start = text.indexOf(opening);
  if (start < 0) return text;
  const blanked = Object.values(lunar).reduce((rest, value) => rest.replaceAll(value, "_".repeat(value.length)), text);
  const end = `${blanked} `.indexOf(". ", start);
  return end < 0 ? text : text.slice(0, start) + text.slice(end + 2);
}

export const isSnoozed = (alert, t) => alert.snoozed_until_t != null && alert.snoozed_until_t > t;
export const isWaiting = (alert, t) => alert.acknowledged_by == null && !isSnoozed(alert, t);

/** Unanswered first, then the most severe, then the newest. */
export function byUrgency(alerts, t) {
  return [...alerts].sort(
    (a, b) =>
      isWaiting(b, t) - isWaiting(a, t) || SEVERITIES[a.severity].rank - SEVERITIES[b.severity].rank || b.id - a.id,
  );
}
