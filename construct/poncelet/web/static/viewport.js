// Which part of a sheet is in sight, and the gestures that change it. The figure and the photograph each have one.
const WHEEL_RATE = 0.002, WHEEL_LINE = 16, PAN_STEP = 40;
export const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
export const within = (value, least, most) => Math.min(Math.max(value, least), most);

/** A point of the sheet is shown at (x, y) + zoom × that point, in px from the node's corner. */
export class Viewport {
  x = 0;
  y = 0;
  zoom = 1;
  locked = false; // while something on the sheet is held
  fingers = new Map();

  /** `zooms` gives the least and the most zoom, and `step` is that of a key. */
  constructor(node, { moved, zooms, step }) {
    Object.assign(this, { node, moved, zooms, step });
    // Over a handle too, which lies beside the sheet in the document.
    node.parentElement.addEventListener("wheel", (event) => {
      event.preventDefault();
      const turned = event.deltaY * (event.deltaMode ? WHEEL_LINE : 1);
      this.magnify(Math.exp(-turned * WHEEL_RATE), this.pointer(event));
    }, { passive: false });
    node.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      node.setPointerCapture(event.pointerId);
      this.fingers.set(event.pointerId, this.pointer(event));
    });
    node.addEventListener("pointermove", (event) => this.#follow(event));
    for (const end of ["pointerup", "pointercancel"]) node.addEventListener(end, (event) => this.fingers.delete(event.pointerId));
  }

  get size() {
    return [this.node.clientWidth, this.node.clientHeight];
  }

  get centre() {
    return this.size.map((length) => length / 2);
  }

  pointer({ clientX, clientY }) {
    const { left, top } = this.node.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  toScreen = ([x, y]) => [this.x + this.zoom * x, this.y + this.zoom * y];
  toSheet = ([left, top]) => [(left - this.x) / this.zoom, (top - this.y) / this.zoom];

  /** Show a point of the sheet at a point of the screen. */
  pin([x, y], [left, top], zoom) {
    Object.assign(this, { x: left - zoom * x, y: top - zoom * y, zoom });
  }

  pan(across, down) {
    if (this.locked) return;
    this.x += across;
    this.y += down;
    this.moved();
  }

  magnify(times, about = this.centre) {
    if (this.locked) return;
    this.pin(this.toSheet(about), about, within(this.zoom * times, ...this.zooms()));
    this.moved();
  }

  /** True if the key is one of the view's own. */
  press(key, about) {
    if (key in ARROWS) this.pan(...ARROWS[key].map((sign) => -sign * PAN_STEP));
    else if (key === "+" || key === "=") this.magnify(this.step, about);
    else if (key === "-") this.magnify(1 / this.step);
    else return false;
    return true;
  }

  /** One finger pans. Of two, each pinches about the other. */
  #follow(event) {
    const before = this.fingers.get(event.pointerId);
    if (!before) return;
    const now = this.pointer(event);
    const other = [...this.fingers.values()].find((finger) => finger !== before);
    this.fingers.set(event.pointerId, now);
    if (!other) return this.pan(now[0] - before[0], now[1] - before[1]);
    const apart = ([x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
    const middle = ([x, y]) => [(x + other[0]) / 2, (y + other[1]) / 2];
    this.magnify(apart(now) / apart(before), middle(before));
    this.pan((now[0] - before[0]) / 2, (now[1] - before[1]) / 2);
  }
}
