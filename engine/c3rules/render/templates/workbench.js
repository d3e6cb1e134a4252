
const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];
let page = null;
let wanted = false;

// Gives the response, or shows what is wrong and gives null.
async function call(path, body) {
  let answer = { error: "The workbench has stopped. Start it again with c3rules serve." };
  try {
    const response = await fetch(path, body && { method: "POST", body });
    if (response.ok) return response;
    answer = await response.json();
  } catch {}
  showFaults(answer);
  return null;
}

function showFaults({ error = "", faults = {} }) {
  const named = Object.keys(faults).length;
  byId("error").textContent = named ? "A value needs mending. These are the last good results." : error;
  for (const control of all("[data-written]")) {
    byId(`${control.id}-fault`).textContent = faults[control.id] ?? "";
    control.setAttribute("aria-invalid", control.id in faults);
  }
}

function request() {
  const set = {};
  for (const control of all("[data-written]")) {
    if (control.classList.toggle("changed", control.value !== control.dataset.written)) set[control.id] = control.value;
  }
  return JSON.stringify({ versions: all("#versions :checked").map((box) => box.value), base: byId("base").value, set });
}

// One request is under way at a time, and the last change always gets one.
async function refresh() {
  const results = byId("results");
  wanted = true;
  if (results.ariaBusy === "true") return;
  results.ariaBusy = "true";
  while (wanted) {
    wanted = false;
    const answer = await (await call("/results", request()))?.json();
    results.classList.toggle("stale", !answer);
    if (!answer) continue;
    showFaults({});
    page = answer.page;
    byId("company").textContent = answer.company;
    results.innerHTML = answer.html;
  }
  results.ariaBusy = "false";
}

async function reset() {
  const answer = await (await call(`/controls?base=${encodeURIComponent(byId("base").value)}`))?.json();
  if (answer) byId("controls").innerHTML = answer.html;
  await refresh();
}

async function stepHtml(number) {
  return (await (await call(`/steps/${page}/${number}`))?.json())?.html ?? "<h3>This result is no longer open.</h3>";
}

async function upload(files) {
  const form = new FormData();
  let size = 0;
  for (const file of files) {
    form.append("files", file);
    size += file.size;
  }
  byId("files").value = "";
  if (size > document.body.dataset.most) return showFaults({ error: "These files are too large to upload. Use c3rules serve FILING." });
  if (!(await call("/filing", form))) return;
  byId("company").textContent = byId("results").textContent = "";
  await refresh();
}

async function download(name) {
  const response = await call(`/download/${name}`, request());
  if (!response) return;
  const href = URL.createObjectURL(await response.blob());
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

byId("controls").addEventListener("input", ({ target }) => {
  if (target.dataset.for) byId(target.dataset.for).value = target.value + target.dataset.suffix;
  const slider = target.parentElement.querySelector("[type=range]");
  if (slider && slider !== target) {
    const [top, bottom = 1] = target.value.replace("%", "").split("/");
    slider.value = (top / bottom) * (slider.dataset.suffix && !target.value.includes("%") ? 100 : 1);
  }
  refresh();
});
byId("versions").addEventListener("change", refresh);
byId("base").addEventListener("change", reset);
byId("reset").addEventListener("click", reset);
byId("files").addEventListener("change", ({ target }) => upload([...target.files]));
for (const button of all("[data-download]")) button.addEventListener("click", () => download(button.dataset.download));
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  event.preventDefault();
  if (event.dataTransfer.files.length) upload([...event.dataTransfer.files]);
});
reset();
