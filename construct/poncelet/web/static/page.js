// The page's state, its requests and its address.
import { $, element, refill, showError } from "./dom.js";
import { facesOf, measuredFields, problemFields } from "./fields.js";
import { summaryOf, verdictOf } from "./results.js";
import { edit, on, state, tell } from "./state.js";

const PATIENCE = 400; // ms for which edits wait on a request in flight, and are then sent as one
const LARGEST_UPLOAD = 1e6;

const { view } = state;
let source = {}; // { problem } from the fields, or { text } from the editor
let good = null; // the last answer that had a figure
let checkedProblem = null; // while the overlay is shown
let site, words;
let asked = 0, shown = 0, inFlight = 0, waiting = null;

async function post(route, body) {
  try {
    const reply = await fetch(`api/${route}?lang=${view.lang}`, { method: "POST", body });
    return route === "download" && reply.ok ? { reply } : await reply.json();
  } catch {
    return { error: { message: words.no_server } };
  }
}

/** Null if a newer answer is already on the page. */
async function latest(route, request) {
  const number = ++asked;
  const answer = await post(route, JSON.stringify(request));
  if (number < shown) return null;
  shown = number;
  return { ...answer, newest: number === asked && !waiting };
}

function update() {
  if (!inFlight) solve();
  else waiting ??= setTimeout(solve, PATIENCE);
}

async function solve() {
  clearTimeout(waiting);
  waiting = null;
  inFlight += 1;
  const sent = source;
  const answer = await latest("solve", { ...sent, ...view, ...state.extras });
  inFlight -= 1;
  if (answer) show(answer, sent);
  if (waiting) solve();
}

function show(answer, sent) {
  showError(answer.error, $("fields"), $("error"));
  $("outdated").hidden = !answer.error || !good;
  if (answer.error) return tell("refusal", answer.error);
  good = state.answer = answer;
  state.verdict = null;
  checkedProblem = null;
  showSheet(answer.svg);
  $("verdict").replaceChildren();
  $("summary").replaceChildren(...summaryOf(answer));
  if (answer.newest) {
    view.figure = answer.figure;
    view.step = answer.figure === "steps" ? answer.step : null;
    if (sent.problem) $("text").value = answer.text;
    if (sent.problem !== edited) adopt(answer.problem);
    remember();
  }
  $("mono").checked = answer.style === "mono";
  showControls();
  tell("answer", answer);
}

function showSheet(svg) {
  const figure = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const { width, height } = figure.viewBox.baseVal;
  $("sheet").classList.toggle("tall", height > 1.3 * width);
  $("sheet").replaceChildren(figure);
}

let edited = null; // the table that the fields edit

function adopt(problem) {
  const { measured: saved, ...rest } = structuredClone(problem);
  edited = state.problem = rest;
  if (saved) state.measured = [saved].flat();
  showFields();
}

function showFields() {
  words = state.words = { ...site.words, ...site.units[edited.units] };
  document.querySelector("[data-word=check_hint]").textContent = words.check_hint;
  const changed = () => edit(() => {}, "form");
  refill($("fields"), ...problemFields(edited, words, changed, () => (showFields(), changed())));
  state.measured = Array.from({ length: facesOf(edited).length || 1 }, (_, n) => state.measured[n] ?? { scale: edited.units === "us" ? 96 : 100 });
  refill($("measured"), ...measuredFields(state.measured, words));
  tell("words");
}

function showControls() {
  const tab = (name) =>
    element("button", {
      type: "button", id: `figure-${name}`, "aria-pressed": name === good.figure && !checkedProblem,
      click: () => change({ figure: name, step: null }),
    }, words[`figure_${name}`]);
  refill($("figures"), ...good.figures.map(tab));

  const count = good.captions.length;
  $("player").hidden = good.figure !== "steps" || Boolean(checkedProblem);
  $("position").textContent = `${good.step || "–"} / ${count}`;
  $("caption").textContent = good.captions[good.step - 1] ?? "";
  $("back").setAttribute("aria-disabled", good.step <= 1);
  $("forward").setAttribute("aria-disabled", good.step === count);
  $("all-steps").setAttribute("aria-pressed", good.step === 0);

  const offer = (kind, formats) =>
    element("div", {}, element("span", {}, words[`download_${kind}`]), ...formats.map((format) =>
      element("button", {
        type: "button", id: `download-${kind}-${format}`, click: (event) => download(kind, format, event.target),
      }, format === "tex" ? "TikZ" : format.toUpperCase())));
  refill(
    $("downloads"),
    offer(checkedProblem ? "overlay" : "figure", site.formats.figure),
    offer("report", site.formats.report),
    ...(good.figures.includes("steps") ? [offer("player", ["html"])] : []),
    offer("problem", ["toml"]),
  );
}

function change(options) {
  Object.assign(view, options);
  update();
}

function move(by) {
  if ($("player").hidden) return false;
  const step = Math.min(Math.max((view.step ?? good.step) + by, 1), good.captions.length);
  if (step !== view.step) change({ step });
  return true;
}

