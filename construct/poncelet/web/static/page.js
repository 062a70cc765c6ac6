// Shows the state and its answer, and turns the header's and the editor's events into changes of the state.
import { update } from "./asking.js";
import { forgetFolds } from "./controls.js";
import { $, element, refill, showError, wordsOf } from "./dom.js";
import { showDownloads } from "./downloads.js";
import { firstAnswer, post, wordsIn } from "./engine.js";
import { placeSliders, problemFields } from "./fields.js";
import { atItsField, followAnswer, showMeasured } from "./measured.js";
import "./pane.js";
import "./photograph.js";
import { outcomeOf, summaryOf, verdictOf } from "./results.js";
import { change, exampleOf, known, on, open, readAddress, same, state, tell } from "./state.js";
import { showTabs } from "./tabs.js";

const LARGEST_UPLOAD = 1e6, LARGEST_TO_MEND = 1e5; // bytes

function showState({ typed }) {
  const { site } = known, { problem, pane } = state;
  known.words = { ...site.words, ...site.units[problem?.units] };
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = known.words[node.dataset.word];
  for (const button of $("panes").children) {
    button.ariaPressed = button.dataset.pane === pane;
    $(button.dataset.pane).hidden = button.dataset.pane !== pane;
  }
  $("examples").value = exampleOf(problem)?.name ?? "";
  $("unread").hidden = Boolean(problem) || pane === "editor";
  $("fields").inert = $("checker").inert = !problem;
  if (problem && !typed) showFields();
  else if ($("title") && typed !== "title" && problem) $("title").value = problem.title ?? "";
  showText();
  showErrors();
  update();
}

/** A table that is not shaped like a problem can only be mended as text. */
function showFields() {
  try {
    refill($("fields"), ...problemFields(known.site.form[state.problem.units] ?? known.site.form.si));
    showMeasured();
  } catch (fault) {
    if (state.text !== null) throw fault;
    change({ text: JSON.stringify(state.problem), problem: null }, { quiet: true });
  }
}

function showText() {
  const example = exampleOf(state.problem), untouched = example && same(example.problem, state.problem);
  const text = state.text ?? (untouched ? example.text : known.answer?.text) ?? "";
  if ($("text").value !== text) $("text").value = text;
}

function showErrors() {
  const { error, refusal, slip } = known.answer ?? {};
  const form = state.pane === "checker" ? $("checker") : $("fields");
  showError(error ?? refusal ?? (state.problem && state.pane === "checker" ? atItsField(slip) : slip), form, $("error"));
}

function showAnswer(answer) {
  const { error, refusal, verdict } = answer;
  $("outdated").hidden = !error && !refusal;
  $("outdated").textContent = [wordsOf(error ?? refusal), error && known.drawn && known.words.outdated].filter(Boolean).join(" ");
  $("view").classList.toggle("outdated", Boolean(error));
  $("outcome").replaceChildren(...outcomeOf(answer));
  $("outcome").hidden = !verdict && !state.problem?.stability;
  $("summary").replaceChildren(...summaryOf(answer));
  $("verdict").replaceChildren(...(verdict ? verdictOf(verdict) : []));
  if (!error) {
    $("mono").checked = answer.style === "mono";
    placeSliders(answer.problem);
  }
  followAnswer();
  showText();
  showErrors();
  showTabs();
  showDownloads(answer);
}

/** Gives the language that it is, since there may be no catalogue of the one asked for. */
async function speak(lang) {
  if (lang === known.site?.lang) return lang;
  const site = (known.site = await wordsIn(lang));
  document.documentElement.lang = site.lang;
  for (const node of document.querySelectorAll("[data-label]")) node.ariaLabel = site.words[node.dataset.label];
  const option = ([value, text]) => element("option", { value }, text);
  $("lang").replaceChildren(...Object.entries(site.languages).map(option));
  $("lang").value = site.lang;
  $("examples").replaceChildren(...[["", site.words.examples], ...site.examples.map(({ name, title }) => [name, title])].map(option));
  return site.lang;
}

const exampleNamed = (name) => structuredClone(known.site.examples.find((each) => each.name === name)?.problem);

/** An example that is as it came follows the language. */
async function translate() {
  const { measured, answers, ...own } = state.problem ?? {};
  const example = exampleOf(own), untouched = example && same(example.problem, own);
  const lang = await speak($("lang").value);
  const work = { ...(measured && { measured }), ...(answers && { answers }) };
  change({ lang, ...(untouched && { problem: { ...exampleNamed(example.name), ...work }, text: null }) });
}

/** A file with an error opens as its text, to be mended. A figure holds its problem near its top. */
async function upload() {
  const [file] = $("upload").files;
  if (!file) return;
  const isFigure = /\.svg$/i.test(file.name), body = await file.slice(0, LARGEST_UPLOAD + !isFigure).arrayBuffer();
  $("upload").value = "";
  const { typed, error } = await post("upload", body, { lang: state.lang });
  const text = new TextDecoder().decode(body), isText = !isFigure && file.size <= LARGEST_TO_MEND && !/[\0\uFFFD]/.test(text);
  if (typed) open({ problem: typed });
  else if (isText) open({ text, pane: "editor" });
  else {
    showError(error, $("fields"), $("error"));
    $("error").scrollIntoView({ block: "nearest" });
  }
}

/** At the start, after Back and Forward, and when another address is pasted. */
async function followAddress() {
  const read = readAddress();
  read.lang = await speak(read.lang);
  const [first] = known.site.examples;
  if (!read.problem && read.text === null) read.problem = exampleNamed(first.name);
  tell("return");
  change(read, { quiet: true });
  const early = !known.answer && same(read.problem, first.problem) && !read.figure && !read.style && (await firstAnswer(read.lang));
  if (early && !known.answer) tell("answer", (known.drawn = early));
}

function showLoading({ word, share }) {
  $("loading").hidden = !word;
  $("loading-word").textContent = known.words[word] ?? "";
  if (share === undefined) $("loading-share").removeAttribute("value");
  else $("loading-share").value = share;
}

on("state", showState);
on("answer", showAnswer);
on("open", forgetFolds);
on("rest", showTabs);
on("loading", showLoading);
for (const button of $("panes").children) button.addEventListener("click", () => change({ pane: button.dataset.pane }, { quiet: true }));
$("unread").addEventListener("click", () => change({ pane: "editor" }, { quiet: true }));
$("fields").addEventListener("submit", (event) => event.preventDefault());
$("checker").addEventListener("submit", (event) => {
  event.preventDefault();
  const isOfAnswers = event.submitter?.id === "check-all" || $("answers").contains(document.activeElement);
  change({ check: isOfAnswers || $("drawing-check").hidden ? "all" : "drawing" }, { typed: "check" });
});
$("outcome").addEventListener("click", () => $("output").scrollIntoView());
$("upload").addEventListener("change", upload);
$("text").addEventListener("input", () => change({ text: $("text").value, problem: null, tapped: {}, check: null }, { typed: "text" }));
$("examples").addEventListener("change", () => $("examples").value && open({ problem: exampleNamed($("examples").value) }));
$("lang").addEventListener("change", translate);
$("mono").addEventListener("change", () => change({ style: $("mono").checked ? "mono" : "colour" }));
window.addEventListener("popstate", followAddress);
followAddress();
