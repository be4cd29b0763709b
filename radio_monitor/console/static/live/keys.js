// Single keys for what cannot wait for the mouse. Everything else is a button, reached with Tab.

import { acknowledge, confirmMayday, listenTo, silence, stopListening } from "./actions.js";
import { mostUrgentAlert } from "./alerts.js";
import { closeDialog } from "./dialog.js";
import { declareMayday } from "./forms.js";
import { showHelp } from "./help.js";
import { leadingMayday } from "./mayday.js";
import { canOperate, state } from "./state.js";

const KEYS = {
  a() {
    const alert = mostUrgentAlert();
    if (state.link !== "live") silence("lost");
    else if (alert) acknowledge(alert);
  },
  r() {
    const last = [...state.lines.values()].findLast((line) => line.transmission)?.transmission.id;
    const transmission = leadingMayday()?.mayday.transmission ?? last;
    if (transmission != null) listenTo(transmission);
  },
  c() {
    const open = leadingMayday();
    if (canOperate() && open?.mayday.possible) confirmMayday(open.alert);
  },
  m() {
    if (canOperate()) declareMayday();
  },
  "?": showHelp,
};

export function listenForKeys() {
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      closeDialog();
      stopListening();
      return;
    }
    const typing = event.target.matches("input:not([type=checkbox]), textarea, select");
    const action = KEYS[event.key?.toLowerCase()];
    // A held key must not acknowledge one alert after another, unseen.
    if (!action || typing || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
