// The form, built from the server's table of it. It writes only what is touched; the server alone says what is valid.
import { field, fold, link, menu, showIn, textBox, unit } from "./controls.js";
import { $, element } from "./dom.js";
import { edit, state, tell } from "./state.js";
import { addTable, removeTable, tablesOf } from "./tables.js";

const has = (table, keys) => keys.some((key) => key in table);
const isShown = ({ key, when, unless }, table) => key in table || (!has(table, unless) && (!when.length || has(table, when)));

/** A change of one value. The form is not built again, so typing goes on undisturbed. */
const typed = (change) => edit(change, "form");

let sliders = []; // each with how to find its value in a problem

/** Once the server has read "2H:1V", the slider can stand at it. */
export function placeSliders(problem) {
  for (const { slider, find } of sliders) {
    const value = find(problem);
    if (typeof value === "number" && slider !== document.activeElement) slider.value = value;
  }
}

function rowOf(row, { table, name: tableName, attach }, find) {
  const nameOf = (key) => (tableName ? `${tableName}.${key}` : key);
  const name = nameOf(row.key);
  const value = table[row.key];

  function write(value) {
    typed(() => {
      attach?.();
      if (value === undefined && !row.required) return delete table[row.key];
      table[row.key] = value ?? ""; // emptied, a required key stays, and with it its row
      for (const key of row.clears) {
        delete table[key];
        const rival = $(nameOf(key));
        rival.value = rival.options?.[0].value ?? "";
      }
    });
  }

  if (row.kind === "units") return field(name, row, menu(row.options, value ?? row.options[0][0], (units) => tell("units", units)));
  if (row.kind === "choice") return field(name, row, choice(row, value, write));
  if (row.kind === "text") return field(name, row, textBox(value, write, { verbatim: true }));
  if (row.kind === "lines") {
    const box = element("textarea", { rows: 3, input: () => write(box.value || undefined) });
    box.value = value ?? "";
    return field(name, row, box);
  }
  if (row.kind === "flag") {
    const box = element("input", { type: "checkbox", change: () => write(box.checked) });
    box.checked = value ?? row.default;
    return field(name, row, box);
  }
  if (row.kind === "points" || Array.isArray(value)) {
    return pairs(row, name, value ?? [], (rows) => {
      attach?.();
      if (rows.length) table[row.key] = rows;
      else delete table[row.key];
    });
  }
  if (typeof value === "object") return bedded(row, name, value);
  return number(row, name, value, write, find);
}

function choice({ options }, value, write) {
  const [[usual]] = options;
  // A table of the author's own letters is one more choice.
  const own = typeof value === "object" && Object.entries(value).map((pair) => pair.join("=")).join(", ");
  return menu(options, own || (value ?? usual), (chosen) => {
    if (chosen === own) write(value);
    else write(chosen === usual ? undefined : chosen);
  });
}

function number(row, name, value, write, find) {
  const box = textBox(value ?? (row.slider && row.default), write, { placeholder: row.required ? "" : (row.default ?? state.words[row.empty]) });
  if (!row.slider) return field(name, row, box, unit(row.unit));
  const [min, max, step] = row.slider;
  const slider = element("input", { type: "range", id: `${name}-slider`, min, max, step, "aria-label": row.label });
  slider.value = value ?? row.default ?? 0;
  slider.addEventListener("input", () => {
    showIn(box, slider.valueAsNumber);
    write(slider.valueAsNumber);
  });
  sliders.push({ slider, find: (problem) => find(problem)?.[row.key] ?? row.default });
  return field(name, row, box, unit(row.unit), slider);
}

/** A strength along and across a bedding. */
function bedded(row, name, value) {
  const { words } = state;
  const part = (key, unitName, empty) => {
    const box = textBox(value[key], (text) => typed(() => (value[key] = text ?? empty)), { placeholder: empty });
    return field(`${name}.${key}`, { ...row, label: words[key], symbol: empty === 0 ? [] : row.symbol }, box, unit(unitName));
  };
  const parts = [part("along", row.unit, ""), part("across", row.unit, ""), part("bedding", words.unit_degrees, 0)];
  return element("div", { class: "parts", role: "group", "aria-label": row.label }, element("p", {}, row.label), ...parts);
}

