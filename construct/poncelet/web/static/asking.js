// Keeps `known.answer` the answer to the state.
import { $ } from "./dom.js";
import { PATIENCE, post } from "./engine.js";
import { withWork } from "./work.js";
import { change, edit, exampleOf, known, state, tell } from "./state.js";

const QUIET = 250; // ms without a change, before a second opinion is sought
const MOST_IN_FLIGHT = 2; // more would only slow one another

export const screen = { pane: () => null, isHeld: () => false }; // the figure's pane answers these
let asked = 0, shown = 0, inFlight = 0, waiting = null, seeking, isSeeking, question = "";
let answered = false; // the change that is being made has come with its answer
const awaited = [];

export const ask = (route, request, slow = false) =>
  post(route, JSON.stringify({ lang: state.lang, ...request }), { lang: state.lang, slow });

/** The state, as the engine takes it. */
export function request() {
  const { text, lang, figure, step, style, check, side, face, pane } = state;
  const source = text === null ? { problem: withWork(state.problem) } : { text };
  return { ...source, lang, figure, step, style, check, side, face, checking: pane === "checker" };
}

/** Gives the answer to the state as it is now. */
export const settled = () => (isSettled() ? Promise.resolve(known.answer) : new Promise((resolve) => awaited.push(resolve)));
const isSettled = () => asked === shown && !waiting && known.answer;

/** Unless it is `anew`, as for a pane of another size, the same question is not asked twice. */
export function update(anew = false) {
  if (!anew && question === JSON.stringify(request())) return;
  question = JSON.stringify(request());
  if (answered) return;
  markBusy();
  if (!inFlight) solve();
  else waiting ??= setTimeout(() => inFlight < MOST_IN_FLIGHT && solve(), PATIENCE);
}

function markBusy() {
  clearTimeout(seeking);
  $("output").ariaBusy = true;
}

async function solve() {
  clearTimeout(waiting);
  waiting = null;
  inFlight += 1;
  const number = ++asked, sent = { ...request(), pane: screen.pane(), at_once: true };
  const answer = await ask("solve", sent);
  inFlight -= 1;
  if (number > shown) show(answer, number, sent);
  if (waiting) solve();
}

function show(answer, number, sent) {
  const before = known.drawn;
  shown = number;
  known.answer = answer;
  if (!answer.error) known.drawn = answer;
  if (isSettled() && sent.text !== undefined) adopt(answer, before);
  tell("answer", answer);
  if (!isSettled()) return;
  $("output").ariaBusy = false;
  for (const resolve of awaited.splice(0)) resolve(answer);
  if (answer.awaits_opinion) seeking = setTimeout(seekOpinion, QUIET);
}

/** The fields show what the text was read as. A figure or style newly named in the editor outranks the buttons. */
function adopt({ typed = null }, before) {
  const renamed = (key) => document.activeElement === $("text") && typed?.drawing?.[key] && typed.drawing[key] !== before?.typed.drawing?.[key];
  const outranked = ["figure", "step", "style"].filter(renamed).map((key) => [key, null]);
  const pane = typed || before ? state.pane : "editor"; // where a broken address can be mended
  change({ problem: structuredClone(typed), pane, ...Object.fromEntries(outranked) }, { quiet: true });
}

/** It takes a road of its own, so that nothing waits for it, and counts only if nothing has changed meanwhile. */
async function seekOpinion() {
  if (screen.isHeld() || isSeeking) return (seeking = setTimeout(seekOpinion, QUIET));
  isSeeking = true;
  const number = asked, answer = await ask("solve", { ...request(), pane: screen.pane() }, true);
  isSeeking = false;
  if (number !== asked || waiting) return;
  show({ ...(answer.summary ? answer : { ...known.answer, no_opinion: answer.error }), awaits_opinion: false, seconded: true }, number, {});
}

/** A handle's move, which the engine makes in `problem`. Gives the reason why it stopped short, if it did. */
export async function drag(problem, move, gesture) {
  markBusy();
  // An example's title goes before the move, or the answer would bear it.
  if (exampleOf(problem)?.problem.title === problem.title) problem = { ...problem, title: undefined };
  const number = ++asked, sent = { ...request(), text: null, problem: withWork(problem), check: null };
  const answer = await ask("solve", { ...sent, pane: screen.pane(), at_once: true, drag: move });
  if (number !== asked || waiting) return "";
  if (answer.error) show(known.answer, number, {});
  else {
    const { measured } = problem;
    answered = true;
    edit(() => ({ ...structuredClone(answer.typed), ...(measured && { measured }) }), { gesture });
    answered = false;
    show(answer, number, {});
  }
  return answer.error?.worded ?? answer.error?.message ?? answer.stopped ?? "";
}

/** Other `units` or `letters`. The engine restates the values, so that it stays the same wall and the same drawing. */
export async function restate(into) {
  const before = JSON.stringify(state.problem);
  const { typed, error } = await ask("convert", { problem: withWork(state.problem, {}), ...into });
  if (before !== JSON.stringify(state.problem)) return restate(into); // it was typed in meanwhile
  if (error) tell("state"); // which puts the menu back
  else edit(() => typed, {}, { check: null, tapped: {} });
  return error;
}
