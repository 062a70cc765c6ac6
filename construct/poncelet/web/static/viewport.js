// Which part of the sheet the pane shows, and the gestures that change it.
const LEAST_ZOOM = 0.3, MOST_ZOOM = 60; // px of screen to a mm of paper
const ZOOM_STEP = 1.25, WHEEL_RATE = 0.002, WHEEL_LINE = 16, PAN_STEP = 40;
const PANS = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/** A point of the sheet, in mm, is shown at (x, y) + zoom × that point, in px from the pane's corner. */
export class Viewport {
  x = 0;
  y = 0;
  zoom = 1;
  locked = false; // while a handle is held
  #fingers = new Map();

  constructor(node, moved) {
    Object.assign(this, { node, moved });
    // Over a handle too, which lies beside the sheet in the document.
    node.parentElement.addEventListener("wheel", (event) => {
      event.preventDefault();
      const turned = event.deltaY * (event.deltaMode ? WHEEL_LINE : 1);
      this.magnify(Math.exp(-turned * WHEEL_RATE), this.pointer(event));
    }, { passive: false });
    node.addEventListener("pointerdown", (event) => {
      if (event.button) return;
      node.setPointerCapture(event.pointerId);
      this.#fingers.set(event.pointerId, this.pointer(event));
    });
    node.addEventListener("pointermove", (event) => this.#follow(event));
    node.addEventListener("lostpointercapture", (event) => this.#fingers.delete(event.pointerId));
  }

  pointer({ clientX, clientY }) {
    const { left, top } = this.node.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  toScreen([x, y]) {
    return [this.x + this.zoom * x, this.y + this.zoom * y];
  }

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

  magnify(times, about = [this.node.clientWidth / 2, this.node.clientHeight / 2]) {
    if (this.locked) return;
    const under = [(about[0] - this.x) / this.zoom, (about[1] - this.y) / this.zoom];
    this.pin(under, about, Math.min(Math.max(this.zoom * times, LEAST_ZOOM), MOST_ZOOM));
    this.moved();
  }

  /** True if the key is one of the view's own. */
  press(key) {
    if (key in PANS) this.pan(...PANS[key].map((sign) => sign * PAN_STEP));
    else if (key === "+" || key === "=") this.magnify(ZOOM_STEP);
    else if (key === "-") this.magnify(1 / ZOOM_STEP);
    else return false;
    return true;
  }

  /** One finger pans. Of two, each pinches about the other. */
  #follow(event) {
    const before = this.#fingers.get(event.pointerId);
    if (!before) return;
    const now = this.pointer(event);
    const other = [...this.#fingers.values()].find((finger) => finger !== before);
    this.#fingers.set(event.pointerId, now);
    if (!other) return this.pan(now[0] - before[0], now[1] - before[1]);
    const apart = ([x, y]) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
    const middle = ([x, y]) => [(x + other[0]) / 2, (y + other[1]) / 2];
    this.magnify(apart(now) / apart(before), middle(before));
    this.pan((now[0] - before[0]) / 2, (now[1] - before[1]) / 2);
  }
}
