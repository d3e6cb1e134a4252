// Opens the derivation behind a number. The page defines stepHtml(number).
const dialog = document.querySelector("dialog");
const back = document.getElementById("back");
let trail = [];

async function showStep() {
  document.getElementById("step").innerHTML = await stepHtml(trail.at(-1));
  back.disabled = trail.length < 2;
  if (!dialog.open) dialog.showModal();
  dialog.querySelector("h3").focus();
}

document.addEventListener("click", (event) => {
  const figure = event.target.closest("[data-step]");
  if (figure) {
    trail = [...(dialog.open ? trail : []), figure.dataset.step];
    showStep();
  } else if (event.target === back) {
    trail.pop();
    showStep();
  } else if (event.target.id === "close") {
    dialog.close();
  }
});
