// The page's state, its requests and its address.
import { forgetFolds } from "./controls.js";
import { $, element, refill, showError } from "./dom.js";
import { placeSliders, problemFields } from "./fields.js";
import { measuredIfAny, showMeasured, useLetters } from "./measured.js";
import "./pane.js";
import { summaryOf, verdictOf } from "./results.js";
import { on, state, tell } from "./state.js";

const PATIENCE = 400; // ms for which edits wait on a request in flight, and are then sent as one
const LARGEST_UPLOAD = 1e6;

const { view } = state;
let source = {}; // { problem } from the fields, or { text } from the editor
let good = null; // the last answer that had a figure
let checkedProblem = null; // while the overlay is shown
let checkedSide = null;
let example = null; // the one that is open, while its numbers are untouched
let justOpened = false; // no figure of this problem has been shown yet
let refusal = null; // the error on show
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
  return { ...answer, number, newest: number === asked && !waiting };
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
  const answer = await latest("solve", { ...sent, measured: sent.problem && measuredIfAny(), ...view, ...state.extras });
  inFlight -= 1;
  if (answer?.error && answer.newest && sent.text !== undefined) await salvage(sent, answer.error);
  if (answer && answer.number === shown) show(answer, sent);
  if (waiting) solve();
}

/** A handle's move, which the server makes in `problem`. The pane shows a refusal, at the handle. */
async function drag({ problem, move }) {
  if (example && problem.title === example.problem.title) delete problem.title;
  delete problem.measured; // which the fields of the check hold
  const answer = await latest("solve", { problem, measured: measuredIfAny(), ...view, ...state.extras, drag: move });
  if (answer?.newest && !answer.error) show(answer, (source = { problem: answer.problem }));
  return answer;
}

function show(answer, sent) {
  showRefusal(answer.error ?? answer.refusal);
  $("outdated").hidden = !answer.error || !good;
  if (answer.error) return tell("refusal", answer.error);
  const named = answer.problem.drawing?.figure;
  const renamed = sent.text !== undefined && good && !justOpened && named && named !== good.problem.drawing?.figure;
  good = state.answer = answer;
  justOpened = false;
  $("summary").replaceChildren(...summaryOf(answer));
  if (answer.newest) {
    view.figure = answer.figure;
    view.step = answer.figure === "steps" ? answer.step : null;
    if (sent.problem) $("text").value = answer.text;
    if (sent.problem !== edited) adopt(answer);
    else if (useLetters(answer.letters, true)) update();
    placeSliders(answer.problem);
    if (answer.refusal) showRefusal(answer.refusal);
    remember();
  }
  $("mono").checked = answer.style === "mono";
  showControls();
  tell("answer", answer);
  if (renamed && named !== answer.figure) change({ figure: named, step: null }); // the text outranks the tab
}

function showRefusal(error) {
  refusal = error;
  showError(error, $("fields"), $("error"));
}

/** A problem that can be read but not solved still fills the form, and without equilibrium shows its task. */
async function salvage(sent, error) {
  const read = await post("upload", sent.text);
  if (read.error || source !== sent) return;
  adopt(read);
  if (!justOpened || !error.no_equilibrium || read.problem.silo) return;
  justOpened = false;
  change({ figure: "task", step: null });
}

let edited = null; // the table that the fields edit

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

function adopt({ problem, letters }) {
  const { measured: saved, ...rest } = structuredClone(problem);
  edited = state.problem = rest;
  example = site.examples.find((each) => same(each.problem, rest)) ?? null;
  $("examples").value = example?.name ?? "";
  if (saved) state.measured = [saved].flat();
  showFields();
  useLetters(letters, !saved);
}

function showFields() {
  words = state.words = { ...site.words, ...site.units[edited.units] };
  document.querySelector("[data-word=check_hint]").textContent = words.check_hint;
  refill($("fields"), ...problemFields(site.form[edited.units ?? "si"]));
  showMeasured();
  tell("words");
}

/** An example's title describes the example, and not what it is being turned into. */
function leaveExample() {
  const substance = ({ title, drawing, ...rest }) => rest;
  if (!example || same(substance(edited), substance(example.problem))) return;
  if (edited.title === example.problem.title) {
    delete edited.title;
    $("title").value = "";
  }
  example = null;
  $("examples").value = "";
}

function changed({ by }) {
  leaveExample();
  dropVerdict();
  source = { problem: edited };
  if (by === "form") showMeasured();
  else showFields();
  update();
}

/** The server converts the values, so that it stays the same wall. */
async function convert(units) {
  const problem = { ...edited, measured: measuredIfAny() };
  const [from, before] = [edited, JSON.stringify(edited)];
  const answer = await post("convert", JSON.stringify({ problem, units }));
  if (from !== edited) return;
  if (before !== JSON.stringify(edited)) return convert(units); // it was typed in meanwhile
  if (answer.error) {
    $("units").value = edited.units ?? "si";
    return showRefusal(answer.error);
  }
  const { measured = [], ...rest } = answer.problem;
  edited = state.problem = rest;
  state.measured = [measured].flat();
  tell("edit", { by: "units" });
}

