// The dialogs: correcting a line, and making a new revision.

import { el } from "../dom.js";
import { byId, isUnfinished, load, option, pause, send } from "./shared.js";

const POLL_MS = 500;
const dialog = byId("dialog");
const field = (label, control) => el("label", { class: "field" }, el("span", { class: "label" }, label), control);

/** `save(form)` may throw: its message is shown, and what was typed stays. */
function open(title, content, verb, save) {
  const problem = el("p", { class: "critical", role: "alert" });
  const submit = el("button", { class: "primary" }, verb);
  const close = el("button", { type: "button", class: "push", onclick: () => dialog.close() }, "Close");
  const form = el("form", { class: "stack" }, el("h2", { id: "dialog-title" }, title), content, problem, el("div", { class: "row" }, close, submit));
  form.onsubmit = async (event) => {
    event.preventDefault();
    submit.disabled = true;
    try {
      await save(form);
      if (form.isConnected) dialog.close();
    } catch (error) {
      problem.textContent = error.message;
    }
    submit.disabled = false;
  };
  dialog.setAttribute("aria-labelledby", "dialog-title");
  dialog.replaceChildren(form);
  dialog.showModal();
}

export function editLine(review, line, listen) {
  const heard = (review.verdict?.events ?? []).filter((event) => event.transmission === line.id);
  const editors = [...new Map(heard.map(({ type, fields }) => [type, fields]))].map(
    ([type, fields]) => new EventEditor(review.choices.events, type, fields, false),
  );
  const events = el("div", { class: "stack" }, editors.map((editor) => editor.element));
  const offered = Object.entries(review.choices.events);
  const addEvent = ({ target }) => {
    editors.push(new EventEditor(review.choices.events, target.value, {}, true));
    events.append(editors.at(-1).element);
    target.value = "";
  };
  const talkers = [...new Set(review.record.transmissions.map(({ talker }) => talker).filter(Boolean))];
  const content = [
    field("Words", el("textarea", { name: "words", rows: 3, maxlength: 5000, autofocus: true }, line.text)),
    el(
      "div",
      { class: "row" },
      line.has_audio && el("button", { type: "button", onclick: listen }, "Listen"),
      !line.checked && el("label", { class: "row" }, el("input", { type: "checkbox", name: "confirmed" }), "They are right as they stand"),
    ),
    field("Talker", el("input", { name: "talker", value: line.talker, maxlength: 80, list: "talkers" })),
    el("datalist", { id: "talkers" }, talkers.map((talker) => option(talker))),
    el("small", {}, "Events are read again from corrected words. Change one below only if that is not enough."),
    events,
    el(
      "select",
      { "aria-label": "Add an event", onchange: addEvent },
      option("", "Add an event…"),
      offered.sort(([, a], [, b]) => a.name.localeCompare(b.name)).map(([type, { name }]) => option(type, name)),
    ),
    field("Note for the report", el("input", { name: "note", maxlength: 5000 })),
  ];
  open(`The line at ${review.clock(line.t)}`, content, "Save", async ({ words, confirmed, talker, note }) => {
    const changes = [
      (words.value.trim() !== line.text || confirmed?.checked) && { type: "words", text: words.value },
      talker.value.trim() !== (line.talker ?? "") && { type: "talker", text: talker.value },
      ...editors.map((editor) => editor.change()),
      note.value.trim() && { type: "note", text: note.value },
    ].filter(Boolean);
    if (changes.length) await review.correct(changes.map((change) => ({ ...change, transmission: line.id })));
  });
}

class EventEditor {
  #removed = false;

  constructor(known, type, fields, isNew) {
    const { name, fields: names } = known[type] ?? { name: type, fields: [] };
    const typed = (value) => (typeof value === "boolean" ? (value ? "yes" : "no") : [value ?? []].flat().join(", "));
    const remove = () => {
      this.#removed = true;
      this.element.remove();
    };
    this.type = type;
    this.isNew = isNew;
    this.inputs = new Map(names.map((key) => [key, el("input", { value: typed(fields[key]), maxlength: 300 })]));
    this.element = el(
      "fieldset",
      {},
      el("legend", {}, name),
      [...this.inputs].map(([key, input]) => field(key.replaceAll("_", " "), input)),
      el("button", { type: "button", "aria-label": `Remove ${name}`, onclick: remove }, "Remove"),
    );
  }

  change() {
    if (this.#removed) return !this.isNew && { type: "remove_event", text: this.type };
    const inputs = [...this.inputs];
    if (!this.isNew && inputs.every(([, input]) => input.value === input.defaultValue)) return null;
    return { type: "add_event", text: this.type, fields: Object.fromEntries(inputs.map(([key, input]) => [key, input.value])) };
  }
}

export function newRevision(review, onMade) {
  const { record, choices } = review;
  const latest = record.revisions.at(-1);
  const hasAudio = record.transmissions.some((line) => line.has_audio);
  const choose = (name, keep, values) => el("select", { name }, option("", keep), values.map((value) => option(value)));
  const progress = el("progress", { hidden: true, "aria-label": "Progress" });
  const content = [
    el("p", { class: "muted" }, "Earlier revisions stay, and corrections hold in all of them."),
    field("Judge under", choose("profile", `Keep ${latest.profile}`, choices.profiles)),
    hasAudio && field("Transcribe again with", choose("model", "Keep the words", choices.models)),
    hasAudio && el("small", {}, "A larger model is slower, and is downloaded the first time. You can close this while it works."),
    progress,
  ];
  open("New revision", content, "Make revision", async ({ profile, model }) => {
    const wanted = { profile: profile.value || null, model: model?.value || null };
    let job = await (await send(`${review.path}/revisions`, wanted)).json();
    progress.hidden = false;
    while (job && isUnfinished(job)) {
      await pause(POLL_MS);
      job = (await load("/jobs")).find(({ id }) => id === job.id);
      if (job?.progress) progress.value = job.progress;
    }
    progress.hidden = true;
    if (!job || job.error) throw new Error(job?.error ?? "The monitor restarted before the revision was made.");
    await onMade();
  });
}
