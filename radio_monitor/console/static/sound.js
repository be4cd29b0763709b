// Alarm tones and playback. Alarms are looped buffers, so they need no timers and keep going in a hidden tab.

const context = new AudioContext();
const alarmVolume = new GainNode(context);
alarmVolume.connect(context.destination);

const DUCKED_GAIN = 0.08;
const RISING = [[784, 0.13], [988, 0.13], [1319, 0.26]];
// [hertz, seconds], where 0 Hz is a rest. None resembles the hi-lo or warble that dispatch sends on the air.
const PATTERNS = {
  attention: RISING,
  critical: [...RISING, [0, 0.12], ...RISING, [0, 1.1]],
  lost: [[587, 0.3], [440, 0.3], [294, 0.6], [0, 2.5]],
  warning: [[660, 0.16], [880, 0.4]],
};

function synthesise(name) {
  const rate = context.sampleRate;
  const seconds = PATTERNS[name].reduce((sum, [, length]) => sum + length, 0);
  const buffer = context.createBuffer(1, Math.ceil(seconds * rate), rate);
  const samples = buffer.getChannelData(0);
  let start = 0;
  for (const [hertz, length] of PATTERNS[name]) {
    const count = Math.floor(length * rate);
    for (let i = 0; i < count; i++) {
      const phase = (2 * Math.PI * hertz * i) / rate;
      const envelope = Math.min(1, i / (0.008 * rate), (count - i) / (0.05 * rate));
      samples[start + i] = envelope * (0.4 * Math.sin(phase) + 0.1 * Math.sin(3 * phase));
    }
    start += count;
  }
  return buffer;
}

function start(buffer, destination, loop = false) {
  const source = new AudioBufferSourceNode(context, { buffer, loop });
  source.connect(destination);
  source.start();
  return source;
}

export const soundBlocked = () => context.state !== "running";

/** Browsers allow sound only after a click or a key, so every one is used to ask. */
export function watchSound(onChange) {
  context.onstatechange = onChange;
  for (const type of ["click", "keydown"]) addEventListener(type, () => context.resume(), true);
}

let alarm = { name: null, source: null };

/** Loop the named pattern, or none. */
export function setAlarm(name) {
  if (name === alarm.name) return;
  alarm.source?.stop();
  alarm = { name, source: name ? start(synthesise(name), alarmVolume, true) : null };
}

/** Sound the named pattern once. Resolves when it ends. */
export async function chime(name) {
  // A blocked context would save it up, and play it at some later, meaningless moment.
  if (soundBlocked()) return;
  const source = start(synthesise(name), alarmVolume);
  await new Promise((resolve) => (source.onended = resolve));
}

let playing = null;
let turn = 0;

/** Play encoded audio in place of whatever is playing. Resolves when it ends or is stopped. */
export async function play(encoded) {
  stopPlaying();
  const myTurn = turn;
  const buffer = await context.decodeAudioData(encoded);
  if (myTurn !== turn) return;
  playing = start(buffer, context.destination);
  alarmVolume.gain.value = DUCKED_GAIN;
  await new Promise((resolve) => (playing.onended = resolve));
  if (myTurn === turn) stopPlaying();
}

export function stopPlaying() {
  turn += 1;
  playing?.stop();
  playing = null;
  alarmVolume.gain.value = 1;
}
