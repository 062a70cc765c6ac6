// Tables of what the server has already worked out and put into words.
import { element } from "./dom.js";

function table(headings, rows, kind) {
  const head = element("tr", {}, element("td"), ...headings.map((text) => element("th", { scope: "col" }, text)), element("td"));
  const body = rows.map(({ label, values, unit, passed }) =>
    element(
      "tr",
      passed === false ? { class: "failed" } : {},
      element("th", { scope: "row" }, label),
      ...values.map((value) => element("td", {}, value)),
      element("td", { class: "unit" }, unit),
    ),
  );
  return element("table", { class: kind }, element("thead", {}, head), element("tbody", {}, ...body));
}

function checks(rows) {
  const item = ({ label, comparison, verdict, passed }) =>
    element("li", passed ? {} : { class: "failed" }, `${label}: `, element("b", {}, verdict), element("span", {}, comparison));
  return element("ul", { class: "checks" }, ...rows.map(item));
}

export function summaryOf({ summary, warnings, refusal }) {
  if (refusal) return [element("p", { class: "warning" }, refusal.worded)]; // a task, which is drawn without an answer
  const { sides, rows, cell, stability } = summary;
  return [
    table(sides, rows, "results"),
    ...(cell ? [table(cell.headings, cell.rows, "cell")] : []),
    checks(summary.checks),
    ...(stability ? [table([stability.heading], stability.rows, "stability"), checks(stability.verdicts)] : []),
    ...warnings.map((text) => element("p", { class: "warning" }, text)),
  ];
}

export function verdictOf({ passed, advice, rows }, words) {
  const lines = rows.map(({ cells: [name, measured, expected, tolerance, unit, outcome], passed }) => (
    { label: passed ? name : `${name}: ${outcome}`, values: [measured, `${expected} ${tolerance}`], unit, passed }
  ));
  return [
    element("h2", {}, words.pane_check),
    element("p", { class: passed ? "advice" : "advice failed" }, advice),
    table([words.measured, words.expected], lines, "measured"),
  ];
}
