// Where in the problem each group of the form keeps its values, and how its tables are added and removed.
import { facesOf } from "./state.js";

const FACE_KEYS = ["height", "batter", "back_angle"];

/** Each with the name by which the server knows it. One that is absent joins the problem when it is written to. */
export function tablesOf(problem, { path, optional }) {
  if (path === "") return [{ table: problem, name: "" }];
  const tables = path === "wall.face" ? facesOf(problem) : [problem[path] ?? []].flat();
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
  } else if (tables.length) problem[path] = item ? tables : tables[0];
  else delete problem[path];
}

const present = (problem, group) => tablesOf(problem, group).map(({ table }) => table);

export function addTable(problem, group, start) {
  const tables = present(problem, group);
  let added = { ...start };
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
  store(problem, group, tables);
}
