// Plays what the server sends: the tone at once, and the words when they have been made.

import { chime, play, setAlarm, stopPlaying } from "../sound.js";

const LOST_REPEAT_MS = 15000;
const ALARM_BUZZ_MS = [400, 120, 400, 120, 400];

let current = null;
let linkLostWav = null;
let lostTimer = null;

const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).buffer;

/** Stop whatever is being said, and begin `announcement` if there is one. */
export function say(announcement) {
  stopPlaying();
  current = announcement && { serial: announcement.serial, tone: announcement.critical && chime("attention") };
  if (announcement?.critical) navigator.vibrate?.(ALARM_BUZZ_MS);
}

/** Resolves to true when these words have been played to their end. */
export async function speak({ serial, wav }) {
  if (serial === "link lost") linkLostWav = wav;
  const mine = current;
  if (mine?.serial !== serial) return false;
  await mine.tone;
  if (mine !== current) return false;
  await (wav ? play(bytesOf(wav)) : chime("warning"));
  return mine === current;
}

/** The words were sent while the link was up, so that they can be said when it is not. */
export function soundLinkLost(lost) {
  if (lost === (lostTimer != null)) return;
  clearInterval(lostTimer);
  lostTimer = null;
  say(null);
  setAlarm(lost ? "lost" : null);
  if (!lost) return;
  const announce = () => {
    navigator.vibrate?.(ALARM_BUZZ_MS);
    if (linkLostWav) play(bytesOf(linkLostWav));
  };
  lostTimer = setInterval(announce, LOST_REPEAT_MS);
  announce();
}
