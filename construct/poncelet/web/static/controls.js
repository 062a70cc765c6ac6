// The pieces that the form is built of. None knows what its value means.
import { element } from "./dom.js";
import { known } from "./state.js";

const LONGEST_NUMBER = 10; // characters; a longer one comes of a conversion, and is shown rounded but kept whole

function shown(value) {
  if (typeof value !== "number") return value ?? "";
  const number = String(value).length > LONGEST_NUMBER ? Number(value.toPrecision(6)) : value;
  return String(number).replace(".", known.words.decimal_mark);
}

/** A number as the page's language writes it is that number. The engine reads whatever else is typed. */
export function read(text) {
  const pointed = text.replace(known.words.decimal_mark, ".");
  return /^-?\d{1,12}(\.\d*)?$/.test(pointed) ? Number(pointed) : text || undefined;
}

/** `take` gets the value, or undefined for none. Quotes around a value are the file's, and are dropped. */
export function textBox(value, take, { verbatim = false, placeholder } = {}) {
  const box = element("input", { type: "text", autocomplete: "off", value: shown(value), placeholder: shown(placeholder) });
  box.addEventListener("input", () => {
    take(verbatim ? box.value || undefined : read(box.value.trim().replace(/^"(.+)"$/, "$1")));
  });
  return box;
}

export function showIn(box, value) {
  box.value = shown(value);
}

/** A value that is not among the `options` is added to them, so that it can stay. */
export function menu(options, value, take) {
  const all = options.some(([option]) => option === value) ? options : [...options, [value, value]];
  const select = element("select", { change: () => take(select.value) }, ...all.map(([value, text]) => element("option", { value }, text)));
  select.value = value;
  return select;
}

export const link = (id, text, click) => element("button", { type: "button", class: "link", id, click }, text);
export const unit = (text) => element("span", { class: "unit" }, text);

export function symbol(runs = []) {
  const run = ({ text, italic, subscript }) => element(subscript ? "sub" : "span", italic ? { class: "italic" } : {}, text);
  return element("span", { class: "symbol" }, ...runs.map(run));
}

/** A labelled control, with a place for its error. `name` is the key by which the server blames it. */
export function field(name, { label, symbol: runs, kind = "" }, control, ...after) {
  control.id = control.name = name;
  control.setAttribute("aria-describedby", `${name}-error`);
  const error = element("p", { class: "error", id: `${name}-error`, role: "alert" });
  const caption = element("label", { for: name }, element("span", {}, label), symbol(runs));
  return element("div", { class: "field", "data-kind": kind }, caption, control, ...after, error);
}

const opened = new Map(); // the folds that the user has opened or shut

export function fold(id, heading, usuallyOpen, ...children) {
  const summary = element("summary", { click: () => opened.set(id, !details.open) }, ...heading);
  const details = element("details", { id }, summary, ...children);
  details.open = opened.get(id) ?? usuallyOpen;
  return details;
}

export const forgetFolds = () => opened.clear();
