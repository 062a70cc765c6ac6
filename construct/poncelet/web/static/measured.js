// The fields of the check: what a student measured on the chosen drawing, and their own answers.
import { field, fold, link, menu, textBox, unit } from "./controls.js";
import { $, element, refill } from "./dom.js";
import { change, edit, facesOf, known, same, state } from "./state.js";
import { chosen, drawingsOf, nameOf, sidesOf } from "./work.js";

const LENGTHS = ["BD", "BH", "BJ", "BE", "CE"];
const OF_POINTS = ["points", "length_tolerance", "angle_tolerance"]; // the allowance for coarse taps goes with them
const USUAL_SCALE = { us: 96 };

let builtFrom;
const basis = () => [known.drawn?.letters, known.drawn?.marking];

function chosenTable() {
  const own = drawingsOf(state.problem).find((table) => nameOf(table) === nameOf(chosen()));
  return own ?? { ...chosen(), scale: USUAL_SCALE[state.problem.units] ?? 100 };
}

/** An empty field is a value that was not measured. What is typed takes over from the photograph. */
function write(values, typed) {
  const table = Object.fromEntries(Object.entries({ ...chosenTable(), ...values }).filter(([, value]) => value !== undefined));
  const { [nameOf(table)]: _, ...tapped } = state.tapped;
  const others = drawingsOf(state.problem).filter((other) => nameOf(other) !== nameOf(table));
  const measured = [...others, table].sort((one, other) => nameOf(one).localeCompare(nameOf(other)));
  edit((problem) => void (problem.measured = measured), { typed }, { tapped });
}

/** The menus of the side and the face, where there is a choice. `made` builds one. */
export function drawingMenus(made) {
  const { words } = known, { side, face } = chosen();
  const sides = sidesOf(state.problem).map((name) => [name, words[name]]);
  const faces = facesOf(state.problem).map((_, n) => [String(n + 1), String(n + 1)]);
  // The drawings of an old file take their side from the menu, so they are given it for good first.
  const choose = (values) => {
    if (state.text === null && state.problem.measured) state.problem.measured = drawingsOf(state.problem);
    change({ ...values, check: state.check === "all" ? "all" : null });
  };
  return [
    ...(sides.length > 1 ? [made("side", sides, side, (value) => choose({ side: value }))] : []),
    ...(faces.length > 1 ? [made("face", faces, String(face), (value) => choose({ face: Number(value) }))] : []),
  ];
}

function drawingFields() {
  const { words } = known, table = chosenTable(), { points = {}, keys = {} } = known.drawn?.letters ?? {};
  const lengthUnits = [];
  const unitOfLength = () => words[chosenTable().scale ? "unit_mm" : "unit_m"];
  function value(key, label, after) {
    const name = `measured[${table.face}].${key}`;
    const box = textBox(table[key], (typed) => {
      write({ [key]: typed }, name);
      $("tapped")?.remove();
      for (const each of lengthUnits) each.textContent = unitOfLength();
    });
    return field(name, { label }, box, after);
  }
  function length(name) {
    lengthUnits.push(unit(unitOfLength()));
    return value(keys[name] ?? name.toLowerCase(), [...name].map((letter) => points[letter] ?? letter).join(""), lengthUnits.at(-1));
  }
  const tapped = state.tapped[nameOf(table)];
  const listed = (id, text, { points }, values) =>
    element("p", { id, class: "hint" }, `${text}: ${Object.keys(points).join(", ")}. `, link(`remove-${id}`, words.remove, () => write(values)));
  return element(
    "fieldset", {},
    element("legend", {}, words.measured),
    ...(tapped ? [listed("tapped", words.tapped, tapped, {})] : []),
    ...(table.points ? [listed("points", words.points, table, Object.fromEntries(OF_POINTS.map((key) => [key])))] : []),
    value("scale", words.scale, unit("")),
    ...LENGTHS.map(length),
    value("slip_angle", words.slip_angle, unit(words.unit_degrees)),
    value("force", words.force, unit(words.unit_force)),
  );
}

/** The tree with a value at the end of these keys, or without one. What is left empty goes, unless it holds a place. */
function withValue(tree, [key, ...deeper], value) {
  if (key === undefined) return value;
  const inner = withValue(tree?.[key], deeper, value);
  const made = /^\d+$/.test(key) ? Array.from(Object.assign([...(tree ?? [])], { [key]: inner }), (item) => item ?? {}) : { ...tree, [key]: inner };
  if (inner === undefined && !Array.isArray(made)) delete made[key];
  return Object.values(made).some((item) => !same(item, {})) ? made : undefined;
}

function answerField([path, name, label, unitName]) {
  const keys = path.split("."), given = keys.reduce((tree, key) => tree?.[key], state.problem.answers);
  const box = textBox(given, (value) => edit((problem) => {
    problem.answers = withValue(problem.answers, keys, value);
    if (!problem.answers) delete problem.answers;
  }, { typed: name }, {}));
  return field(name, { label }, box, unit(unitName));
}

export function showMeasured() {
  const { words } = known, { cannot_measure: reason, answers = [] } = known.drawn?.marking ?? {};
  const chooser = (key, ...choice) => field(`check-${key}`, { label: words[`check_${key}`], kind: "choice" }, menu(...choice));
  builtFrom = basis();
  $("drawing-check").hidden = Boolean(reason);
  $("cannot-measure").textContent = reason ?? "";
  refill($("measured"), ...drawingMenus(chooser), drawingFields());
  const usuallyOpen = Boolean(reason || state.problem.answers);
  const hint = element("p", { class: "hint" }, words.answers_hint);
  refill($("answers"), ...(answers.length ? [fold("group-answers", [words.answers], usuallyOpen, hint, ...answers.map(answerField))] : []));
}

/** The engine knows the letters, and which answers there are to give. */
export function followAnswer() {
  if (state.problem && !same(builtFrom, basis())) showMeasured();
}

/** The error of a measurement names it by its place in a list, and its field by its face. */
export function atItsField(slip) {
  if (!slip?.side) return slip;
  if (nameOf(slip) === nameOf(chosen())) return { ...slip, field: slip.field.replace(/\d+/, slip.face) };
  const { words } = known;
  return { field: null, message: `${words.face} ${slip.face}, ${words[slip.side]}: ${slip.worded}` };
}
