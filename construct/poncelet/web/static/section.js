// A sketch of a section's corners as they are typed, with their numbers. It shows an outline that is refused, too.
import { shape } from "./photo-marks.js";

const WIDTH = 260, HEIGHT = 150, MARGIN = 16, NUMBER_GAP = 7;

export function sketchOf(rows) {
  const corners = rows.map(([x, y], n) => ({ x, y, n })).filter(({ x, y }) => typeof x === "number" && typeof y === "number");
  const [xs, ys] = ["x", "y"].map((axis) => corners.map((corner) => corner[axis]));
  const middle = (values) => (Math.min(...values) + Math.max(...values)) / 2;
  const span = (values) => Math.max(...values) - Math.min(...values) || 1;
  const zoom = Math.min((WIDTH - 2 * MARGIN) / span(xs), (HEIGHT - 2 * MARGIN) / span(ys));
  const places = corners.map(({ x, y }) => [zoom * (x - middle(xs)), zoom * (middle(ys) - y)]);
  const next = (index) => places[(index + 1) % places.length];
  const turning = Math.sign(places.reduce((sum, [x, y], index) => sum + x * next(index)[1] - y * next(index)[0], 0));
  const outward = ([x, y], [toX, toY]) => [toY - y, x - toX].map((part, _, both) => (turning * part) / (Math.hypot(...both) || 1));
  const number = (place, index) => {
    const [one, other] = [outward(places.at(index - 1), place), outward(place, next(index))];
    const [x, y] = place.map((part, axis) => part + NUMBER_GAP * (one[axis] + other[axis]));
    return shape("text", { x, y }, corners[index].n + 1);
  };
  const viewBox = [-WIDTH / 2, -HEIGHT / 2, WIDTH, HEIGHT].join(" ");
  return shape("svg", { viewBox, "aria-hidden": true }, shape("polygon", { points: places.join(" ") }), ...places.map(number));
}
