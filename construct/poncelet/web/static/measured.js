// The fields for what a student measured: one table of [measured] a face, of which one is shown.
import { field, menu, textBox, unit } from "./controls.js";
import { $, element, refill } from "./dom.js";
import { facesOf, state, tell } from "./state.js";

const LENGTHS = ["BD", "BH", "BJ", "BE", "CE"];
const USUAL_SCALE = { us: 96 };

let letters = {}; // the problem's own, by ours. Its [measured] is keyed by them

const lettered = (name, renaming = letters) => [...name].map((letter) => renaming[letter] ?? letter).join("");

/** With `rekey`, what has been measured stays with its lines as they take their new names. */
export function useLetters(renaming, rekey) {
  if (JSON.stringify(renaming) === JSON.stringify(letters)) return;
  const renamed = (table, names, spell) => {
    const next = new Map(names.map((name) => [spell(lettered(name)), spell(lettered(name, renaming))]));
    return Object.fromEntries(Object.entries(table).map(([key, value]) => [next.get(key) ?? key, value]));
  };
  if (rekey) {
    state.measured = state.measured.map(({ points, ...table }) => ({
      ...renamed(table, LENGTHS, (name) => name.toLowerCase()),
      ...(points && { points: renamed(points, [..."ABCDEFHJKM"], String) }),
    }));
  }
  letters = renaming;
  showMeasured();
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
      if (lengthUnits.includes(after)) delete table.points; // typed lengths take the place of a picture's
      for (const each of lengthUnits) each.textContent = unitOfLength();
    });
    return field(`measured[${checking.face + 1}].${key}`, { label }, box, after);
  }
  function length(name) {
    lengthUnits.push(unit(unitOfLength()));
    return value(lettered(name).toLowerCase(), lettered(name), lengthUnits.at(-1));
  }
  function chooser(key, options, read) {
    const select = menu(options, String(checking[key]), (chosen) => {
      checking[key] = read(chosen);
      showMeasured();
      tell("checking");
    });
    return field(`check-${key}`, { label: words[`check_${key}`], kind: "choice" }, select);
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
      value("scale", words.scale, unit("")),
      ...LENGTHS.map(length),
      value("slip_angle", words.slip_angle, unit(words.unit_degrees)),
      value("force", words.force, unit(words.unit_force)),
    ),
  );
}
