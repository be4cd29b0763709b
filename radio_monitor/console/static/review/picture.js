// Draws the timeline that the monitor laid out, with a playhead over it.

import { el } from "../dom.js";

const SVG = "http://www.w3.org/2000/svg";

export class TimelinePicture {
  #picture = null;
  #scale = 1;
  #playhead = el("div", { class: "playhead" });

  constructor(container, onSeek) {
    this.container = container;
    this.onSeek = onSeek;
  }

  /** The width to ask for. The picture is scaled with the page's type. */
  widthAt(zoom) {
    this.#scale = parseFloat(getComputedStyle(document.documentElement).fontSize) / 14;
    return Math.max(600, Math.floor((this.container.clientWidth * zoom) / this.#scale));
  }

  draw(picture, legend) {
    this.#picture = picture;
    const { width, height, shapes } = picture;
    const size = { viewBox: `0 0 ${width} ${height}`, width: width * this.#scale, height: height * this.#scale };
    const image = svg("svg", { ...size, role: "img", "aria-label": "Timeline of benchmarks, alerts and each unit's traffic" });
    image.append(...shapes.map(drawShape));
    image.onclick = (event) => {
      const x = (event.clientX - image.getBoundingClientRect().left) / this.#scale;
      const fraction = Math.max(0, Math.min(1, (x - picture.left) / (picture.right - picture.left)));
      this.onSeek(Number(event.target.dataset.t ?? picture.start_t + fraction * (picture.end_t - picture.start_t)));
    };
    const keys = Object.entries(legend).map(([style, meaning]) => el("li", {}, el("i", { "data-style": style }), meaning));
    this.container.replaceChildren(el("div", { class: "drawing" }, image, this.#playhead), el("ul", { class: "legend" }, keys));
  }

  showTime(t) {
    if (!this.#picture) return;
    const { left, right, start_t, end_t } = this.#picture;
    const x = (left + ((t - start_t) / (end_t - start_t)) * (right - left)) * this.#scale;
    this.#playhead.style.transform = `translateX(${x - 1}px)`;
    const { scrollLeft, clientWidth } = this.container;
    if (x < scrollLeft || x > scrollLeft + clientWidth) this.container.scrollLeft = x - clientWidth / 4;
  }
}

function svg(tag, attributes, text = "") {
  const element = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) if (value != null) element.setAttribute(name, value);
  element.textContent = text;
  return element;
}

function drawShape({ kind, style, x, y, width, height, text, anchor, t }) {
  const common = { "data-style": style, "data-t": t };
  if (kind === "text") return svg("text", { ...common, x, y, "text-anchor": anchor }, text);
  const shape =
    kind === "diamond"
      ? svg("path", { ...common, d: `M${x} ${y - 5}l5 5l-5 5l-5 -5z` })
      : svg("rect", { ...common, x, y, width, height });
  if (text) shape.append(svg("title", {}, text));
  return shape;
}