function open(next) {
  tell("open");
  source = next;
  state.measured = [];
  if (next.text !== undefined) $("text").value = next.text;
  change({ figure: null, step: null, style: null });
}

async function check() {
  const problem = { ...edited, measured: state.measured };
  const answer = await latest("check", { problem, lang: view.lang, style: view.style });
  if (!answer) return;
  showError(answer.error, $("checker"), $("error"));
  if (answer.error) return answer;
  state.verdict = answer;
  checkedProblem = structuredClone(problem);
  showSheet(answer.svg);
  $("verdict").replaceChildren(...verdictOf(answer, words));
  $("verdict").scrollIntoView({ block: "nearest" });
  showControls();
  remember();
  tell("verdict", answer);
  return answer;
}

async function download(kind, format, button) {
  button.setAttribute("aria-disabled", true);
  const problem = checkedProblem ?? good.problem;
  const request = { problem, lang: view.lang, style: good.style, figure: good.figure, step: good.step, kind, format };
  const { reply, error } = await post("download", JSON.stringify(request));
  button.removeAttribute("aria-disabled");
  $("download-error").textContent = error?.message ?? "";
  if (error) return;
  const name = decodeURIComponent(reply.headers.get("Content-Disposition").split("''")[1]);
  const href = URL.createObjectURL(await reply.blob());
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function upload() {
  const [file] = $("upload").files;
  if (!file) return;
  // A figure holds its problem near its top, so a large one need not be sent whole.
  const answer = await post("upload", /\.svg$/i.test(file.name) ? file.slice(0, LARGEST_UPLOAD) : file);
  $("upload").value = "";
  showError(answer.error, $("fields"), $("error"));
  if (!answer.error) open({ text: answer.text });
}

let remembering;

/** The address holds the problem. Browsers limit how often it may change, so a dragged slider waits. */
function remember() {
  clearTimeout(remembering);
  remembering = setTimeout(() => {
    const options = Object.entries(view).filter(([, value]) => value !== null);
    const problem = JSON.stringify(checkedProblem ?? good.problem);
    history.replaceState(null, "", `#${new URLSearchParams([...options, ["problem", problem]])}`);
  }, 150);
}

async function speak(lang) {
  site = await (await fetch(`api/words?${new URLSearchParams({ lang })}`)).json();
  ({ words } = site);
  view.lang = document.documentElement.lang = site.lang;
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = words[node.dataset.word];
  for (const node of document.querySelectorAll("[data-label]")) node.setAttribute("aria-label", words[node.dataset.label]);
  const option = ([value, text]) => element("option", { value }, text);
  $("lang").replaceChildren(...Object.entries(site.languages).map(option));
  $("lang").value = site.lang;
  $("examples").replaceChildren(...[["", words.examples], ...site.examples.map(({ name, title }) => [name, title])].map(option));
  if (edited) showFields();
}

async function start() {
  const address = new URLSearchParams(location.hash.slice(1));
  await speak(address.get("lang") ?? navigator.language.slice(0, 2));
  const step = Number.parseInt(address.get("step"));
  Object.assign(view, { figure: address.get("figure"), style: address.get("style"), step: step >= 0 ? step : null });
  const first = { text: site.examples[0].text };
  source = address.has("problem") ? { text: address.get("problem") } : first;
  $("text").value = source.text;
  await solve();
  if (good && address.has("problem") && $("outdated").hidden) $("text").value = good.text;
  if (!good) showPane("editor"); // the address is broken, and its text can be mended there
}

function showPane(name) {
  for (const button of $("panes").children) {
    button.setAttribute("aria-pressed", button.dataset.pane === name);
    $(button.dataset.pane).hidden = button.dataset.pane !== name;
  }
}

for (const button of $("panes").children) button.addEventListener("click", () => showPane(button.dataset.pane));
$("fields").addEventListener("submit", (event) => event.preventDefault());
$("checker").addEventListener("submit", (event) => (event.preventDefault(), check()));
on("check", check);
on("redraw", update);
on("edit", ({ by }) => {
  // An example's title describes the example, and not what it is being turned into.
  if (site.examples.some(({ text }) => text === source.text)) delete edited.title;
  source = { problem: edited };
  if (by !== "form") showFields();
  update();
});
$("upload").addEventListener("change", upload);
$("text").addEventListener("input", () => {
  source = { text: $("text").value };
  update();
});
$("examples").addEventListener("change", () => {
  const example = site.examples.find(({ name }) => name === $("examples").value);
  if (example) open({ text: example.text });
});
$("lang").addEventListener("change", () => speak($("lang").value).then(update));
$("mono").addEventListener("change", () => change({ style: $("mono").checked ? "mono" : "colour" }));
$("back").addEventListener("click", () => move(-1));
$("forward").addEventListener("click", () => move(1));
$("all-steps").addEventListener("click", () => change({ step: good.step ? 0 : 1 }));
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const typing = event.target.matches("input, textarea, select") || event.altKey || event.metaKey;
  if (by && !typing && move(by)) event.preventDefault();
});
window.addEventListener("hashchange", start);
start();
