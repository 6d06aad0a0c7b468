// Comforts only: every form works without this script.
"use strict";

const MOST_NAMES = 4;
const POLL_MILLISECONDS = 500;

document.documentElement.classList.add("scripted");

function filesOf(form) {
  return [...form.querySelectorAll("input[type=file]")].flatMap((input) => [...input.files]);
}

// Says at once what the server would say after the upload.
function refuseIfTooLarge(form) {
  const { mostBytes, mostFiles, tooLarge } = document.body.dataset;
  const files = filesOf(form);
  const bytes = files.reduce((sum, file) => sum + file.size, 0);
  form.querySelector(".too-large")?.remove();
  if (bytes <= Number(mostBytes) && files.length <= Number(mostFiles)) return false;
  const alert = Object.assign(document.createElement("p"), { className: "alert too-large", textContent: tooLarge });
  alert.setAttribute("role", "alert");
  form.querySelector("button").before(alert);
  return true;
}

function setUpDropZone(zone) {
  const input = zone.querySelector("input");
  const label = zone.querySelector(".chosen");
  const invitation = label.textContent;
  const showNames = () => {
    const names = [...input.files].map((file) => file.name);
    if (names.length > MOST_NAMES + 1) {
      const rest = names.splice(MOST_NAMES);
      names.push(document.body.dataset.andMore.replace("{count}", rest.length));
    }
    label.textContent = names.join("\n") || invitation;
    zone.classList.toggle("filled", names.length > 0);
    refuseIfTooLarge(input.form);
  };
  input.addEventListener("change", showNames);
  window.addEventListener("pageshow", showNames);
  for (const type of ["dragenter", "dragleave", "drop"]) {
    input.addEventListener(type, () => zone.classList.toggle("over", type === "dragenter"));
  }
}

function setUpJobForm(form) {
  const button = form.querySelector("button");
  const label = button.textContent;
  form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "progress", value: "1" }));
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    const isDoubleClick = event.timeStamp - sentAt < 2000;
    if (isDoubleClick || refuseIfTooLarge(form)) return event.preventDefault();
    sentAt = event.timeStamp;
    button.setAttribute("aria-disabled", "true");
    if (filesOf(form).length) button.textContent = document.body.dataset.sending;
  });
  window.addEventListener("pageshow", () => {
    sentAt = -Infinity;
    button.removeAttribute("aria-disabled");
    button.textContent = label;
  });
}

async function followProgress(box) {
  const bar = box.querySelector("progress");
  const status = box.querySelector("[role=status]");
  const say = (text) => {
    if (status.textContent !== text) status.textContent = text; // A screen reader reads out each change.
  };
  try {
    const response = await fetch(box.dataset.address);
    const stage = response.ok ? await response.json() : { busy: false };
    if (box.dataset.isStopping) return; // A reload would cancel the form that is being sent.
    if (!stage.busy) return location.reload();
    say(stage.text);
    if (stage.total) Object.assign(bar, { max: stage.total, value: stage.done });
    else bar.removeAttribute("value");
  } catch {
    say(box.dataset.noAnswer);
  }
  setTimeout(followProgress, POLL_MILLISECONDS, box);
}

document.addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll(".drop").forEach(setUpDropZone);
  document.querySelectorAll("form[data-job]").forEach(setUpJobForm);
  document.querySelectorAll("#progress").forEach((box) => {
    document.addEventListener("submit", () => (box.dataset.isStopping = "1"));
    followProgress(box);
  });
});

// A file dropped beside its zone would make the browser leave the page.
for (const type of ["dragover", "drop"]) {
  document.addEventListener(type, (event) => {
    if (event.dataTransfer.types.includes("Files") && event.target.type !== "file") {
      event.preventDefault();
      event.dataTransfer.dropEffect = "none";
    }
  });
}
