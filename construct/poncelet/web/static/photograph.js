// The dialog that checks a drawing from its photograph. Only the coordinates of points leave it.
import { ask, settled } from "./asking.js";
import { menu as choice, read } from "./controls.js";
import { $, element, refill, wordsOf } from "./dom.js";
import { drawingMenus } from "./measured.js";
import { clockwise, distance } from "./perspective.js";
import { sketch } from "./photo-marks.js";
import { LARGEST_FILE, PAPERS, asTaken, decoded, sheetOf } from "./photo-sheet.js";
import { createStage } from "./photo-stage.js";
import { verdictOf } from "./results.js";
import { change, known, on, state } from "./state.js";
import { chosen, nameOf } from "./work.js";

const STEPS = ["picture", "corners", "points", "verdict"];
const SETTLING = 350; // ms after a point is moved, before it is checked again
const ENDS = ["A", "B"]; // they fix the scale, so they cannot be skipped
const CORNER_SHARE = 0.5; // of a corner's miss, that reaches a drawing in the middle of the sheet

let dialog, stage, settling;
let plans = 0, checks = 0; // how many were asked for: only the latest answer counts
let step = "picture", message = "";
let photo = null, sheet = null; // each a picture for the stage
const lie = { paper: null, swapped: false, turns: 0, scan: false };
let onFace = false, force = "", plan = null, result = null;
// Places, and the doubt of each, are in the photograph's pixels, so they outlast a change of paper. A skipped point is null.
let marks = { corners: [], points: {}, doubts: {}, selected: null };
let earlier = [], nudged = null;
let drawing = null; // the side and face that the points are of
const aside = new Map(); // what was tapped for the other drawings on this photograph

const say = (key, values = {}) => known.words[`photo_${key}`].replace(/%(\w+)/g, (_, name) => values[name]);
const asked = () => plan?.points ?? [];
const placed = () => asked().filter(({ name }) => marks.points[name]);
const wanted = () => asked().find(({ name }) => !(name in marks.points));
const canCheck = () => ENDS.every((name) => marks.points[name]) && placed().length > ENDS.length;

function post(route, more) {
  const { side, face } = chosen();
  return ask(route, { problem: state.problem, side, face: face - 1, on_face: onFace, ...more });
}

/** Each side and face has its own points and force, on the one sheet. */
function turnToChosen() {
  if (drawing === nameOf(chosen())) return;
  aside.set(drawing, { points: marks.points, doubts: marks.doubts, force, onFace });
  drawing = nameOf(chosen());
  const own = aside.get(drawing) ?? { points: {}, doubts: {}, force: "", onFace };
  marks = { ...marks, points: own.points, doubts: { ...own.doubts, ...marks.corners.map((_, n) => marks.doubts[n]) }, selected: null };
  ({ force, onFace } = own);
  earlier = [];
}

async function askForPlan() {
  const number = ++plans;
  checks += 1;
  turnToChosen();
  const answer = await post("prompts");
  if (number !== plans) return;
  plan = answer.error ? null : answer;
  result = null;
  show(step === "verdict" ? "points" : step, wordsOf(answer.error));
}

async function load(file) {
  if (!file) return;
  if (file.size > LARGEST_FILE) return show(step, say("too_large", { name: file.name, limit: LARGEST_FILE / 1e6 }));
  try {
    photo = asTaken(await decoded(file));
  } catch {
    return show(step, say("unreadable", { name: file.name }));
  }
  Object.assign(lie, { swapped: false, turns: 0 });
  forgetPoints();
  marks.corners = [];
  sheet = result = null;
  show("corners");
}

function straighten(other = {}) {
  Object.assign(lie, other);
  const corners = lie.scan ? null : clockwise(marks.corners);
  if (!lie.scan && !corners) return show("corners", say("no_sheet"));
  sheet = sheetOf(photo.image, corners, lie);
  result = null;
  checks += 1;
  if (step === "corners") marks.selected = null;
  show("points");
}

