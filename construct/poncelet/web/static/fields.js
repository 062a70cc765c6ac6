// The form, built from the server's table of it. It writes only what is touched; the server alone says what is valid.
import { restate, settled } from "./asking.js";
import { field, fold, link, menu, read, showIn, textBox, unit } from "./controls.js";
import { $, element, showError } from "./dom.js";
import { sketchOf } from "./section.js";
import { edit, facesOf, known, state } from "./state.js";
import { addTable, giveOutline, removeTable, tablesOf } from "./tables.js";

const OF_THE_SECTION = /^(stability|foundation)/;
const WITH_THE_SECTION = ["stability", "thrust", "task", "assignment"];

const has = (table, keys) => keys.some((key) => key in table);
const isShown = ({ key, when, unless }, table) => key in table || (!has(table, unless) && (!when.length || has(table, when)));

/** What changes the section brings up a figure that shows it. */
function editAt(name, mutate, options) {
  const isUnseen = OF_THE_SECTION.test(name) && !WITH_THE_SECTION.includes(state.figure ?? known.drawn?.figure);
  edit((problem) => void mutate(problem), options, { check: null, ...(isUnseen && { figure: "stability", step: null }) });
}

/** A change of one value. The form is not built again, so typing goes on undisturbed. */
const typed = (name, mutate) => editAt(name, mutate, { typed: name });

async function restated(into) {
  const error = await restate(into);
  if (error) showError(error, $("fields"), $("error"));
}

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
    typed(name, () => {
      attach?.();
      if (value === undefined && !row.required) return delete table[row.key];
      table[row.key] = value ?? ""; // emptied, a required key stays, and with it its row
      for (const key of row.clears) {
        delete table[key];
        const rival = $(nameOf(key));
        if (rival) rival.value = rival.options?.[0].value ?? "";
      }
    });
  }

  if (name === "units") return field(name, row, choice(row, value, (units = "si") => restated({ units })));
  if (name === "drawing.letters") return field(name, row, choice(row, value, (letters = row.default) => restated({ letters })));
  if (row.kind === "flag" && row.settles) return field(name, { ...row, kind: "choice" }, yesOrNo(value, write));
  if (row.kind === "lengths") return field(name, { ...row, kind: "text", label: `${row.label}, ${row.unit}` }, list(value, write));
  if (row.kind === "point") return place(row, name, (table[row.key] ??= ["", ""]));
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

/** For a key of which saying nothing is not the same as saying no. */
function yesOrNo(value, write) {
  const options = ["unsaid", "true", "false"].map((name) => [name, known.words[`flag_${name}`]]);
  return menu(options, String(value ?? "unsaid"), (chosen) => write(chosen === "unsaid" ? undefined : chosen === "true"));
}

function list(values = [], write) {
  const shown = values.map((value) => String(value).replace(".", known.words.decimal_mark)).join("; ");
  const parted = (text) => text.split(known.words.decimal_mark === "," ? /;|,\s/ : /[;,]/).map((part) => read(part.trim()));
  const take = (text) => write(text && parted(text).filter((value) => value !== undefined));
  return textBox(shown, take, { verbatim: true, placeholder: "1; 2" });
}

function place(row, name, pair) {
  const part = (letter, axis) => {
    const id = axis ? `${name}-second` : name;
    return field(id, { label: `${row.label}, ${letter}` }, textBox(pair[axis], (value) => typed(id, () => (pair[axis] = value ?? ""))), unit(row.unit));
  };
  return element("div", {}, ...["x", "y"].map(part));
}

function number(row, name, value, write, find) {
  const box = textBox(value ?? (row.slider && row.default), write, { placeholder: row.required ? "" : (row.default ?? known.words[row.empty]) });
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
  const { words } = known;
  const part = (key, unitName, empty) => {
    const box = textBox(value[key], (text) => typed(`${name}.${key}`, () => (value[key] = text ?? empty)), { placeholder: empty });
    return field(`${name}.${key}`, { ...row, label: words[key], symbol: empty === 0 ? [] : row.symbol }, box, unit(unitName));
  };
  const parts = [part("along", row.unit, ""), part("across", row.unit, ""), part("bedding", words.unit_degrees, 0)];
  return element("div", { class: "parts", role: "group", "aria-label": row.label }, element("p", {}, row.label), ...parts);
}

