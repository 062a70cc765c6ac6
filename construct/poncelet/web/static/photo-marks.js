// What is drawn over the photograph, and the sketch that shows which point is meant.
import { distance } from "./perspective.js";

const SKETCH = { width: 240, height: 150, margin: 18 };
const HANDLE = 9; // px: the radius of the ring round a placed point
const LETTER_GAP = 21; // px from a point to the middle of its letter
const LETTER_SPOTS = [[0.7, -0.7], [-0.7, -0.7], [0, -1], [0.7, 0.7], [-0.7, 0.7], [1, 0], [-1, 0], [0, 1]];

export function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** Each stroke as a polyline; `place` takes its points to the screen. */
export function strokesOf(strokes, place) {
  return strokes.map(({ kind, path }) => shape("polyline", { class: `stroke ${kind}`, points: path.map(place).join(" ") }));
}

/** The student's points and those of the right construction, all on the screen, each lettered where there is room. */
export function pointMarks(theirs, right) {
  const taken = [...theirs, ...right].map(({ at }) => at);
  function lettered({ letter, at }, kind) {
    const spots = LETTER_SPOTS.map(([dx, dy]) => [at[0] + LETTER_GAP * dx, at[1] + LETTER_GAP * dy]);
    const room = (spot) => Math.min(LETTER_GAP - 1, ...taken.map((other) => distance(spot, other)));
    const [x, y] = spots.reduce((best, spot) => (room(spot) > room(best) ? spot : best));
    taken.push([x, y]);
    return shape("text", { class: kind, x, y }, letter);
  }
  const letters = theirs.map((point) => lettered(point, "own-letter"));
  const dots = right.flatMap((point) => {
    const [x, y] = point.at, own = theirs.find(({ name }) => name === point.name)?.at;
    const dot = shape("circle", { class: "right-point", "data-right": point.name, cx: x, cy: y, r: 3 });
    if (own && distance(own, point.at) < HANDLE) return [dot];
    letters.push(lettered(point, "right-letter"));
    return own ? [shape("line", { class: "tie", x1: x, y1: y, x2: own[0], y2: own[1] }), dot] : [dot];
  });
  return [...dots, ...theirs.map(handle), ...letters];
}

/** Open in the middle, so that the pencil's crossing shows. */
function handle({ name, selected, at: [x, y] }) {
  return shape(
    "g", { class: selected ? "handle selected" : "handle", "data-tapped": name, transform: `translate(${x} ${y})` },
    shape("circle", { class: "halo", r: HANDLE }),
    shape("circle", { r: HANDLE }),
    shape("path", { d: `M${-HANDLE} 0h5M${HANDLE} 0h-5M0 ${-HANDLE}v5M0 ${HANDLE}v-5` }),
  );
}

/** The middle and the size of the box round some places. */
export function boxRound(places) {
  const ends = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...places.map((place) => place[axis]))));
  return { middle: ends.map(([low, high]) => (low + high) / 2), extent: ends.map(([low, high]) => high - low) };
}

export function sketch({ strokes, points }, wanted) {
  const { middle, extent } = boxRound(strokes.flatMap(({ path }) => path));
  const { width, height, margin } = SKETCH;
  const zoom = Math.min((width - 2 * margin) / extent[0], (height - 2 * margin) / extent[1]);
  const place = ([x, y]) => [width / 2 + zoom * (x - middle[0]), height / 2 + zoom * (y - middle[1])];
  const marks = points.filter(({ name }) => name === wanted).map(({ at }) => {
    const [cx, cy] = place(at);
    return shape("circle", { class: "wanted", cx, cy, r: 8 });
  });
  return shape("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true }, ...strokesOf(strokes, place), ...marks);
}
