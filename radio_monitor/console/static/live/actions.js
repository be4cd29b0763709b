// What buttons and keys do at once, with no form. A failure is always shown.

import { el } from "../dom.js";
import { post, request } from "../http.js";
import { play, stopPlaying } from "../sound.js";
import { canOperate, change, state } from "./state.js";

const TOAST_MS = 8000;
const SNOOZE_SECONDS = 120;

function toast(text) {
  const message = el("p", { class: "toast" }, text);
  document.getElementById("toasts").replaceChildren(message);
  setTimeout(() => message.remove(), TOAST_MS);
}

export const act = (type, fields) => post("/api/actions", { type, fields });

function actNow(type, fields) {
  return act(type, fields).catch((error) => toast(`Not recorded. ${error.message}`));
}

export function silence(...keys) {
  for (const key of keys) state.silenced.add(key);
  change();
}

/** A viewer cannot answer for an alert, but can stop its sound on their own screen. */
export function acknowledge(alert) {
  return canOperate() ? actNow("acknowledge", { alert: alert.id }) : silence(alert.id);
}

export const snooze = (alert) => actNow("snooze", { alert: alert.id, seconds: SNOOZE_SECONDS });
export const confirmMayday = (alert) => actNow("confirm_mayday", { alert: alert.id });

export function stopListening() {
  stopPlaying();
  change({ playing: null });
}

/** Play a transmission, or stop it if it is the one playing. */
export async function listenTo(transmission) {
  const again = state.playing?.transmission === transmission;
  stopListening();
  if (again) return;
  const playing = { transmission };
  change({ playing });
  try {
    const audio = await (await request(`/api/transmissions/${transmission}/audio`)).arrayBuffer();
    if (state.playing === playing) await play(audio);
  } catch (error) {
    toast(error.message);
  }
  if (state.playing === playing) change({ playing: null });
}

export const isPlaying = (transmission) => state.playing?.transmission === transmission;
