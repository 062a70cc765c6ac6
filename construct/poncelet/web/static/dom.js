export const $ = (id) => document.getElementById(id);

/** An element. Text is only ever added as text. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") made.addEventListener(name, value);
    else made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/** Replace an element's children, and keep the keyboard on the control that it was on. */
export function refill(parent, ...children) {
  const { id, selectionStart, selectionEnd } = parent.contains(document.activeElement) ? document.activeElement : {};
  parent.replaceChildren(...children);
  $(id)?.focus({ preventScroll: true });
  if (Number.isInteger(selectionStart)) $(id)?.setSelectionRange?.(selectionStart, selectionEnd);
}

export const wordsOf = (error) => error?.worded ?? error?.message;

/** Show a message at the field that it names, or else in `fallback`. Without one, clear them all. */
export function showError(error, form, fallback) {
  for (const place of [fallback, ...$("input").querySelectorAll(".field .error")]) place.textContent = "";
  for (const input of $("input").querySelectorAll("[aria-invalid]")) input.removeAttribute("aria-invalid");
  if (!error) return;
  const key = (name) => (name ?? "").toLowerCase().replaceAll("[1]", "").replace("wall.face.", "wall.");
  const input = !form.hidden && [...form.elements].find(({ name }) => name && key(name) === key(error.field));
  if (input) input.setAttribute("aria-invalid", "true");
  for (let fold = input && input.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  // Whoever edits the text knows its keys; the others know the fields' labels.
  const text = $("editor").hidden ? wordsOf(error) : error.message;
  (input ? input.parentElement.querySelector(".error") : fallback).textContent = text;
}
