// A picture to zoom, pan and place points on, by mouse, finger or keyboard, with a loupe.
import { element } from "./dom.js";
import { distance, minus } from "./perspective.js";
import { boxRound, pointMarks, shape, strokesOf } from "./photo-marks.js";

const REACH = { touch: 24, other: 12 }; // px within which a placed point can be taken hold of
const STILL = { touch: 8, other: 3 }; // px that a tap may wander
const DOUBT = { finger: 3, aimed: 1 }; // px by which a bare tap, and one through the loupe, may miss
const HOLD = 280; // ms after which a resting finger aims through the loupe
const LOUPE = { size: 132, power: 4, gap: 36, linger: 1500 };
const MARGIN = 22; // px round the fitted picture
const ZOOM = { least: 0.5, most: 24, step: 1.5, wheel: 0.002 }; // of the fitted size
const NUDGE = { fine: 0.5, coarse: 10 }; // px
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * `on` hears of `place(at, doubt)`, `select(name)`, `grab(name, nudging)`, `move(name, at, doubt)` and `drop()`,
 * in the picture's units. The scene is { points, strokes, right, placing }.
 */
export function createStage(label, on) {
  const canvas = element("canvas"), marks = shape("svg"), loupe = element("canvas", { class: "loupe", hidden: "" });
  const node = element("div", { id: "photo-stage", tabindex: 0, role: "application", "aria-label": label }, canvas, marks, loupe);
  const pointers = new Map();
  let picture = null, scene = { points: [], strokes: [], right: [] };
  let zoom = 1, origin = [0, 0], size = [0, 0], untouched = true;
  let gesture = null, holding, lingering;

  const toScreen = ([x, y]) => [origin[0] + zoom * x, origin[1] + zoom * y];
  const toPicture = (at) => minus(at, origin).map((value) => value / zoom);
  const centre = () => size.map((value) => value / 2);
  const fitted = () => Math.min((size[0] - 2 * MARGIN) / picture.width, (size[1] - 2 * MARGIN) / picture.height);
  const selected = () => scene.points.find((point) => point.selected);

  function where({ clientX, clientY }) {
    const { left, top } = node.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  function paint(target, [width, height], times, [x, y]) {
    target.width = Math.round(width * devicePixelRatio);
    target.height = Math.round(height * devicePixelRatio);
    const context = target.getContext("2d");
    context.scale(devicePixelRatio, devicePixelRatio);
    context.imageSmoothingQuality = "high";
    context.drawImage(picture.image, x, y, times * picture.width, times * picture.height);
    return context;
  }

  function mark() {
    const onScreen = (points) => points.map((point) => ({ ...point, at: toScreen(point.at) }));
    marks.replaceChildren(...strokesOf(scene.strokes, toScreen), ...pointMarks(onScreen(scene.points), onScreen(scene.right)));
  }

  function redraw() {
    // Some of the picture always stays in sight.
    const extent = [picture.width, picture.height];
    origin = origin.map((value, axis) => Math.min(Math.max(value, 2 * MARGIN - zoom * extent[axis]), size[axis] - 2 * MARGIN));
    paint(canvas, size, zoom, origin);
    mark();
  }

  function fit() {
    size = [node.clientWidth, node.clientHeight];
    if (!picture || Math.min(...size) <= 2 * MARGIN) return;
    zoom = fitted();
    origin = minus(centre(), [(zoom * picture.width) / 2, (zoom * picture.height) / 2]);
    untouched = true;
    redraw();
  }

  /** Fill the stage with these places. */
  function frame(places) {
    const { middle, extent } = boxRound(places);
    size = [node.clientWidth, node.clientHeight];
    zoom = Math.min(...size.map((room, axis) => (room - 3 * MARGIN) / extent[axis]));
    origin = minus(centre(), middle.map((value) => zoom * value));
    loupe.hidden = true;
    zoomBy(1);
  }

  function zoomBy(times, about = centre(), shift = [0, 0]) {
    const fixed = toPicture(about);
    zoom = Math.min(Math.max(zoom * times, ZOOM.least * fitted()), ZOOM.most * fitted());
    origin = about.map((value, axis) => value + shift[axis] - zoom * fixed[axis]);
    untouched = false;
    redraw();
  }

  const pan = (shift) => zoomBy(1, centre(), shift);

  /** Above the place, where the finger does not hide it; beside it at the top of the stage. */
  function magnify(at, briefly = false) {
    const { size: side, power, gap } = LOUPE, half = side / 2;
    const corner = toPicture(at).map((value) => half - power * zoom * value);
    const context = paint(loupe, [side, side], power * zoom, corner);
    context.strokeStyle = "#b5311a";
    context.stroke(new Path2D(`M0 ${half}H${half - 4}m8 0H${side}M${half} 0V${half - 4}m0 8V${side}`));
    let [left, top] = [at[0] - half, at[1] - gap - side];
    if (top < 0) [left, top] = [at[0] > size[0] / 2 ? at[0] - gap - side : at[0] + gap, 0];
    loupe.style.translate = `${Math.min(Math.max(left, 0), size[0] - side)}px ${top}px`;
    loupe.hidden = false;
    clearTimeout(lingering);
    if (briefly) lingering = setTimeout(() => (loupe.hidden = true), LOUPE.linger);
  }

  function nearest(at, kind) {
    const away = (point) => distance(toScreen(point.at), at);
    return scene.points.filter((point) => away(point) < REACH[kind]).sort((a, b) => away(a) - away(b))[0];
  }

  function press(event) {
    if (!picture || event.button) return;
    const at = where(event), kind = event.pointerType === "touch" ? "touch" : "other";
    node.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, at);
    clearTimeout(holding);
    if (pointers.size > 1) {
      if (gesture?.mode === "drag") on.drop();
      gesture = { mode: "pinch" };
      loupe.hidden = true;
      return;
    }
    gesture = { mode: "tap", start: at, kind, point: nearest(at, kind) };
    if (kind !== "touch") return;
    holding = setTimeout(() => {
      if (gesture.point) return magnify(toScreen(gesture.point.at));
      if (!scene.placing) return;
      gesture.mode = "aim";
      magnify(at);
    }, HOLD);
  }

  function glide(event) {
    if (!picture) return;
    const at = where(event), before = pointers.get(event.pointerId);
    if (!before) {
      node.classList.toggle("over-point", Boolean(nearest(at, "other")));
      if (scene.placing) magnify(at);
      else loupe.hidden = true;
      return;
    }
    pointers.set(event.pointerId, at);
    if (gesture.mode === "pinch") return pinch(event.pointerId, before, at);
    if (gesture.mode === "aim") return magnify(at);
    if (gesture.mode === "tap") {
      if (distance(at, gesture.start) < STILL[gesture.kind]) return;
      clearTimeout(holding);
      loupe.hidden = true;
      gesture.mode = gesture.point ? "drag" : "pan";
      if (gesture.point) on.grab(gesture.point.name);
    }
    if (gesture.mode === "pan") return pan(minus(at, before));
    const moved = minus(toScreen(gesture.point.at), minus(gesture.start, at));
    on.move(gesture.point.name, toPicture(moved), DOUBT.aimed / zoom);
    magnify(moved);
  }

  function pinch(id, before, at) {
    const other = [...pointers].find(([each]) => each !== id)?.[1];
    if (!other) return pan(minus(at, before));
    const middle = before.map((value, axis) => (value + other[axis]) / 2);
    const times = distance(at, other) / Math.max(distance(before, other), 1);
    zoomBy(times, middle, minus(at, before).map((value) => value / 2));
  }

  function lift(event) {
    if (!pointers.delete(event.pointerId) || pointers.size) return;
    const { mode, point, kind } = gesture, at = where(event);
    clearTimeout(holding);
    gesture = null;
    loupe.hidden = true;
    if (mode === "drag") on.drop();
    if (event.type === "pointercancel" || (mode !== "tap" && mode !== "aim")) return;
    if (scene.placing) {
      on.place(toPicture(at), (kind === "touch" && mode === "tap" ? DOUBT.finger : DOUBT.aimed) / zoom);
      if (kind === "touch" && selected()) magnify(at, true);
    } else if (point) on.select(point.name);
  }

  /** Whether the key meant anything here. */
  function key({ key: name, shiftKey }) {
    if (!picture) return false;
    const point = selected();
    if (name in ARROWS && point) {
      const step = shiftKey ? NUDGE.coarse : NUDGE.fine;
      const moved = toScreen(point.at).map((value, axis) => value + step * ARROWS[name][axis]);
      on.grab(point.name, true);
      on.move(point.name, toPicture(moved), DOUBT.aimed / zoom);
      on.drop();
      magnify(moved, true);
    } else if (name in ARROWS) pan(ARROWS[name].map((value) => -NUDGE.coarse * value));
    else if (name === "+" || name === "=") zoomBy(ZOOM.step, point && toScreen(point.at));
    else if (name === "-") zoomBy(1 / ZOOM.step);
    else if (name === "Enter" && document.activeElement === node && scene.placing) on.place(toPicture(centre()), DOUBT.aimed / zoom);
    else return false;
    return true;
  }

  node.addEventListener("pointerdown", press);
  node.addEventListener("pointermove", glide);
  node.addEventListener("pointerup", lift);
  node.addEventListener("pointercancel", lift);
  node.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || (loupe.hidden = true));
  node.addEventListener("contextmenu", (event) => event.preventDefault());
  node.addEventListener("wheel", (event) => {
    event.preventDefault();
    loupe.hidden = true;
    if (picture) zoomBy(Math.exp(-ZOOM.wheel * event.deltaY), where(event));
  }, { passive: false });
  new ResizeObserver(() => {
    if (untouched) return fit();
    size = [node.clientWidth, node.clientHeight];
    redraw();
  }).observe(node);

  return {
    node, fit, frame, key,
    zoomIn: () => zoomBy(ZOOM.step, selected() && toScreen(selected().at)),
    zoomOut: () => zoomBy(1 / ZOOM.step),
    show(nextPicture, nextScene) {
      scene = nextScene;
      node.classList.toggle("placing", scene.placing);
      if (nextPicture === picture) return mark();
      picture = nextPicture;
      loupe.hidden = true;
      fit();
    },
  };
}
