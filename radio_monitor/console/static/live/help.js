// The two dialogs that only show something: the keys, and the phone's QR code.

import { el } from "../dom.js";
import { post } from "../http.js";
import { chime } from "../sound.js";
import { openDialog } from "./dialog.js";

const KEYS = [
  ["A", "Acknowledge the most urgent alert"],
  ["R", "Replay the MAYDAY, or else the last transmission"],
  ["C", "Confirm a possible MAYDAY"],
  ["M", "Declare a MAYDAY"],
  ["Esc", "Close a dialog, or stop the audio"],
  ["?", "Show this help"],
];

export function showHelp() {
  const rows = KEYS.map(([key, meaning]) => el("tr", {}, el("th", {}, el("kbd", {}, key)), el("td", {}, meaning)));
  openDialog(
    "Help",
    el("table", {}, el("tbody", {}, rows)),
    el("p", { class: "muted" }, "Click words to hear them. Click a unit, benchmark or PAR tile to fix or mark it, and a feed to see only its transcript."),
    el(
      "div",
      { class: "row" },
      el("button", { onclick: () => chime("critical") }, "Test the alarm"),
      el("a", { class: "push", href: "/api/docs", target: "_blank" }, "HTTP API"),
    ),
  );
}

export async function showEarpieceCode() {
  const content = el("div", { class: "invitation" }, "Making a code…");
  openDialog("Earpiece on a phone", content);
  try {
    const { url, qr_code, reachable, life_s } = await (await post("/api/earpiece/invitations")).json();
    const advice = reachable
      ? `Scan this with the safety officer's phone. It lets one phone in, to the earpiece only, within ${life_s / 60} minutes.`
      : "Only this computer can reach this address. For a phone, add a user and start the monitor with --host.";
    content.replaceChildren(
      el("img", { src: qr_code, alt: "QR code for the earpiece page" }),
      el(
        "div",
        {},
        el("p", { class: reachable ? null : "warning" }, advice),
        el("p", { class: "muted" }, new URL(url).origin),
        el("a", { href: "/earpiece", target: "_blank" }, "Open the earpiece here"),
      ),
    );
  } catch (error) {
    content.replaceChildren(el("p", { class: "critical" }, error.message));
  }
}
