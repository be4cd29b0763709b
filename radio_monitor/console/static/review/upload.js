// Sending a recording, and watching it being transcribed.

import { el, patch } from "../dom.js";
import { address, byId, guarded, incidentPage, isUnfinished, load, option, pause } from "./shared.js";

const POLL_MS = 500;
const JOBS_SHOWN = 5;
const form = byId("upload");
const drop = byId("drop");
const prompt = byId("file-name").textContent;
let sending = null;
let jobs = [];
let watching = false;

export async function setUpUpload(onFinished) {
  const choices = await load("/choices");
  const limit = `${choices.max_upload_bytes / 1e9} GB`;
  patch(form.profile, choices.profiles.map((name) => option(name)));
  byId("limits").textContent = `Audio up to ${choices.max_upload_hours} hours and ${limit}, or a transcript`;
  form.file.onchange = showFileName;
  acceptDrops();
  form.onsubmit = guarded(async (event) => {
    event.preventDefault();
    const file = form.file.files[0];
    if (file.size > choices.max_upload_bytes) throw new Error(`${file.name} is over the limit of ${limit}.`);
    await upload(file);
    form.file.value = form.start.value = "";
    showFileName();
    await watchJobs(onFinished);
  });
  showFileName();
  await watchJobs(onFinished);
}

function showFileName() {
  byId("file-name").textContent = form.file.files[0]?.name ?? prompt;
}

function acceptDrops() {
  // On the whole page: a file that misses the box would otherwise replace the page.
  document.ondragover = (event) => {
    event.preventDefault();
    drop.classList.add("over");
  };
  document.ondragleave = () => drop.classList.remove("over");
  document.ondrop = (event) => {
    event.preventDefault();
    drop.classList.remove("over");
    if (event.dataTransfer.files.length) form.file.files = event.dataTransfer.files;
    showFileName();
  };
}

// XMLHttpRequest, because fetch does not report how much has been sent.
function upload(file) {
  const start_unix_s = form.start.value && new Date(form.start.value).getTime() / 1000;
  const button = form.querySelector("button");
  const sender = new XMLHttpRequest();
  sender.open("POST", address("/uploads", { name: file.name, profile: form.profile.value, start_unix_s }));
  sender.setRequestHeader("Content-Type", "application/octet-stream");
  sender.responseType = "json";
  sender.upload.onprogress = ({ loaded, total }) => {
    sending = { title: file.name, state: "sending", progress: total ? loaded / total : 0 };
    showJobs();
  };
  button.disabled = true;
  return new Promise((resolve, reject) => {
    sender.onloadend = () => {
      sending = null;
      button.disabled = false;
      showJobs();
      if (sender.status === 202) resolve();
      else reject(new Error(sender.response?.detail ?? `${file.name} could not be sent to the monitor.`));
    };
    sender.send(file);
  });
}

async function watchJobs(onFinished) {
  if (watching) return;
  watching = true;
  try {
    do {
      const doneBefore = jobs.find((job) => job.state === "done")?.id;
      jobs = await load("/jobs");
      showJobs();
      if (jobs.find((job) => job.state === "done")?.id !== doneBefore) await onFinished();
      if (jobs.some(isUnfinished)) await pause(POLL_MS);
    } while (jobs.some(isUnfinished));
  } finally {
    watching = false;
  }
}

function showJobs() {
  const worthShowing = jobs.filter((job, position) => position < JOBS_SHOWN || isUnfinished(job));
  const all = [sending, ...worthShowing].filter(Boolean);
  patch(byId("jobs"), all.map((job) => el("li", { class: "card" }, el("b", {}, job.title), jobState(job))));
}

function jobState({ state, progress, incidents, error }) {
  if (state === "failed") return el("p", { class: "critical" }, error);
  if (state === "done" && !incidents.length) {
    return el("p", { class: "muted" }, "No incident was heard in it. Search finds any words that were.");
  }
  if (state === "done") {
    const links = incidents.map((id) => el("a", { class: "button", href: incidentPage(id) }, `Open incident ${id}`));
    return el("div", { class: "row" }, links);
  }
  const doing = { sending: "Sending", waiting: "Waiting for its turn", running: "Listening to it" }[state];
  return [
    el("progress", { value: progress || null, "aria-label": doing }),
    el("small", {}, progress ? `${doing}: ${Math.round(progress * 100)}%` : `${doing}…`),
  ];
}
