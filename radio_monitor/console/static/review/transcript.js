// The transcript: each line with its events, corrections and notes.

import { el, patch } from "../dom.js";

const DOUBTFUL_BELOW = 0.5;

export class Transcript {
  #current = null;

  constructor(list) {
    this.list = list;
  }

  show(review) {
    const events = Map.groupBy(review.verdict?.events ?? [], (event) => event.transmission);
    const changes = Map.groupBy(review.record.corrections, (change) => change.transmission);
    const rows = review.record.transmissions.map((line) =>
      row(review, line, events.get(line.id) ?? [], changes.get(line.id) ?? []),
    );
    patch(this.list, rows);
    this.#current?.classList.add("current");
  }

  mark(line, follow) {
    const element = line && document.getElementById(`line-${line.id}`);
    if (element === this.#current) return;
    this.#current?.classList.remove("current");
    this.#current = element;
    element?.classList.add("current");
    if (follow) this.reveal();
  }

  reveal() {
    if (!this.#current) return;
    const [line, list] = [this.#current.getBoundingClientRect(), this.list.getBoundingClientRect()];
    this.list.scrollTop += line.top - list.top - Math.max(0, (list.height - line.height) / 2);
  }
}

function row(review, line, events, changes) {
  const types = [...new Set(events.map((event) => event.type))];
  const corrector = changes.findLast((change) => change.type === "words")?.author;
  const notes = changes.filter((change) => change.type === "note");
  const editLabel = `Edit the line at ${review.clock(line.t)}`;
  return el(
    "li",
    { id: `line-${line.id}`, "data-key": line.id, class: types.includes("mayday") ? "line mayday" : "line" },
    el("div", {}, review.timeLink(line.t, line.id)),
    el("b", {}, line.talker, review.record.incident.channels.length > 1 && el("small", {}, line.channel)),
    el(
      "div",
      {},
      el("p", { class: "words" }, words(line)),
      provenance(line, corrector),
      types.map((type) => el("span", { class: "chip" }, review.choices.events[type]?.name ?? type)),
      notes.map((note) => el("small", { class: "note" }, `${note.author}: ${note.text}`)),
    ),
    el("button", { class: "quiet for-operators", "aria-label": editLabel, onclick: () => review.edit(line) }, "Edit"),
  );
}

function words(line) {
  if (!line.text) return el("i", { class: "muted" }, line.unreadable ? "Unreadable" : "No words");
  if (!line.words.some((word) => word.probability < DOUBTFUL_BELOW)) return line.text;
  return line.words.map(({ text, probability }) => [
    probability < DOUBTFUL_BELOW ? el("span", { class: "doubtful", title: "Doubtful" }, text.trim()) : text.trim(),
    " ",
  ]);
}

function provenance(line, corrector) {
  if (!line.original || line.original.text === line.text) {
    return corrector && el("small", {}, `Confirmed by ${corrector}`);
  }
  const how = corrector ? `Corrected by ${corrector}` : "Transcribed again";
  return el("small", {}, `${how}. First heard as: ${line.original.text || "nothing readable"}`);
}