/** How far the least sure tap may have missed, in the sheet's units. */
function doubt() {
  const onSheet = (name, [x, y]) => distance(sheet.fromPhoto([x, y]), sheet.fromPhoto([x + marks.doubts[name], y]));
  const corners = lie.scan ? [] : marks.corners.map((at, n) => CORNER_SHARE * onSheet(n, at));
  return Math.max(...corners, ...placed().map(({ name }) => onSheet(name, marks.points[name])));
}

async function check() {
  const number = ++checks;
  const rounded = (at) => sheet.fromPhoto(at).map((value) => Number(value.toFixed(2)));
  const points = Object.fromEntries(placed().map(({ name }) => [name, rounded(marks.points[name])]));
  dialog.setAttribute("aria-busy", true);
  const overlay = await post("registered", { points, in_mm: sheet.toScale, doubt: doubt() });
  const current = () => number === checks;
  const table = { ...chosen(), ...overlay.measured, force: read(force.trim()) };
  if (!overlay.error && current()) change({ tapped: { ...state.tapped, [drawing]: table }, text: null, check: "drawing" }, { gesture: dialog });
  const { verdict, slip, error = slip } = overlay.error ? overlay : await settled();
  dialog.removeAttribute("aria-busy");
  if (!current()) return;
  result = !verdict ? null : { overlay, verdict };
  const arriving = result && step !== "verdict";
  if (arriving) marks.selected = null;
  show(result ? "verdict" : "points", wordsOf(error));
  if (arriving) stage.frame([...Object.values(points), ...overlay.strokes.flatMap(({ path }) => path)]);
}

/** Before a change that Undo can take back. A run of nudges to one point is one change. */
function remember(name = null, nudging = false) {
  if (!nudging || name !== nudged) earlier.push(structuredClone(marks));
  nudged = nudging ? name : null;
  checks += 1; // an answer on its way is about points that have moved
}

function undo() {
  if (!earlier.length) return;
  const { corners } = marks;
  marks = earlier.pop();
  nudged = null;
  checks += 1;
  if (String(corners) !== String(marks.corners)) {
    sheet = null;
    show("corners");
  } else if (step === "verdict" && !wanted() && canCheck()) check();
  else show(step === "corners" ? step : "points");
}

function mark(name, at, miss) {
  const { toPhoto } = step === "corners" ? photo : sheet;
  marks[step === "corners" ? "corners" : "points"][name] = toPhoto(at);
  marks.doubts[name] = distance(toPhoto(at), toPhoto([at[0] + miss, at[1]]));
  marks.selected = name;
  if (step === "corners") sheet = null;
}

const gestures = {
  place(at, miss) {
    remember();
    mark(step === "corners" ? marks.corners.length : wanted().name, at, miss);
    show(step);
  },
  select(name) {
    marks.selected = name;
    show(step);
  },
  grab: remember,
  move(name, at, miss) {
    mark(name, at, miss);
    showScene();
  },
  drop() {
    show(step);
    clearTimeout(settling);
    if (step === "verdict") settling = setTimeout(() => step === "verdict" && check(), SETTLING);
  },
};

/** A letter's button: it selects a placed point, and asks again for a skipped one. */
function pick(name) {
  if (marks.points[name]) return gestures.select(name);
  remember();
  delete marks.points[name];
  show("points");
}

function skip(name) {
  remember();
  marks.points[name] = marks.selected = null;
  show("points");
}

function showScene() {
  const point = (name, letter, at) => ({ name, letter, at, selected: name === marks.selected });
  if (step === "corners") {
    const ring = marks.corners.length === 4 && clockwise(marks.corners);
    stage.show(photo, {
      points: marks.corners.map((at, n) => point(n, "", at)),
      strokes: ring ? [{ kind: "outline", path: [...ring, ring[0]] }] : [],
      right: [],
      placing: marks.corners.length < 4,
    });
  } else if (step !== "picture") {
    const overlay = step === "verdict" ? result.overlay : { strokes: [], points: [] };
    stage.show(sheet, {
      points: placed().map(({ name, letter }) => point(name, letter, sheet.fromPhoto(marks.points[name]))),
      strokes: overlay.strokes,
      right: overlay.points,
      placing: step === "points" && Boolean(wanted()),
    });
  }
}

