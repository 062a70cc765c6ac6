// A sketch of a section's corners as they are typed, with their numbers. It shows an outline that is refused, too.
import { boxRound, shape } from "./photo-marks.js";

const WIDTH = 260, HEIGHT = 150, MARGIN = 16, NUMBER_GAP = 7;

export function sketchOf(rows) {
  const corners = rows.map(([x, y], n) => ({ x, y, n })).filter(({ x, y }) => typeof x === "number" && typeof y === "number");
  const { middle, extent } = boxRound(corners.map(({ x, y }) => [x, y]));
  const zoom = Math.min((WIDTH - 2 * MARGIN) / (extent[0] || 1), (HEIGHT - 2 * MARGIN) / (extent[1] || 1));
  const places = corners.map(({ x, y }) => [zoom * (x - middle[0]), zoom * (middle[1] - y)]);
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