/** The corners of the ground, or a strength at each of several angles. */
function pairs(row, name, rows, store) {
  const { words } = state;
  const isGround = row.kind === "points";
  const headings = isGround ? [`x, ${words.unit_m}`, `y, ${words.unit_m}`] : [`${words.plane}, ${words.unit_degrees}`, `${row.symbol.map(({ text }) => text).join("")}, ${row.unit}`];
  const line = (pair, n) => {
    const id = `${name}[${n + 1}]`;
    const [first, second] = [0, 1].map((axis) => {
      const box = textBox(pair[axis], (text) => typed(() => (pair[axis] = text ?? "")));
      box.setAttribute("aria-label", `${row.label} ${n + 1}: ${headings[axis]}`);
      return box;
    });
    second.id = `${id}-second`;
    const remove = link(`remove-${id}`, words.remove, () => edit(() => store(rows.filter((other) => other !== pair))));
    return field(id, { label: String(n + 1), kind: "pair" }, first, second, remove);
  };
  const add = link(`add-${name}`, isGround ? words.add_corner : words.add_point, () => {
    const [x, y] = rows.at(-1) ?? [0, 0];
    const next = Number(String(x).replace(",", ".")) + 2;
    edit(() => store([...rows, [Number.isFinite(next) ? next : "", y]]));
  });
  const head = element("div", { class: "field unit", "data-kind": "pair" }, ...["", ...headings].map((text) => element("span", {}, text)));
  return element(
    "div", { class: "parts" },
    ...(rows.length ? [element("p", {}, row.label), head, ...rows.map(line)] : []),
    ...(rows.length && isGround ? [element("p", { class: "hint" }, words.profile_hint)] : []),
    add,
  );
}

function groupOf(group) {
  const { problem, words } = state;
  const places = tablesOf(problem, group);
  const numbered = places.length > 1 || (group.item && group.optional);

  function tableOf(place, n) {
    const find = (other) => tablesOf(other, group)[n]?.table;
    const isInnerLayer = (row) => row.key === "thickness" && n < places.length - 1;
    const rows = group.rows.filter((row) => isShown(row, place.table) || isInnerLayer(row));
    const built = (more) => rows.filter((row) => row.more === more).map((row) => rowOf(row, place, find));
    const given = rows.some((row) => row.more && row.kind !== "text" && row.key in place.table);
    const more = built(true);
    const fields = [...built(false), ...(more.length ? [fold(`more-${group.name}-${n + 1}`, [words.more], given, ...more)] : [])];
    const remove = link(`remove-${group.item || group.name}-${n + 1}`, words.remove, () => {
      if (group.item === "face") state.measured.splice(n, 1);
      edit(() => removeTable(problem, group, n));
    });
    if (!numbered) return group.optional ? [...fields, remove] : fields;
    const legend = [`${words[group.item]} ${n + 1}`, place.table.name].filter(Boolean).join(": ");
    return [element("fieldset", {}, element("legend", {}, element("span", {}, legend), remove), ...fields)];
  }

  const add = ([word, start]) => link(word.replace("_", "-"), words[word], () => edit(() => addTable(problem, group, start)));
  const adders = group.item || !places.length ? Object.entries(group.starts).map(add) : [];
  const inUse = group.optional && places.length > 0;
  const heading = [words[group.name], ...(inUse ? [element("span", { class: "count" }, group.item ? String(places.length) : "✓")] : [])];
  const links = adders.length ? [element("p", { class: "links" }, ...adders)] : [];
  return fold(`group-${group.name}`, heading, !group.folded || inUse, ...places.flatMap(tableOf), ...links);
}

export function problemFields(groups) {
  sliders = [];
  const kind = state.problem.silo ? "silo" : "wall";
  const hint = (word) => element("p", { class: "hint" }, state.words[word]);
  return [...groups.filter(({ serves }) => serves.includes(kind)).map(groupOf), hint("typing_hint"), hint("more_in_text")];
}
