// Where in the problem each group of the form keeps its values, and how its tables are added and removed.
import { facesOf } from "./state.js";
import { drawingsOf } from "./work.js";

const FACE_KEYS = ["height", "batter", "back_angle"];

const holderOf = (problem, path) => (path.includes(".") ? problem[path.split(".")[0]] : problem);
const keyOf = (path) => path.split(".").at(-1);

/** Each with the name by which the server knows it. One that is absent joins the problem when it is written to. */
export function tablesOf(problem, { path, optional }) {
  if (path === "") return [{ table: problem, name: "" }];
  const tables = path === "wall.face" ? facesOf(problem) : [holderOf(problem, path)?.[keyOf(path)] ?? []].flat();
  if (!tables.length && !optional) {
    const table = {};
    return [{ table, name: path, attach: () => (problem[path] = table) }];
  }
  const alone = path === "wall.face" ? "wall" : path;
  return tables.map((table, n) => ({ table, name: tables.length > 1 ? `${path}[${n + 1}]` : alone }));
}

function store(problem, { path, item }, tables) {
  if (path === "wall.face") {
    const faces = tables.map((face) => Object.fromEntries(Object.entries(face).filter(([key]) => FACE_KEYS.includes(key))));
    for (const key of [...FACE_KEYS, "face"]) delete problem.wall[key];
    Object.assign(problem.wall, faces.length > 1 ? { face: faces } : faces[0]);
  } else if (tables.length) holderOf(problem, path)[keyOf(path)] = item ? tables : tables[0];
  else delete holderOf(problem, path)[keyOf(path)];
  if (!problem.stability) delete problem.foundation;
}

const present = (problem, group) => tablesOf(problem, group).map(({ table }) => table);

export function addTable(problem, group, start) {
  const tables = present(problem, group);
  let added = structuredClone(start);
  if (group.path === "soil") {
    // The last layer is endless. It gets an end, and the new one begins as the same soil.
    const last = tables.at(-1);
    last.thickness ??= start.thickness;
    const { name, thickness, dip, ...strength } = last;
    added = structuredClone(strength);
  }
  store(problem, group, [...tables, added]);
}

export function removeTable(problem, group, index) {
  const tables = present(problem, group);
  const [removed] = tables.splice(index, 1);
  if (group.path === "soil" && index === tables.length && !("thickness" in removed)) delete tables.at(-1).thickness;
  if (group.path === "wall.face" && problem.measured) {
    const kept = drawingsOf(problem).filter(({ face }) => face !== index + 1);
    problem.measured = kept.map((table) => ({ ...table, face: table.face - (table.face > index) }));
  }
  store(problem, group, tables);
}

/** The section by its corners, in place of its sizes and of the back's faces. */
export function giveOutline(problem, corners, height, replaced) {
  for (const key of replaced) delete problem.stability[key];
  problem.stability.outline = structuredClone(corners);
  store(problem, { path: "wall.face" }, [{ height }]);
}
