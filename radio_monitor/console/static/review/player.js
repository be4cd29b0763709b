// Plays an incident: one clip per transmission, with a clock that runs on through the silences.

const TICK_MS = 50;
const PAUSE_S = 0.4;
const READING_S_PER_WORD = 0.3;

export class Player {
  speed = 1;
  skipSilence = true;
  playing = false;
  t = 0;

  #audio = new Audio();
  #lines = [];
  #endT = 0;
  #next = 0;
  #current = null;
  #sounding = false;
  #dwellS = 0;
  #timer = null;
  #tickedMs = 0;

  /** `onChange()` is called whenever the clock, the line or the state changes. */
  constructor(audioAddress, onChange, onProblem) {
    this.audioAddress = audioAddress;
    this.onChange = onChange;
    this.#audio.onended = () => this.#finishClip();
    this.#audio.onerror = () => {
      onProblem("A transmission's audio could not be loaded, so it was passed over.");
      this.#finishClip();
    };
  }

  /** The line being spoken, or else the last one. */
  get line() {
    return this.#lines[this.#next - 1] ?? null;
  }

  /** `lines` are in the order spoken. */
  setLines(lines, startT, endT) {
    if (!this.#lines.length) this.t = startT;
    this.#lines = lines;
    this.#endT = endT;
    this.onChange();
  }

  seek(t) {
    // Times are rounded on their way here, so a line's start may fall a hair after the event in it.
    this.#moveTo(this.#lines.findLastIndex((line) => line.t <= t + 0.002), t);
  }

  seekLine(id) {
    const position = this.#lines.findIndex((line) => line.id === id);
    if (position >= 0) this.#moveTo(position, this.#lines[position].t);
  }

  step(count) {
    const line = this.#lines[this.#next - 1 + count];
    if (line) this.seekLine(line.id);
  }

  play() {
    if (this.playing || !this.#lines.length) return;
    if (this.t >= this.#endT && !this.#sounding && !this.#dwellS) this.seek(this.#lines[0].t);
    this.playing = true;
    this.#tickedMs = performance.now();
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
    this.#resumeClip();
    this.onChange();
  }

  pause() {
    this.playing = false;
    clearInterval(this.#timer);
    this.#audio.pause();
    this.onChange();
  }

  #moveTo(position, t) {
    const line = this.#lines[position];
    this.#audio.pause();
    this.#sounding = false;
    this.#dwellS = 0;
    this.#next = position + 1;
    this.t = Math.max(t, line?.t ?? t);
    if (line && t <= Math.max(line.end, line.t + 0.002)) this.#begin(line, this.t - line.t);
    this.onChange();
  }

  #begin(line, offsetS) {
    this.#current = line;
    this.#sounding = line.has_audio;
    this.#dwellS = line.has_audio ? 0 : 1 + READING_S_PER_WORD * line.text.split(" ").length;
    if (!line.has_audio) return;
    this.#audio.src = this.audioAddress(line);
    this.#audio.currentTime = offsetS;
    this.#resumeClip();
  }

  #resumeClip() {
    if (!this.playing || !this.#sounding) return;
    this.#audio.playbackRate = this.speed;
    this.#audio.play().catch((error) => error.name === "NotAllowedError" && this.pause());
  }

  #finishClip() {
    if (!this.#sounding) return;
    this.#sounding = false;
    this.#dwellS = PAUSE_S;
    this.t = this.#current.end;
  }

  #tick() {
    const passedS = ((performance.now() - this.#tickedMs) / 1000) * this.speed;
    this.#tickedMs = performance.now();
    if (this.#sounding) {
      this.#audio.playbackRate = this.speed;
      this.t = this.#current.t + this.#audio.currentTime;
    } else {
      this.#passSilence(passedS);
    }
    this.onChange();
  }

  #passSilence(passedS) {
    const upcoming = this.#lines[this.#next];
    const untilT = upcoming?.t ?? this.#endT;
    this.#dwellS = Math.max(0, this.#dwellS - passedS);
    this.t = this.skipSilence && !this.#dwellS ? untilT : Math.min(untilT, this.t + passedS);
    if (this.t < untilT) return;
    if (upcoming) {
      this.#next += 1;
      this.#begin(upcoming, 0);
    } else {
      this.#dwellS = 0;
      this.pause();
    }
  }
}
