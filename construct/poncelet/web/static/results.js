// Tables of what the server has already worked out and put into words.
import { fold } from "./controls.js";
import { element, wordsOf } from "./dom.js";
import { known } from "./state.js";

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
  return element("table", { class: kind }, element("thead", {}, headings.length ? head : ""), element("tbody", {}, ...body));
}

function checks(rows) {
  const item = ({ label, comparison, verdict, passed }) =>
    element("li", passed ? {} : { class: "failed" }, `${label}: `, element("b", {}, verdict), element("span", {}, comparison));
  return element("ul", { class: "checks" }, ...rows.map(item));
}

const warning = (text) => element("p", { class: "warning" }, text);

const remarksOf = ({ remarks = [] }) => remarks.map((text) => element("p", { class: "hint" }, text));

function tablesOf(summary) {
  const { sides, rows, cell, stability } = summary;
  return [
    table(sides, rows, "results"),
    ...remarksOf(summary),
    ...(cell ? [table(cell.headings, cell.rows, "cell")] : []),
    checks(summary.checks),
    ...(stability ? [table([stability.heading], stability.rows, "stability"), ...remarksOf(stability)] : []),
  ];
}

/** Each case in turn, with its checks, and its results folded away. The column is too narrow to set them side by side. */
function casesOf({ overview, cases }) {
  const one = (summary, n) => {
    const rows = overview.rows.map(([label, { [n]: { text, governs, passed } }]) => ({ label, values: [governs ? `* ${text}` : text], unit: "", passed }));
    return [element("h3", {}, summary.title), table([], rows, "case"), fold(`case-${n + 1}`, [known.words.results], false, ...tablesOf(summary))];
  };
  return [...cases.flatMap(one), element("p", { class: "hint" }, overview.legend)];
}

/** A problem with an error has no results. Those of the last one that had none would pass for its own. */
export function summaryOf(answer) {
  const { error, refusal, summary, outcome, warnings, awaits_opinion, no_opinion } = answer, { words } = known;
  if (!summary) return [warning(`${words.no_results} ${wordsOf(error ?? refusal)}`)];
  const verdicts = summary.stability && !summary.overview ? [checks(summary.stability.verdicts.slice(0, -1))] : [];
  return [
    ...(outcome ? [element("p", { class: `advice ${kindOf(answer)}` }, outcome.text)] : []),
    ...(awaits_opinion ? [element("p", { id: "opinion", class: "warning" }, words.awaits_opinion)] : []),
    ...(no_opinion ? [warning(`${words.no_opinion} ${wordsOf(no_opinion)}`)] : []),
    ...(summary.overview ? casesOf(summary) : [...verdicts, ...tablesOf(summary)]),
    ...warnings.map(warning),
  ];
}

/** A pass is not shown as one while a second opinion is wanting. */
const kindOf = ({ outcome, awaits_opinion, no_opinion }) => (outcome.kind === "passed" && (awaits_opinion || no_opinion) ? "doubtful" : outcome.kind);

/** The verdict in a line or two, which stay in sight under the figure. */
export function outcomeOf(answer) {
  const { outcome, verdict, awaits_opinion, no_opinion } = answer, { words } = known;
  if (verdict) return [element("span", { class: verdict.outcome }, `${words[`work_${verdict.outcome}`]} ${verdict.advice}`)];
  if (!outcome) return [];
  const wanting = outcome.kind === "passed" && (awaits_opinion ? words.awaits_opinion : no_opinion && words.no_opinion);
  return [element("span", { class: kindOf(answer) }, wanting || outcome.text)];
}

export function verdictOf({ outcome, advice, rows }) {
  const { words } = known;
  const lines = rows.map(({ cells: [name, measured, expected, tolerance, unit, said], passed }) => (
    { label: passed ? name : `${name}: ${said}`, values: [measured, `${expected} ${tolerance}`], unit, passed }
  ));
  return [
    element("h2", {}, words.pane_check),
    element("p", { class: outcome === "passed" ? "advice" : `advice ${outcome}` }, advice),
    table([words.measured, words.expected], lines, "measured"),
  ];
}
