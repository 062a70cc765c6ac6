// The sliders and fields. They edit the problem's table in place; the server alone says what is valid.
import { element } from "./dom.js";

// A slider's range is a convenience, not a limit: the field beside it takes any value.
const KINDS = {
  height: [0.5, 15, 0.1, "m"], batter: [-30, 45, 0.5, "degrees"], wall_friction: [0, 40, 0.5, "degrees"],
  slope: [-40, 40, 0.5, "degrees"], surcharge: [0, 100, 1, "kpa"], unit_weight: [10, 25, 0.1, "weight_value"],
  friction: [0, 50, 0.5, "degrees"], width: [0.5, 20, 0.1, "m"], length: [0.5, 30, 0.1, "m"], depth: [1, 60, 0.5, "m"],
};
const RANGES_IN = {
  us: { height: [2, 50, 0.5], surcharge: [0, 2000, 10], unit_weight: [60, 160, 1], width: [2, 60, 0.5], length: [2, 100, 0.5], depth: [3, 200, 1] },
  tonne: { surcharge: [0, 10, 0.1], unit_weight: [1, 2.5, 0.01] },
};
const MEASURED = { BD: "length", BH: "length", BJ: "length", BE: "length", CE: "length", slip_angle: "degrees", force: "force" };

export const facesOf = ({ wall }) => (wall ? [wall.face ?? wall].flat() : []);

function row(name, label, control, ...after) {
  control.id = control.name = name;
  control.setAttribute("aria-describedby", `${name}-error`);
  const error = element("p", { class: "error", id: `${name}-error`, role: "alert" });
  return element("div", { class: "field" }, element("label", { for: name }, label), control, ...after, error);
}

const textBox = (value) => element("input", { type: "text", autocomplete: "off", value });
const group = (legend, ...rows) => element("fieldset", {}, element("legend", {}, ...legend), ...rows.flat());

export function problemFields(problem, words, changed, rebuilt) {
  const shown = (value) => String(value).replace(".", words.decimal_mark);
  const slidable = (value) => Number(String(value).replace(",", "."));

  function number(table, key, path, kind = key) {
    if (typeof table[key] === "object") return []; // a hodograph, which is edited as text
    const [min, max, step] = RANGES_IN[problem.units]?.[kind] ?? KINDS[kind];
    const unit = KINDS[kind][3];
    const box = textBox(shown(table[key] ?? 0));
    const slider = element("input", { type: "range", id: `${path}.${key}-slider`, min, max, step, "aria-label": words[kind] });
    slider.value = slidable(table[key] ?? 0);
    slider.addEventListener("input", () => {
      box.value = shown((table[key] = slider.valueAsNumber));
      changed();
    });
    box.addEventListener("input", () => {
      if (Number.isFinite(slidable((table[key] = box.value)))) slider.value = slidable(box.value);
      changed();
    });
    return row(`${path}.${key}`, words[kind], box, element("span", { class: "unit" }, words[`unit_${unit}`]), slider);
  }

  function withFaces(faces) {
    const { height, batter, face, ...rest } = problem.wall;
    problem.wall = faces.length > 1 ? { ...rest, face: faces } : { ...rest, ...faces[0] };
    rebuilt();
  }

  function wall() {
    const faces = facesOf(problem);
    const copies = () => faces.map(({ height, batter = 0 }) => ({ height, batter }));
    const link = (id, word, click) => element("button", { type: "button", id, click }, words[word]);
    const sides = ["active", "passive", "both"].map((side) => element("option", { value: side }, words[side]));
    const side = element("select", { change: () => ((problem.side = side.value), changed()) }, ...sides);
    side.value = problem.side ?? "active";
    const sizes = (face, path) => [number(face, "height", path), number(face, "batter", path)];
    const add = link("add-face", "add_face", () => withFaces([...copies(), { height: problem.units === "us" ? 6 : 2, batter: 0 }]));
    const broken = faces.map((face, n) =>
      group(
        [`${words.face} ${n + 1}`, link(`remove-face-${n + 1}`, "remove", () => withFaces(copies().filter((_, other) => other !== n)))],
        ...sizes(face, `wall.face[${n + 1}]`),
      ),
    );
    const own = faces.length > 1 ? [] : sizes(faces[0], "wall");
    const ground = (problem.ground ??= {});
    return [
      group([words.wall, add], row("side", words.side, side), ...own, number(problem.wall, "friction", "wall", "wall_friction")),
      ...(faces.length > 1 ? broken : []),
      group([words.ground], number(ground, "slope", "ground"), number(ground, "surcharge", "ground")),
    ];
  }

  function silo() {
    const keys = ["width", problem.silo.shape === "rectangle" ? "length" : "batter", "depth", "wall_friction", "surcharge"];
    return [group([words.silo], ...keys.map((key) => number(problem.silo, key, "silo")))];
  }

  const layers = [problem.soil].flat();
  const soils = layers.map((soil, n) =>
    group(
      [soil.name ?? (layers.length > 1 ? `${words.soil} ${n + 1}` : words.soil)],
      ...["unit_weight", "friction"].map((key) => number(soil, key, layers.length > 1 ? `soil[${n + 1}]` : "soil")),
    ),
  );
  return [...(problem.silo ? silo() : wall()), ...soils, element("p", { class: "hint" }, words.more_in_text)];
}

/** One table of `measured` a face. An empty field is a value that was not measured. */
export function measuredFields(measured, words) {
  return measured.map((table, n) => {
    const lengthUnits = [];
    const unitOfLength = () => words[table.scale ? "unit_mm" : "unit_m"];
    function field(name, kind) {
      const key = name.toLowerCase();
      const box = textBox(table[key] ?? "");
      const unit = element("span", { class: "unit" }, kind === "length" ? unitOfLength() : (words[`unit_${kind}`] ?? ""));
      if (kind === "length") lengthUnits.push(unit);
      box.addEventListener("input", () => {
        if (box.value.trim()) table[key] = box.value;
        else delete table[key];
        for (const each of lengthUnits) each.textContent = unitOfLength();
      });
      return row(`measured[${n + 1}].${key}`, words[name] ?? name, box, unit);
    }
    const legend = measured.length > 1 ? `${words.face} ${n + 1}` : words.measured;
    return group([legend], field("scale"), ...Object.entries(MEASURED).map(([name, kind]) => field(name, kind)));
  });
}