/** The corners of the ground or of the section, or a strength at each of several angles. */
function pairs(row, name, rows, store) {
  const { words } = known;
  const isPlaces = row.kind === "points", isOutline = row.key === "outline";
  const sketch = element("div", { class: "sketch" }, ...(isOutline ? [sketchOf(rows)] : []));
  const headings = isPlaces ? [`x, ${words.unit_m}`, `y, ${words.unit_m}`] : [`${words.plane}, ${words.unit_degrees}`, `${row.symbol.map(({ text }) => text).join("")}, ${row.unit}`];
  const line = (pair, n) => {
    const id = `${name}[${n + 1}]`;
    const [first, second] = [0, 1].map((axis) => {
      const box = textBox(pair[axis], (value) => {
        typed(`${id} ${axis}`, () => (pair[axis] = value ?? ""));
        if (isOutline) sketch.replaceChildren(sketchOf(rows));
      });
      box.setAttribute("aria-label", `${row.label} ${n + 1}: ${headings[axis]}`);
      return box;
    });
    second.id = `${id}-second`;
    const remove = link(`remove-${id}`, words.remove, () => editAt(name, () => store(rows.toSpliced(n, 1))));
    // A section's new corner goes halfway to the next, where it changes nothing until it is moved.
    const halfway = () => pair.map((value, axis) => Number(((value + rows[(n + 1) % rows.length][axis]) / 2).toFixed(4)) || 0);
    const insert = link(`insert-${id}`, "+", () => editAt(name, () => store(rows.toSpliced(n + 1, 0, halfway()))));
    insert.ariaLabel = insert.title = words.insert_corner;
    return field(id, { label: String(n + 1), kind: "pair" }, first, second, element("span", { class: "links" }, remove, isOutline ? insert : ""));
  };
  const add = link(`add-${name}`, isPlaces ? words.add_corner : words.add_point, () => {
    const [x, y] = rows.at(-1) ?? [0, 0];
    editAt(name, () => store([...rows, [typeof x === "number" ? x + 2 : "", y]]));
  });
  const head = element("div", { class: "field unit", "data-kind": "pair" }, ...["", ...headings].map((text) => element("span", {}, text)));
  return element(
    "div", { class: "parts" },
    ...(rows.length ? [element("p", {}, row.label), head, ...rows.map(line)] : []),
    sketch,
    ...(rows.length && isPlaces ? [element("p", { class: "hint" }, words[`${row.key}_hint`])] : []),
    isOutline ? "" : add,
  );
}

async function outline(group) {
  const { section, problem } = await settled(), { clears, unless } = group.rows.find(({ key }) => key === "outline");
  if (!section) return;
  const height = Number(facesOf(problem).reduce((sum, face) => sum + Number.parseFloat(face.height), 0).toFixed(4));
  editAt("stability", (own) => giveOutline(own, section, height, [...clears, ...unless]));
}

function groupOf(group) {
  const { problem } = state, { words } = known;
  const isFixed = group.path === "wall.face" && problem.stability?.outline; // the outline gives the back
  const places = tablesOf(problem, group);
  const numbered = places.length > 1 || (group.item && group.optional);

  function tableOf(place, n) {
    const find = (other) => tablesOf(other, group)[n]?.table;
    const isInnerLayer = (row) => row.key === "thickness" && n < places.length - 1;
    const rows = group.rows.filter((row) => (isShown(row, place.table) || isInnerLayer(row)) && !(isFixed && row.key !== "height" && !(row.key in place.table)));
    const built = (more) => rows.filter((row) => row.more === more).map((row) => rowOf(row, place, find));
    const given = rows.some((row) => row.more && row.kind !== "text" && row.key in place.table);
    const more = built(true);
    const fields = [...built(false), ...(more.length ? [fold(`more-${group.name}-${n + 1}`, [words.more], given, ...more)] : [])];
    const remove = link(`remove-${group.item || group.name}-${n + 1}`, words.remove, () => edit(() => removeTable(problem, group, n), {}, { check: null, tapped: {} }));
    if (group.path === "stability" && !place.table.outline) fields.unshift(link("give-outline", words.give_outline, () => outline(group)));
    if (!numbered) return group.optional ? [...fields, remove] : fields;
    const legend = [`${words[group.item]} ${n + 1}`, place.table.name].filter(Boolean).join(": ");
    return [element("fieldset", {}, element("legend", {}, element("span", {}, legend), remove), ...fields)];
  }

  const add = ([word, start]) => link(word.replace("_", "-"), words[word], () => editAt(group.path, () => addTable(problem, group, start)));
  const adders = (group.item && !isFixed) || !places.length ? Object.entries(group.starts).map(add) : [];
  const inUse = group.optional && places.length > 0;
  const heading = [words[group.name], ...(inUse ? [element("span", { class: "count" }, group.item ? String(places.length) : "✓")] : [])];
  const links = adders.length ? [element("p", { class: "links" }, ...adders)] : [];
  return fold(`group-${group.name}`, heading, !group.folded || inUse, ...places.flatMap(tableOf), ...links);
}

export function problemFields(groups) {
  sliders = [];
  const kinds = state.problem.silo ? ["silo"] : ["wall", state.problem.stability && "section"];
  const hint = (word) => element("p", { class: "hint" }, known.words[word]);
  return [...groups.filter(({ serves }) => serves.some((kind) => kinds.includes(kind))).map(groupOf), hint("typing_hint"), hint("more_in_text")];
}
