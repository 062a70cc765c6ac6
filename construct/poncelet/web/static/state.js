// What the parts of the page share: the problem, the latest answers, and news of their changes.

export const state = {
  problem: null, // the table being edited, shaped like the file, without [measured]. Change it through `edit`
  answer: null, // the last answer of api/solve that had a figure; its `problem` is the one that was drawn
  verdict: null, // the answer of api/check, while it is shown
  measured: [], // a table of [measured] a face
  checking: { side: "active", face: 0 }, // the side, where the problem has both, and the face being checked
  view: { lang: "en", style: null, figure: null, step: null }, // sent with each request, kept in the address
  extras: {}, // sent with each request to solve, and not kept in the address
  words: {}, // the page's words, in its language and the problem's units
};

const listeners = {};

/**
 * "edit" ({ by }): the problem was changed, and is being solved.  "open": another problem takes its place.
 * "answer" (answer), "verdict" (answer), "refusal" (error): from the server.  "words": `state.words` changed.
 * "checking": another side or face is chosen.  "check", "redraw", "drag" and "units" (name) ask the page for those requests.
 */
export function on(news, listener) {
  (listeners[news] ??= []).push(listener);
}

export function tell(news, detail) {
  return Promise.all((listeners[news] ?? []).map((listener) => listener(detail)));
}

/** `edit((problem) => { problem.wall.height = 9; })`: the fields follow, and the figure is drawn again. */
export function edit(change, by = null) {
  change(state.problem);
  tell("edit", { by });
}

/** Ask for the figure again, as after a change of `state.extras`. */
export const redraw = () => tell("redraw");

/** Check the chosen face by this table alone, such as `{ points }`. Gives the verdict, or `{ error }`. */
export async function checkFace(table, face = state.checking.face) {
  state.measured[face] = table;
  const [answer] = await tell("check");
  return answer;
}

/** The tables that hold the faces' heights and batters, from the top down. */
export const facesOf = ({ wall }) => (wall ? [wall.face ?? wall].flat() : []);
