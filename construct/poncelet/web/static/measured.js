// The fields for what a student measured: one table of [measured] a face, of which one is shown.
import { field, link, menu, textBox, unit } from "./controls.js";
import { $, element, refill } from "./dom.js";
import { facesOf, state, tell } from "./state.js";

const LENGTHS = ["BD", "BH", "BJ", "BE", "CE"];
const USUAL_SCALE = { us: 96 };
const POINTS = [..."ABCDEFHJKM", "E′", "H′", "J′"];

let letters = { points: {}, keys: {} }; // the problem's own letters by ours, and its keys for our lengths

const lettered = (name, { points } = letters) => [...name].map((letter) => points[letter] ?? letter).join("");

/** The tables, if anything has been measured. */
export const measuredIfAny = () => (state.measured.some((table) => table && Object.keys(table).some((key) => key !== "scale")) ? state.measured : undefined);

/** With `rekey`, what has been measured stays with its lines as they take their new names. Says if any did. */
export function useLetters(next, rekey) {
  if (JSON.stringify(next) === JSON.stringify(letters)) return false;
  const keys = new Map(Object.entries(letters.keys).map(([ours, key]) => [key, next.keys[ours]]));
  const names = new Map(POINTS.map((ours) => [lettered(ours), lettered(ours, next)]));
  const renamed = (table, by) => Object.fromEntries(Object.entries(table).map(([key, value]) => [by.get(key) ?? key, value]));
  if (rekey) state.measured = state.measured.map((table) => ({ ...renamed(table, keys), ...(table.points && { points: renamed(table.points, names) }) }));
  letters = next;
  showMeasured();
  return Boolean(rekey && measuredIfAny());
}

/** An empty field is a value that was not measured. */
export function showMeasured() {
  const { problem, words, checking } = state;
  const count = facesOf(problem).length || 1;
  state.measured = Array.from({ length: count }, (_, n) => state.measured[n] ?? { scale: USUAL_SCALE[problem.units] ?? 100 });
  checking.face = Math.min(checking.face, count - 1);
  const table = state.measured[checking.face];

  const lengthUnits = [];
  const unitOfLength = () => words[table.scale ? "unit_mm" : "unit_m"];
  function value(key, label, after) {
    const box = textBox(table[key], (text) => {
      if (text) table[key] = text;
      else delete table[key];
      for (const each of lengthUnits) each.textContent = unitOfLength();
    });
    return field(`measured[${checking.face + 1}].${key}`, { label }, box, after);
  }
  function length(name) {
    lengthUnits.push(unit(unitOfLength()));
    return value(letters.keys[name] ?? name, lettered(name), lengthUnits.at(-1));
  }
  function chooser(key, options, read) {
    const select = menu(options, String(checking[key]), (chosen) => {
      checking[key] = read(chosen);
      showMeasured();
      tell("checking");
    });
    return field(`check-${key}`, { label: words[`check_${key}`], kind: "choice" }, select);
  }

  function points() {
    const remove = link("remove-points", words.remove, () => {
      // The allowance for coarse taps goes with them.
      for (const key of ["points", "length_tolerance", "angle_tolerance"]) delete table[key];
      showMeasured();
    });
    return element("p", { class: "hint" }, `${words.points}: ${Object.keys(table.points).join(", ")}. `, remove);
  }

  const sides = ["active", "passive"].map((side) => [side, words[side]]);
  const faces = state.measured.map((_, n) => [String(n), `${words.face} ${n + 1}`]);
  refill(
    $("measured"),
    ...(problem.side === "both" ? [chooser("side", sides, String)] : []),
    ...(count > 1 ? [chooser("face", faces, Number)] : []),
    element(
      "fieldset", {},
      element("legend", {}, words.measured),
      ...(table.points ? [points()] : []),
      value("scale", words.scale, unit("")),
      ...LENGTHS.map(length),
      value("slip_angle", words.slip_angle, unit(words.unit_degrees)),
      value("force", words.force, unit(words.unit_force)),
    ),
  );
}
