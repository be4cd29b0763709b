// One dialog at a time, in a corner and never modal: a MAYDAY must stay in sight and in reach behind it.

import { el } from "../dom.js";

let current = null;

export function closeDialog() {
  if (!current) return;
  const { dialog, opener } = current;
  const hadFocus = dialog.contains(document.activeElement);
  current = null;
  dialog.remove();
  if (hadFocus) opener?.focus({ preventScroll: true });
}

export function openDialog(title, ...content) {
  closeDialog();
  const close = el("button", { class: "quiet", type: "button", onclick: closeDialog }, "Close", el("kbd", {}, "Esc"));
  const dialog = el("dialog", { "aria-label": title }, el("h2", {}, title), content, close);
  current = { dialog, opener: document.activeElement };
  document.body.append(dialog);
  dialog.show();
  return dialog;
}

function control({ name, value, options, type = "text", required }) {
  if (options) {
    const choices = options.map(([key, text]) => el("option", { value: key, selected: key === value }, text));
    return el("select", { name }, choices);
  }
  if (type === "lines") return el("textarea", { name, required, rows: 3 }, value);
  const range = type === "number" ? { min: 0, max: 999 } : {};
  return el("input", { name, type, value, required, autocomplete: "off", ...range });
}

/** The fields that hold something. */
function valuesOf(form, fields) {
  const values = {};
  for (const { name, type } of fields) {
    const text = form.elements[name].value.trim();
    if (text) values[name] = type === "number" ? Number(text) : text;
  }
  return values;
}

/**
 * Each of `buttons` is { label, style, run(values) }, and Enter presses the first. The form closes when `run`
 * succeeds. Otherwise it stays, with what was typed and the reason.
 */
export function openForm({ title, note, fields = [], buttons }) {
  const problem = el("p", { class: "critical", role: "alert" });
  let busy = false;

  async function onsubmit(event) {
    event.preventDefault();
    if (busy) return;
    busy = true;
    try {
      await buttons[event.submitter?.value ?? 0].run(valuesOf(form, fields));
      if (form.isConnected) closeDialog();
    } catch (error) {
      problem.textContent = `Not recorded. ${error.message}`;
    }
    busy = false;
  }

  const labelled = (field) =>
    el("label", { class: field.wide ? "field wide" : "field" }, el("span", { class: "label" }, field.label), control(field));
  const form = el(
    "form",
    { onsubmit },
    fields.length > 0 && el("div", { class: "fields" }, fields.map(labelled)),
    problem,
    el("div", { class: "row" }, buttons.map(({ label, style }, value) => el("button", { class: style, value }, label))),
  );
  openDialog(title, note && el("p", { class: "muted" }, note), form);
}