function dropVerdict() {
  if (!checkedProblem) return;
  checkedProblem = state.verdict = null;
  $("verdict").replaceChildren();
  showControls();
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
  if ("figure" in options) dropVerdict();
  Object.assign(view, options);
  update();
  if (checkedProblem) check(checkedProblem);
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
  justOpened = true;
  forgetFolds();
  state.checking.face = 0;
  state.measured = [];
  if (next.text !== undefined) $("text").value = next.text;
  change({ figure: null, step: null, style: null });
}

let checks = 0;

/** Without `again`, what the fields hold is checked. With it, that problem is, as in another language. */
async function check(again) {
  const problem = structuredClone(again ?? { ...edited, measured: state.measured });
  const [number, checked] = [++checks, source];
  const answer = await post("check", JSON.stringify({ problem, lang: view.lang, style: view.style, side: state.checking.side }));
  if (number !== checks || checked !== source || (again && !checkedProblem)) return answer;
  const face = /^measured\[(\d+)\]/.exec(answer.error?.field)?.[1];
  if (face) state.checking.face = face - 1;
  if (!again) showMeasured();
  showError(answer.error, $("checker"), $("error"));
  if (answer.error && checkedProblem) {
    dropVerdict(); // it is not of these values
    update();
    remember();
  }
  if (answer.error) return answer;
  state.verdict = answer;
  checkedProblem = problem;
  checkedSide = problem.side === "both" ? state.checking.side : (problem.side ?? "active");
  $("verdict").replaceChildren(...verdictOf(answer, words));
  if (!again) $("verdict").scrollIntoView({ block: "nearest" });
  showControls();
  remember();
  tell("verdict", answer);
  return answer;
}

async function download(kind, format, button) {
  button.setAttribute("aria-disabled", true);
  const problem = checkedProblem ?? good.problem;
  const request = { problem, lang: view.lang, style: good.style, figure: good.figure, step: good.step, side: checkedSide, kind, format };
  const { reply, error } = await post("download", JSON.stringify(request));
  button.removeAttribute("aria-disabled");
  $("download-error").textContent = error?.worded ?? error?.message ?? "";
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
    if (checkedProblem) options.push(["check", checkedSide], ["face", state.checking.face + 1]);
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

async function translate() {
  await speak($("lang").value);
  const untouched = example && same(edited, example.problem) && !refusal;
  if (untouched) {
    const { text, problem } = site.examples.find(({ name }) => name === example.name);
    source = { text };
    $("text").value = text;
    if (checkedProblem) checkedProblem = { ...problem, measured: checkedProblem.measured };
  }
  change({});
}

async function start() {
  const address = new URLSearchParams(location.hash.slice(1));
  await speak(address.get("lang") ?? navigator.language.slice(0, 2));
  const step = Number.parseInt(address.get("step"));
  Object.assign(view, { figure: address.get("figure"), style: address.get("style"), step: step >= 0 ? step : null });
  const first = { text: site.examples[0].text };
  source = address.has("problem") ? { text: address.get("problem") } : first;
  $("text").value = source.text;
  justOpened = true;
  dropVerdict();
  state.measured = [];
  state.checking.side = address.get("check") === "passive" ? "passive" : "active";
  state.checking.face = Math.max(Number.parseInt(address.get("face")) || 1, 1) - 1;
  await solve();
  if (good && address.has("problem") && $("outdated").hidden) $("text").value = good.text;
  if (!edited) showPane("editor"); // the address is broken, and its text can be mended there
  if (good && address.has("check")) {
    showPane("checker");
    await check();
  }
}

function showPane(name) {
  for (const button of $("panes").children) {
    button.setAttribute("aria-pressed", button.dataset.pane === name);
    $(button.dataset.pane).hidden = button.dataset.pane !== name;
  }
  showRefusal(refusal);
}

for (const button of $("panes").children) button.addEventListener("click", () => showPane(button.dataset.pane));
$("fields").addEventListener("submit", (event) => event.preventDefault());
$("checker").addEventListener("submit", (event) => (event.preventDefault(), check()));
on("check", () => check());
on("units", convert);
on("checking", () => checkedProblem && checkedSide !== state.checking.side && checkedProblem.side === "both" && check());
on("redraw", update);
on("drag", drag);
on("edit", changed);
$("upload").addEventListener("change", upload);
$("text").addEventListener("input", () => {
  source = { text: $("text").value };
  dropVerdict();
  update();
});
$("examples").addEventListener("change", () => {
  const chosen = site.examples.find(({ name }) => name === $("examples").value);
  if (chosen) open({ text: chosen.text });
});
$("lang").addEventListener("change", translate);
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