function button(name, click, { enabled = true, text = say(name), ...attributes } = {}) {
  const made = element("button", { type: "button", id: `photo-${name}`, click: () => click(), ...attributes }, text);
  made.disabled = !enabled;
  return made;
}

function menu(name, label, ...choosing) {
  return element("label", { class: "setting" }, element("span", {}, label), Object.assign(choice(...choosing), { id: `photo-${name}` }));
}

const row = (...children) => element("div", { class: "row" }, ...children);
const hint = (text) => element("p", { class: "hint" }, text);
const prompt = (...text) => element("p", { id: "photo-prompt" }, ...text);
const undoButton = () => button("undo", undo, { enabled: earlier.length > 0 });
const paperMenu = (take) => menu("paper", say("paper"), Object.keys(PAPERS).map((name) => [name, name]), lie.paper, take);

/** Which construction the sheet shows, where there is more than one that it could be. */
function subjectMenus() {
  const menus = drawingMenus((name, options, value, choose) => menu(name, known.words[name], options, value, (other) => {
    choose(other);
    askForPlan();
  }));
  if (plan?.has_choice) {
    const ways = ["on_slope", "on_face"].map((name) => [name, say(name)]);
    menus.push(menu("way", say("way"), ways, onFace ? "on_face" : "on_slope", (value) => {
      onFace = value === "on_face";
      askForPlan();
    }));
  }
  return menus;
}

function letterButtons() {
  const next = wanted();
  const letter = (point) => {
    const { name } = point;
    const kinds = { placed: marks.points[name], skipped: marks.points[name] === null, wanted: point === next };
    return button(`point-${name}`, () => pick(name), {
      text: point.letter, enabled: name in marks.points || point === next, "aria-pressed": name === marks.selected,
      class: Object.keys(kinds).filter((kind) => kinds[kind]).join(" "),
    });
  };
  return element("div", { class: "letters" }, ...asked().map(letter));
}

function forceField() {
  const box = element("input", {
    id: "photo-force", type: "text", inputmode: "decimal", autocomplete: "off", value: force,
    input: () => (force = box.value),
    keydown: ({ key }) => key === "Enter" && canCheck() && check(),
  });
  return element("label", { class: "setting" }, element("span", {}, `${say("force")}, ${known.words.unit_force}`), box);
}

const PANELS = {
  picture() {
    const chooser = (name, attributes) => {
      const input = element("input", { id: `photo-${name}`, type: "file", accept: "image/*", ...attributes });
      input.addEventListener("change", () => load(input.files[0]));
      return element("label", { class: `chooser ${name}` }, input, say(name));
    };
    return [
      [prompt(say("start")), hint(say("advice"))],
      [row(chooser("camera", { capture: "environment" }), chooser("file")), element("p", { class: "private" }, say("private"))],
    ];
  },

  corners() {
    const count = marks.corners.length;
    return [
      [prompt(count < 4 ? say("tap_corners", { count }) : say("corners_done"))],
      [
        row(undoButton(), button("straighten", () => straighten({ scan: false }), { enabled: count === 4, class: "primary" })),
        paperMenu((paper) => {
          lie.paper = paper;
          sheet = null;
          show(step);
        }),
        row(button("scan", () => straighten({ scan: true }))),
        hint(say("handling")),
      ],
    ];
  },

  points() {
    const next = wanted(), skippable = (next ?? placed().find(({ name }) => name === marks.selected))?.name;
    const text = next ? [element("b", {}, say("tap", next)), " ", next.prompt] : [say(canCheck() ? "points_done" : "too_few")];
    return [
      plan ? [element("div", { class: "asking" }, prompt(...text), sketch(plan, next?.name ?? marks.selected))] : [],
      [
        letterButtons(),
        row(
          undoButton(),
          button("skip", () => skip(skippable), { enabled: Boolean(skippable) && !ENDS.includes(skippable) }),
          button("check", check, { enabled: canCheck(), class: next ? "" : "primary" }),
        ),
        forceField(),
        ...subjectMenus(),
        paperMenu((paper) => straighten({ paper })),
        row(
          button("turn", () => straighten({ turns: lie.turns + 1 })),
          ...(lie.scan ? [] : [button("swap", () => straighten({ swapped: !lie.swapped }))]),
        ),
        hint(say("handling")),
      ],
    ];
  },

  verdict() {
    const key = (name) => element("span", { class: name }, say(name));
    return [
      [element("div", { id: "photo-verdict" }, ...verdictOf(result.verdict))],
      [
        element("p", { class: "key" }, key("yours"), key("right")),
        hint(`${result.overlay.notes.join(" ")} ${say("move_again")}`),
        row(undoButton(), button("change", () => show("points")), button("done", () => dialog.close(), { class: "primary" })),
      ],
    ];
  },
};

