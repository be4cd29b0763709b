// The login page. A phone that scanned a QR code arrives with an invitation after the #, and needs no password.

import { post } from "./http.js";

const form = document.querySelector("form");

/** Only ever a page of this console, whatever the link said. */
function nextPage() {
  const path = new URLSearchParams(location.search).get("next");
  return location.origin + (path?.startsWith("/") ? path : "/");
}

async function enter(path, body, page) {
  try {
    await post(path, body);
    location.replace(page);
  } catch (error) {
    document.getElementById("problem").textContent = error.message;
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  enter("/api/login", Object.fromEntries(new FormData(form)), nextPage());
});

const code = new URLSearchParams(location.hash.slice(1)).get("join");
if (code) enter("/api/join", { code }, "/earpiece");
