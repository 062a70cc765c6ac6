// A picture to zoom, pan and place points on, by mouse, finger or keyboard, with a loupe.
import { element } from "./dom.js";
import { distance, minus } from "./perspective.js";
import { boxRound, pointMarks, shape, strokesOf } from "./photo-marks.js";
import { ARROWS, Viewport, within } from "./viewport.js";

const REACH = { touch: 24, other: 12 }; // px within which a placed point can be taken hold of
const STILL = { touch: 8, other: 3 }; // px that a tap may wander
const DOUBT = { finger: 3, aimed: 1 }; // px by which a bare tap, and one through the loupe, may miss
const HOLD = 280; // ms after which a resting finger aims through the loupe
const LOUPE = { size: 132, power: 4, gap: 36, linger: 1500 };
const MARGIN = 22; // px round the fitted picture
const ZOOM = { least: 0.5, most: 24, step: 1.5 }; // of the fitted size
const NUDGE = { fine: 0.5, coarse: 10 }; // px

/**
 * `on` hears of `place(at, doubt)`, `select(name)`, `grab(name, nudging)`, `move(name, at, doubt)` and `drop()`,
 * in the picture's units. The scene is { points, strokes, right, placing }.
 */
export function createStage(table, label, on) {
  const canvas = element("canvas"), marks = shape("svg"), loupe = element("canvas", { class: "loupe", hidden: "" });
  const node = element("div", { id: "photo-stage", tabindex: 0, role: "application", "aria-label": label }, canvas, marks, loupe);
  let picture = null, scene = { points: [], strokes: [], right: [] };
  let untouched = true, gesture = null, holding, lingering;
  table.prepend(node);

  const fitting = (extent, margin) => Math.min(...view.size.map((room, axis) => (room - margin) / extent[axis]));
  const fitted = () => fitting([picture.width, picture.height], 2 * MARGIN);
  const view = new Viewport(node, { moved, zooms: () => [ZOOM.least * fitted(), ZOOM.most * fitted()], step: ZOOM.step });
  const { toScreen, toSheet: toPicture } = view;
  const selected = () => scene.points.find((point) => point.selected);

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
    const inSight = (corner, extent, room) => within(corner, 2 * MARGIN - view.zoom * extent, room - 2 * MARGIN);
    view.x = inSight(view.x, picture.width, view.size[0]);
    view.y = inSight(view.y, picture.height, view.size[1]);
    paint(canvas, view.size, view.zoom, [view.x, view.y]);
    mark();
  }

  function moved() {
    untouched = false;
    loupe.hidden = true;
    redraw();
  }

  function fit() {
    if (!picture || Math.min(...view.size) <= 2 * MARGIN) return;
    view.pin([picture.width / 2, picture.height / 2], view.centre, fitted());
    untouched = true;
    redraw();
  }

  /** Fill the stage with these places. */
  function frame(places) {
    const { middle, extent } = boxRound(places);
    view.pin(middle, view.centre, fitting(extent, 3 * MARGIN));
    view.magnify(1);
  }

  /** Above the place, where the finger does not hide it; beside it at the top of the stage. */
  function magnify(at, briefly = false) {
    const { size: side, power, gap } = LOUPE, half = side / 2, { zoom, size } = view;
    const corner = toPicture(at).map((value) => half - power * zoom * value);
    const context = paint(loupe, [side, side], power * zoom, corner);
    context.strokeStyle = "#b5311a";
    context.stroke(new Path2D(`M0 ${half}H${half - 4}m8 0H${side}M${half} 0V${half - 4}m0 8V${side}`));
    let [left, top] = [at[0] - half, at[1] - gap - side];
    if (top < 0) [left, top] = [at[0] > size[0] / 2 ? at[0] - gap - side : at[0] + gap, 0];
    loupe.style.translate = `${within(left, 0, size[0] - side)}px ${top}px`;
    loupe.hidden = false;
    clearTimeout(lingering);
    if (briefly) lingering = setTimeout(() => (loupe.hidden = true), LOUPE.linger);
  }

  function nearest(at, kind) {
    const away = (point) => distance(toScreen(point.at), at);
    return scene.points.filter((point) => away(point) < REACH[kind]).sort((a, b) => away(a) - away(b))[0];
  }

  /** The view is held still until it is known that the hand means to pan or to pinch. */
  function press(event) {
    if (!picture || event.button) return;
    const at = view.pointer(event), kind = event.pointerType === "touch" ? "touch" : "other";
    clearTimeout(holding);
    view.locked = view.fingers.size === 1;
    if (!view.locked) {
      if (gesture?.mode === "drag") on.drop();
      gesture = { mode: "pan" };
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
    const at = view.pointer(event);
    if (!gesture) {
      node.classList.toggle("over-point", Boolean(nearest(at, "other")));
      if (scene.placing) magnify(at);
      else loupe.hidden = true;
      return;
    }
    if (gesture.mode === "aim") return magnify(at);
    if (gesture.mode === "tap") {
      if (distance(at, gesture.start) < STILL[gesture.kind]) return;
      clearTimeout(holding);
      loupe.hidden = true;
      gesture.mode = gesture.point ? "drag" : "pan";
      view.locked = Boolean(gesture.point);
      if (gesture.point) on.grab(gesture.point.name);
      else view.pan(...minus(at, gesture.start));
    }
    if (gesture.mode === "pan") return;
    const to = minus(toScreen(gesture.point.at), minus(gesture.start, at));
    on.move(gesture.point.name, toPicture(to), DOUBT.aimed / view.zoom);
    magnify(to);
  }

  function lift(event) {
    if (!gesture || view.fingers.size) return;
    const { mode, point, kind } = gesture, at = view.pointer(event);
    clearTimeout(holding);
    gesture = null;
    view.locked = false;
    loupe.hidden = true;
    if (mode === "drag") on.drop();
    if (event.type === "pointercancel" || (mode !== "tap" && mode !== "aim")) return;
    if (scene.placing) {
      on.place(toPicture(at), (kind === "touch" && mode === "tap" ? DOUBT.finger : DOUBT.aimed) / view.zoom);
      if (kind === "touch" && selected()) magnify(at, true);
    } else if (point) on.select(point.name);
  }

  /** Whether the key meant anything here. */
  function key({ key: name, shiftKey }) {
    if (!picture) return false;
    const point = selected();
    if (name in ARROWS && point) {
      const step = shiftKey ? NUDGE.coarse : NUDGE.fine;
      const to = toScreen(point.at).map((value, axis) => value + step * ARROWS[name][axis]);
      on.grab(point.name, true);
      on.move(point.name, toPicture(to), DOUBT.aimed / view.zoom);
      on.drop();
      magnify(to, true);
    } else if (name === "Enter" && document.activeElement === node && scene.placing) on.place(toPicture(view.centre), DOUBT.aimed / view.zoom);
    else return view.press(name, point && toScreen(point.at));
    return true;
  }

  node.addEventListener("pointerdown", press);
  node.addEventListener("pointermove", glide);
  node.addEventListener("pointerup", lift);
  node.addEventListener("pointercancel", lift);
  node.addEventListener("pointerleave", ({ pointerType }) => pointerType === "touch" || (loupe.hidden = true));
  node.addEventListener("contextmenu", (event) => event.preventDefault());
  new ResizeObserver(() => (untouched ? fit() : redraw())).observe(node);

  return {
    node, fit, frame, key,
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
