// The page's one state. The fields, the address, the results and the downloads all follow from it.
const PAUSE = 2000; // ms after which more typing in one field is a new step for Back
// Browsers limit how often the address may change. Past this many changes in the window, it waits.
const MOST_WRITES = 40, WINDOW = 10_000, WAIT = 250;

const blank = () => ({
  problem: null, // as typed, right or wrong, shaped like the file. Under `text` it is what that was read as, if it was
  text: null, // the editor's, if that was the last to be edited
  tapped: {}, // by drawing: the table of [measured] from its photograph, which is checked in place of the typed one
  lang: navigator.language.slice(0, 2), figure: null, step: null, style: null,
  pane: "fields",
  side: "active", face: 1, // of the drawing that is chosen
  check: null, // "drawing" or "all", while a verdict is wanted
});

export const state = blank();

/** What the engine has said. None of it is edited, and none is saved. */
export const known = {
  site: null, // the words, the form and the examples, in the state's language
  words: {}, // in the problem's units
  answer: null, // the latest
  drawn: null, // the latest that had a figure
};

const listeners = {};

/**
 * "state" ({ typed }): it changed; by typing in that control, if one is named.  "open": to another problem.
 * "return": to what the address holds.  "rest": a handle was let go.
 * "answer" (answer): from the engine.  "loading" ({ word, share }): the engine is being fetched.
 */
export function on(news, listener) {
  (listeners[news] ??= []).push(listener);
}

export function tell(news, detail = {}) {
  for (const listener of listeners[news] ?? []) listener(detail);
}

/** Changes that share a `gesture` are one step for Back, and a `quiet` one is none. */
export function change(values, { typed = null, gesture = typed, quiet = false } = {}) {
  Object.assign(state, values);
  record(gesture, quiet);
  tell("state", { typed });
}

/** `edit((problem) => { problem.wall.height = 9; })`. A verdict goes with the wall that it was about. */
export function edit(mutate, options = {}, values = { check: null }) {
  const example = exampleOf(state.problem);
  state.problem = mutate(state.problem) ?? state.problem;
  // An example's title describes the example, and not what it is being turned into.
  if (example && !exampleOf(state.problem) && state.problem.title === example.problem.title) delete state.problem.title;
  change({ text: null, ...values }, options);
}

export function open(source) {
  tell("open");
  change({ ...blank(), lang: state.lang, pane: state.pane, ...source });
}

export const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);
const substance = ({ title, drawing, report, measured, answers, ...rest }) => rest;
export const exampleOf = (problem) => {
  const alike = (problem && known.site?.examples.filter((each) => same(substance(each.problem), substance(problem)))) || [];
  return alike.find((each) => same(each.problem, problem)) ?? alike.find((each) => each.problem.title === problem.title);
};

/** The tables that hold the faces' heights and batters, from the top down. */
export const facesOf = ({ wall }) => (wall ? [wall.face ?? wall].flat() : []);

function address() {
  const { problem, text, tapped, lang, ...view } = state, usual = blank();
  const said = Object.entries(view).filter(([key, value]) => value !== usual[key]);
  if (Object.keys(tapped).length) said.push(["tapped", JSON.stringify(tapped)]);
  return `#${new URLSearchParams([["lang", lang], ...said, ["problem", text ?? JSON.stringify(problem)]])}`;
}

function tableIn(text) {
  try {
    const table = JSON.parse(text);
    return table?.constructor === Object ? table : null;
  } catch {
    return null;
  }
}

/** Version 0.2.0 wrote the side of a verdict as `check`. What the page did not write is read as a file would be. */
export function readAddress() {
  const given = new URLSearchParams(location.hash.slice(1));
  const oneOf = (key, ...options) => options.find((option) => option === given.get(key));
  const whole = (key, least) => (Number.parseInt(given.get(key)) >= least ? Number.parseInt(given.get(key)) : undefined);
  const oldSide = oneOf("check", "active", "passive"), table = tableIn(given.get("problem"));
  const values = {
    ...(table?.format ? { problem: table } : { text: given.get("problem") }),
    tapped: tableIn(given.get("tapped")), lang: given.get("lang"),
    figure: given.get("figure"), step: whole("step", 0), style: oneOf("style", "colour", "mono"),
    pane: oldSide ? "checker" : oneOf("pane", "editor", "checker"),
    side: oldSide ?? oneOf("side", "passive"), face: whole("face", 1),
    check: oldSide ? "drawing" : oneOf("check", "drawing", "all"),
  };
  clearTimeout(waiting);
  last.gesture = null;
  return { ...blank(), ...Object.fromEntries(Object.entries(values).filter(([, value]) => value != null)) };
}

const last = { gesture: null, at: 0, address: "" };
let writes = 0, waiting;

function write(how) {
  clearTimeout(waiting);
  if (last.address === location.hash) return;
  history[how](null, "", last.address);
  writes += 1;
  setTimeout(() => (writes -= 1), WINDOW);
}

/** A gesture named by a text ends with a pause. One that is an object, such as a drag, lasts as long as that. */
function record(gesture, quiet) {
  const paused = typeof gesture === "string" && Date.now() - last.at > PAUSE;
  const isNew = !quiet && (!gesture || gesture !== last.gesture || paused) && address() !== last.address;
  if (isNew) write("replaceState"); // the end of the last gesture may still be waiting
  if (!quiet) Object.assign(last, { gesture, at: Date.now() });
  last.address = address();
  clearTimeout(waiting);
  if (isNew || writes < MOST_WRITES) write(isNew ? "pushState" : "replaceState");
  else waiting = setTimeout(write, WAIT, "replaceState");
}
