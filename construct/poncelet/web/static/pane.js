// The figure's pane. It keeps the wall where it is on the screen, however the next sheet is laid out.
import { screen, update } from "./asking.js";
import { $ } from "./dom.js";
import { Handles } from "./handles.js";
import { on } from "./state.js";
import { Viewport, within } from "./viewport.js";

// In px of screen to a mm of paper. The smallest type is 2.5 mm.
const USUAL_ZOOM = 4.8, LEGIBLE_ZOOM = 3.8, LARGEST_FIT = 7, ZOOMS = [0.3, 60], ZOOM_STEP = 1.25;
const NARROWEST = 77, LOWEST = 40, LARGEST = 2000; // mm, of a sheet
const PADDING = 0.035, LEAST_PADDING = 8; // a share of the pane's width, and px
const LOWEST_WALL = 24, TALLEST_WALL = 2.5; // px, and panes: a wall typed past these is fitted anew
const RESIZE_PAUSE = 150, RESIZE_SLACK = 24; // ms, and px

class Pane {
  #isLaidOut = false; // for this pane, unlike a checked drawing
  #svg = null;
  #size; // of the sheet
  #axes = null;
  #hold = null;
  #step;
  #footBefore = 0; // its level in the last figure, if the view was held since
  #bare = true;
  #whole = false; // the next figure is to be shown whole, however small its type
  #isZoomed = false; // or panned, by the user, since it was fitted
  #fittedTo = [0, 0];
  #resizing;

