// The handles on the figure. The page says where one is taken; the server says what that does to the problem.
import { drag } from "./asking.js";
import { $, element } from "./dom.js";
import { distance } from "./perspective.js";
import { state, tell } from "./state.js";
import { ARROWS, within } from "./viewport.js";

const LARGE_STEP = 5;
const SLACK = 3; // px that a hand may shake in a click, which changes nothing
const READOUT_GAP = 30, EDGE = 6; // px
const REASON_STAYS = 8000; // ms, once the handle is let go

export class Handles {
  #shown = new Map(); // by key: what the server said of it, and its node
  #hand = null; // the drag in progress
  #moves = []; // not yet sent
  #reading = null; // the key of the handle whose values are read out
  #fading;
  sending = null; // the key of the handle whose move is on its way

  /** `pane` knows the view. */
  constructor(pane) {
    this.pane = pane;
  }

  get busy() {
    return Boolean(this.#hand || this.sending);
  }

  show(handles) {
    const held = this.#hand && this.#shown.get(this.#hand.key);
    const kept = held && !handles.some(({ key }) => key === held.key) ? [...handles, held] : handles;
    const before = this.#shown;
    if (!this.sending) this.#stop("");
    this.#shown = new Map(kept.map((handle) => [handle.key, { ...handle, node: before.get(handle.key)?.node ?? this.#made(handle) }]));
    for (const [key, { node }] of before) if (!this.#shown.has(key)) node.remove();
    for (const { node, name, value, said } of this.#shown.values()) {
      Object.assign(node, { ariaLabel: name, ariaValueNow: value, ariaValueText: said });
      Object.assign(node, { ariaValueMin: Math.min(value, -90), ariaValueMax: Math.max(value, 1000) });
    }
  }

  place() {
    for (const handle of this.#shown.values()) {
      const [x, y] = this.#spot(handle);
      handle.node.style.translate = `${x}px ${y}px`;
    }
    this.#readOut();
  }

  /** A line's handle slides along the line, to stay under the hand. */
  #spot({ key, at, pivot }) {
    const spot = this.pane.toScreen(at);
    if (!pivot || this.#hand?.key !== key) return spot;
    const [x, y] = this.pane.toScreen(pivot);
    const times = distance(this.#hand.at, [x, y]) / distance(spot, [x, y]);
    return [x + (spot[0] - x) * times, y + (spot[1] - y) * times];
  }

  #readOut() {
    const handle = this.#shown.get(this.#reading), box = $("readout");
    box.hidden = !handle;
    if (!handle) return;
    $("readout-name").textContent = handle.name;
    $("readout-value").textContent = handle.said;
    const [x, y] = this.#spot(handle), { clientWidth, clientHeight } = $("sheet");
    const above = y - READOUT_GAP - box.offsetHeight;
    const top = within(above < EDGE ? y + READOUT_GAP : above, EDGE, clientHeight - box.offsetHeight - EDGE);
    box.style.translate = `${within(x - box.offsetWidth / 2, EDGE, clientWidth - box.offsetWidth - EDGE)}px ${top}px`;
  }

  #read(key) {
    this.#reading = key;
    this.#readOut();
  }

  #rest() {
    if (this.busy) return;
    const keyed = [...this.#shown.values()].find(({ node }) => node.matches(":focus-visible"))?.key ?? null;
    this.#read(keyed);
    tell("rest");
    clearTimeout(this.#fading);
    this.#fading = setTimeout(() => this.busy || this.#stop(""), REASON_STAYS);
  }

  #stop(reason) {
    if ($("edge").textContent !== reason) $("edge").textContent = reason; // or a screen reader repeats it
    $("stage").classList.toggle("stopped", Boolean(reason));
  }

  #made({ key, pivot }) {
    const node = element("div", {
      id: `handle-${key}`, class: pivot ? "handle turning" : "handle", role: "slider", tabindex: 0, "aria-describedby": "pane-hint",
      pointerdown: (event) => this.#take(this.#nearest(event), event),
      pointermove: (event) => this.#carry(event),
      lostpointercapture: () => this.#letGo(),
      pointerenter: (event) => this.busy || this.#read(this.#nearest(event)),
      pointerleave: () => this.#rest(),
      focus: () => this.#read(key),
      blur: () => this.#rest(),
      keydown: (event) => this.#press(key, event),
    });
    $("handles").append(node);
    return node;
  }

  /** Handles may overlap, as on a thin stem. */
  #nearest(event) {
    const apart = (handle) => distance(this.#spot(handle), this.pane.viewport.pointer(event));
    return [...this.#shown.values()].sort((one, other) => apart(one) - apart(other))[0].key;
  }

  #take(key, event) {
    if (event.button || this.#hand || !state.problem) return;
    const handle = this.#shown.get(key), at = this.#spot(handle);
    handle.node.setPointerCapture(event.pointerId);
    handle.node.classList.add("held");
    // Every move is counted from the problem and the axes as they are at this moment, so that no rounding adds up.
    this.#hand = {
      key, at, from: at, pressed: [event.clientX, event.clientY], pointer: event.pointerId,
      grip: handle.grip, start: handle.at, problem: structuredClone(state.problem), toWall: this.pane.toWall(),
    };
    this.pane.viewport.locked = true;
    this.#read(key);
  }

  #carry(event) {
    const hand = this.#hand;
    if (hand?.pointer !== event.pointerId) return;
    const shift = [event.clientX, event.clientY].map((value, axis) => value - hand.pressed[axis]);
    hand.moved ||= Math.hypot(...shift) > SLACK;
    if (!hand.moved) return;
    hand.at = hand.from.map((value, axis) => within(value + shift[axis], EDGE, this.pane.viewport.size[axis] - EDGE));
    const { key, problem, grip, start } = hand;
    this.#moves = [{ key, problem, gesture: hand, move: { grip, start, to: hand.toWall(hand.at) } }];
    this.place();
    this.#flush();
  }

  #letGo() {
    this.#shown.get(this.#hand?.key)?.node.classList.remove("held");
    this.#hand = null;
    this.pane.viewport.locked = false;
    this.place();
    this.#rest();
  }

  #press(key, event) {
    if (!(event.key in ARROWS) || event.altKey || event.metaKey || this.#hand || !state.problem) return;
    event.preventDefault();
    event.stopPropagation();
    const [across, down] = ARROWS[event.key].map((sign) => sign * (event.shiftKey ? LARGE_STEP : 1)), by = [across, -down];
    const last = this.#moves.at(-1);
    if (last?.key === key && last.move.by) last.move.by = last.move.by.map((count, axis) => count + by[axis]);
    else this.#moves.push({ key, gesture: key, move: { grip: this.#shown.get(key).grip, by } });
    this.#read(key);
    this.#flush();
  }

  /** One request at a time, so that answers come in order and none queue behind a fast hand. */
  async #flush() {
    if (this.sending) return;
    try {
      while (this.#moves.length) {
        const { key, problem = state.problem, move, gesture } = this.#moves.shift();
        this.sending = key;
        this.#stop(await drag(problem, move, gesture));
      }
    } finally {
      this.sending = null;
    }
    this.#rest();
  }
}