function show(next, error = "") {
  const before = $("photo-said").textContent;
  if (next !== step) checks += 1;
  dialog.classList.toggle("passed", next === "verdict" && result.verdict.passed);
  step = dialog.dataset.step = next;
  if (plan || error) message = error; // why there is no plan stays in sight
  const reached = { picture: true, corners: photo, points: sheet, verdict: sheet && canCheck() };
  refill($("photo-steps"), ...STEPS.map((name) =>
    button(`step_${name}`, () => (name === "verdict" ? check() : show(name)), { enabled: Boolean(reached[name]), "aria-pressed": name === step })));
  const [said, controls] = PANELS[step]();
  $("photo-said").replaceChildren(...said);
  $("photo-error").textContent = message;
  refill($("photo-controls"), ...controls);
  showScene();
  if (message || before !== $("photo-said").textContent) $("photo-panel").scrollTop = 0;
  if (!dialog.contains(document.activeElement) || document.activeElement.disabled) stage.node.focus();
}

function onKey(event) {
  event.stopPropagation(); // the page behind has its own use for the arrows
  if (step === "picture" || event.target.matches("input, select") || event.altKey) return;
  if (event.ctrlKey || event.metaKey) {
    if (event.code === "KeyZ") undo();
  } else if (stage.key(event)) event.preventDefault();
}

function open() {
  dialog?.remove();
  lie.paper ??= state.problem.units === "us" ? "Letter" : "A4";
  const icon = (name, text, click) => button(name, click, { text, "aria-label": say(name), title: say(name) });
  const zoom = (name, text, key) => icon(name, text, () => stage.key({ key }));
  const table = element("div", { class: "table" },
    element("div", { class: "zoom" }, zoom("zoom_in", "+", "+"), zoom("zoom_out", "−", "-"), button("fit", () => stage.fit())));
  stage = createStage(table, say("stage"), gestures);
  dialog = element(
    "dialog", {
      id: "photograph", "aria-label": say("open"), keydown: onKey,
      dragover: (event) => event.preventDefault(),
      drop: (event) => (event.preventDefault(), load(event.dataTransfer.files[0])),
      paste: (event) => load(event.clipboardData.files[0]),
    },
    element("div", { class: "bar" }, element("h2", {}, say("open")), element("nav", { id: "photo-steps", class: "tabs" }), icon("close", "×", () => dialog.close())),
    table,
    element("div", { id: "photo-panel" },
      element("p", { id: "photo-error", class: "error", role: "alert" }),
      element("div", { id: "photo-said", "aria-live": "polite" }),
      element("div", { id: "photo-controls" })),
  );
  document.body.append(dialog);
  dialog.showModal();
  plan = null;
  message = "";
  show(step === "verdict" ? "points" : step);
  askForPlan();
}

/** They belong to another problem or photograph. */
function forgetPoints() {
  marks = { ...marks, points: {}, selected: null };
  earlier = [];
  force = "";
  aside.clear();
}

on("open", forgetPoints);
$("photo-open").addEventListener("click", open);