  constructor() {
    const moved = () => {
      this.#isZoomed = true;
      this.#paint();
    };
    this.viewport = new Viewport($("sheet"), { moved, zooms: () => ZOOMS, step: ZOOM_STEP });
    this.handles = new Handles(this);
    const fit = () => {
      if (this.handles.busy) return;
      this.forget();
      if (!this.#svg) return;
      this.#fit();
      this.#paint();
      if (this.#isLaidOut) update(true);
    };
    const fitWhole = () => {
      this.#whole = true;
      fit();
    };
    $("fit").addEventListener("click", fitWhole);
    $("zoom-in").addEventListener("click", () => this.viewport.press("+"));
    $("zoom-out").addEventListener("click", () => this.viewport.press("-"));
    $("as-printed").addEventListener("click", () => {
      this.showPrinted(this.#bare);
      fit();
    });
    $("stage").addEventListener("keydown", (event) => {
      const turnsStep = !$("player").hidden && ["ArrowLeft", "ArrowRight"].includes(event.key);
      if (event.ctrlKey || event.metaKey || event.altKey || turnsStep) return;
      if (event.key === "0") fitWhole();
      else if (this.viewport.press(event.key)) event.preventDefault();
    });
    new ResizeObserver(() => {
      if (!this.#svg) return;
      this.#paint();
      clearTimeout(this.#resizing);
      const changed = this.#room().some((size, axis) => Math.abs(size - this.#fittedTo[axis]) > RESIZE_SLACK);
      if (changed) this.#resizing = setTimeout(fit, RESIZE_PAUSE);
    }).observe($("sheet"));
  }

  /** What the server needs to lay the figure out for this pane. */
  request() {
    const [width, height] = this.#room().map((size) => Math.round(size / USUAL_ZOOM));
    return { width: within(width, NARROWEST, LARGEST), height: within(height, LOWEST, LARGEST), bare: this.#bare, hold: this.#hold };
  }

  /** The next figure is fitted to the pane. */
  forget() {
    this.#hold = null;
  }

  /** The sheet as a download gives it, or else the bare figure. */
  showPrinted(printed) {
    this.#bare = !printed;
    $("as-printed").ariaPressed = printed;
    this.forget();
  }

  /** An answer without `pane` is a plain picture, which has no handles. */
  show({ svg, pane, step, refusal }) {
    this.#whole ||= Boolean(refusal);
    this.#svg = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
    const { width, height } = this.#svg.viewBox.baseVal;
    const isNextFrame = step && this.#step && step !== this.#step && width === this.#size.width && height === this.#size.height;
    this.#size = { x: 0, y: 0, width, height };
    $("sheet").replaceChildren(this.#svg);
    $("stage").classList.toggle("printed", !this.#bare);
    const before = this.#axes;
    this.#axes = pane?.axes;
    this.#step = step;
    this.#isLaidOut = Boolean(pane);
    // A move may bring another figure, and even then the handle must stay under the hand.
    const hasWall = before && this.#axes;
    if (hasWall && (this.handles.busy || !pane.fresh)) this.#keepWall(before);
    else if (!pane || (pane.fresh && !(isNextFrame && this.#isZoomed))) this.#fit();
    this.#whole = false;
    // An answer that was asked for before the view was given up must not bring it back.
    if (!pane || pane.fresh || this.#hold) this.#hold = pane?.hold ?? null;
    if (this.#hold && !pane.fresh && this.#wallIsLost()) $("fit").click();
    this.handles.show(pane?.handles ?? []);
    this.#paint();
  }

  /** From the wall's axes. */
  toScreen(point, axes = this.#axes) {
    return this.viewport.toScreen(onSheet(point, axes));
  }

  /** A function from the screen to the wall's axes as they lie at this moment. */
  toWall() {
    const [left, top] = this.toScreen([0, 0]), unit = this.#axes.unit * this.viewport.zoom;
    return ([x, y]) => [(x - left) / unit, (top - y) / unit];
  }

  /** The wall stands on its foot, unless it is the foot that is moved. */
  #keepWall(before) {
    const still = (axes) => (this.handles.sending === "foot" ? [0, 0] : axes.foot);
    const zoom = (this.viewport.zoom * before.unit) / this.#axes.unit;
    this.viewport.pin(onSheet(still(this.#axes), this.#axes), this.toScreen(still(before), before), zoom);
    this.#footBefore = before.foot[1];
  }

  #wallIsLost() {
    if (!this.#axes || this.handles.busy || !this.#footBefore) return false;
    const zoom = this.#axes.unit * this.viewport.zoom;
    const lost = (foot) => -foot * zoom < LOWEST_WALL || -foot * zoom > TALLEST_WALL * $("sheet").clientHeight;
    return lost(this.#axes.foot[1]) && !lost(this.#footBefore);
  }

  #room() {
    const { size } = this.viewport, padding = Math.max(PADDING * size[0], LEAST_PADDING);
    return size.map((length) => length - 2 * padding);
  }

  /** All that is drawn. A figure too tall to be read whole is shown from its top, unless it is a step. */
  #fit() {
    const { x, y, width, height } = this.#step || !this.#bare ? this.#size : this.#inked();
    const [across, down] = this.#room(), { clientWidth, clientHeight } = $("sheet");
    const least = this.#bare && this.#isLaidOut && !this.#whole && !this.#step ? LEGIBLE_ZOOM : 0;
    const zoom = Math.min(across / width, Math.max(down / height, least), LARGEST_FIT);
    const top = (clientHeight - Math.min(zoom * height, down)) / 2;
    this.viewport.pin([x + width / 2, y], [clientWidth / 2, top], zoom);
    this.#footBefore = 0;
    this.#isZoomed = false;
    this.#fittedTo = [across, down];
  }

  #inked() {
    const boxes = [...this.#svg.querySelectorAll(":scope > g")].map((group) => group.getBBox());
    const x = Math.min(...boxes.map((box) => box.x)), y = Math.min(...boxes.map((box) => box.y));
    const right = Math.max(...boxes.map((box) => box.x + box.width)), bottom = Math.max(...boxes.map((box) => box.y + box.height));
    return right > x ? { x, y, width: right - x, height: bottom - y } : this.#size;
  }

  #paint() {
    if (!this.#svg) return;
    const { x, y, zoom } = this.viewport, { width, height } = $("sheet").getBoundingClientRect();
    this.#svg.setAttribute("viewBox", [-x, -y, width, height].map((size) => size / zoom).join(" "));
    const ink = this.#inked(), [left, top] = this.viewport.toScreen([ink.x, ink.y]);
    $("fit").classList.toggle("wanted", left < 0 || top < 0 || left + zoom * ink.width > width || top + zoom * ink.height > height);
    this.handles.place();
  }
}

const onSheet = ([x, y], { origin, unit }) => [origin[0] + unit * x, origin[1] - unit * y];

const OF_THE_PRINTED_SHEET = /^drawing\.(scale|paper|width|height|notes)/;

const pane = new Pane();
Object.assign(screen, { pane: () => pane.request(), isHeld: () => pane.handles.busy });
on("answer", (answer) => answer.error || pane.show(answer.verdict?.svg ? answer.verdict : answer));
// The bare figure would not show what a control of the printed sheet does.
on("state", ({ typed }) => OF_THE_PRINTED_SHEET.test(typed) && pane.showPrinted(true));
on("open", () => pane.forget());
on("return", () => pane.forget());
