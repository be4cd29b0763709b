// Building and updating pages. Strings only ever become text nodes, so nothing heard or typed is markup.

const HANDLERS = ["onclick", "onchange", "oninput", "onsubmit", "onkeydown"];

/**
 * el("button", { class: "primary", onclick }, "Save"). Attributes and children that are null, undefined or
 * false are left out, and arrays of children are flattened.
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (HANDLERS.includes(name)) element[name] = value;
    else if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

function present(children) {
  return children.flat(Infinity).filter((child) => child != null && child !== false && child !== "");
}

/**
 * Make `parent` hold `children`, changing only what differs, so that focus, selection, scrolling and a
 * press in progress all survive. Siblings that come and go need a `data-key`.
 */
export function patch(parent, ...children) {
  const wanted = present(children).map((child) => (child instanceof Node ? child : new Text(child)));
  const spare = new Map();
  for (const node of parent.childNodes) spare.set(kindOf(node), [...(spare.get(kindOf(node)) ?? []), node]);
  const nodes = wanted.map((model) => update(spare.get(kindOf(model))?.shift(), model));
  for (const node of [...spare.values()].flat()) node.remove();

  // Moving an element blurs it, so the others move round the one that holds the focus.
  const focused = nodes.find((node) => node.contains(document.activeElement));
  let next = parent.firstChild;
  for (const node of nodes) {
    if (node === next || node === focused) next = node.nextSibling;
    else parent.insertBefore(node, next);
  }
}

function kindOf(node) {
  return `${node.nodeName} ${node.dataset?.key ?? ""}`;
}

function update(node, model) {
  if (!node || node === model) return model;
  if (node instanceof Text) {
    if (node.data !== model.data) node.data = model.data;
    return node;
  }
  for (const name of node.getAttributeNames()) if (!model.hasAttribute(name)) node.removeAttribute(name);
  for (const { name, value } of model.attributes) if (node.getAttribute(name) !== value) node.setAttribute(name, value);
  for (const name of HANDLERS) node[name] = model[name];
  patch(node, [...model.childNodes]);
  return node;
}

const twoDigits = (number) => String(number).padStart(2, "0");

/** A length of time: "4:05", or "1:04:05". */
export function duration(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const minutes = Math.floor(whole / 60);
  const lead = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}`;
  return `${lead}:${twoDigits(whole % 60)}`;
}

/** The time of day where the browser is, on the 24-hour clock: "03:12:45". */
export function timeOfDay(unixSeconds) {
  const date = new Date(unixSeconds * 1000);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(twoDigits).join(":");
}

export function capitalised(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
