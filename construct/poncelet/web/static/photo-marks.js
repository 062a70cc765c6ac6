// What is drawn over the photograph, and the sketch that shows which point is meant.

const SKETCH = { width: 240, height: 150, margin: 18 };
const HANDLE = 9; // px: the radius of the ring round a placed point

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

/** A point of the right construction, with a tie to where the student has it. */
export function rightPoint({ name, letter }, [x, y], theirs) {
  const dot = shape("circle", { class: "right-point", "data-right": name, cx: x, cy: y, r: 3 });
  if (theirs && Math.hypot(theirs[0] - x, theirs[1] - y) < 2 * HANDLE) return [dot];
  const tie = theirs ? [shape("line", { class: "tie", x1: x, y1: y, x2: theirs[0], y2: theirs[1] })] : [];
  return [...tie, dot, shape("text", { class: "right-letter", x: x - 8, y: y - 8, "text-anchor": "end" }, letter)];
}

/** Open in the middle, so that the pencil's crossing shows. */
export function handle({ name, letter, selected }, [x, y]) {
  return shape(
    "g", { class: selected ? "handle selected" : "handle", "data-tapped": name, transform: `translate(${x} ${y})` },
    shape("circle", { class: "halo", r: HANDLE }),
    shape("circle", { r: HANDLE }),
    shape("path", { d: `M${-HANDLE} 0h5M${HANDLE} 0h-5M0 ${-HANDLE}v5M0 ${HANDLE}v-5` }),
    shape("text", { x: HANDLE + 1, y: -HANDLE }, letter),
  );
}

export function sketch({ strokes, points }, wanted) {
  const all = strokes.flatMap(({ path }) => path);
  const [left, top] = [0, 1].map((axis) => Math.min(...all.map((point) => point[axis])));
  const [right, bottom] = [0, 1].map((axis) => Math.max(...all.map((point) => point[axis])));
  const { width, height, margin } = SKETCH;
  const zoom = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
  const place = ([x, y]) => [width / 2 + zoom * (x - (left + right) / 2), height / 2 + zoom * (y - (top + bottom) / 2)];
  const marks = points.filter(({ name }) => name === wanted).map(({ at }) => {
    const [cx, cy] = place(at);
    return shape("circle", { class: "wanted", cx, cy, r: 8 });
  });
  return shape("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": true }, ...strokesOf(strokes, place), ...marks);
}
