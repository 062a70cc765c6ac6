// The buttons that save what the screen shows.
import { ask, request, settled } from "./asking.js";
import { $, element, refill, wordsOf } from "./dom.js";
import { known, state } from "./state.js";

const SAVING_TAKES = 60_000; // ms, at most
const SLOW = ["pdf", "png", "dxf"];

function save(file, name) {
  const href = URL.createObjectURL(file);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_TAKES);
}

/** A problem with an error is saved as it was typed. Nothing else is made of it. */
async function download(kind, format) {
  $("download-note").textContent = known.words.preparing;
  $("download-error").textContent = "";
  const answer = await settled();
  const isSlow = kind !== "problem" && (SLOW.includes(format) || answer.awaits_opinion || answer.seconded);
  let made = answer;
  if (!answer.error || kind === "report") made = await ask("download", { ...request(), figure: answer.figure, kind, format }, isSlow);
  else if (kind === "problem") made = { file: new Blob([state.text ?? answer.text ?? JSON.stringify(state.problem)]), name: "poncelet.toml" };
  $("download-note").textContent = "";
  if (made.error) $("download-error").textContent = wordsOf(made.error);
  else save(made.file, made.name);
}

export function showDownloads({ error, summary, verdict, figures = [] }) {
  const { words, site } = known;
  const offer = (kind, formats, possible) =>
    element("div", {}, element("span", {}, words[`download_${kind}`]), ...formats.map((format) =>
      element("button", {
        type: "button", id: `download-${kind}-${format}`, click: () => download(kind, format), ...(!possible && { disabled: "" }),
      }, format === "tex" ? "TikZ" : format.toUpperCase())));
  refill(
    $("downloads"),
    offer(verdict?.svg ? "overlay" : "figure", site.formats.figure, !error),
    offer("report", site.formats.report, summary),
    ...(figures.includes("steps") ? [offer("player", ["html"], !error)] : []),
    offer("problem", ["toml"], true),
  );
}
