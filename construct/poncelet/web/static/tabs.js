// The tabs of the figures, and the player of the steps.
import { screen } from "./asking.js";
import { $, element, refill } from "./dom.js";
import { change, known, on, state } from "./state.js";

let names = []; // a tab that an edit takes away stays in its place, greyed, so that the rest do not move

export function showTabs() {
  // A figure that is refused still has the tabs of the others, and no steps.
  const { answer, words } = known, drawn = answer?.figures ? { figure: state.figure, captions: [], ...answer } : known.drawn;
  if (!drawn) return;
  // A new tab may wrap the row, which would move the figure under the hand.
  if (!screen.isHeld()) names = [...new Set([...names, ...drawn.figures])];
  const isOverlaid = Boolean(drawn.verdict?.svg);
  const tab = (name) =>
    element("button", {
      type: "button", id: `figure-${name}`, "aria-pressed": name === drawn.figure && !isOverlaid,
      ...(!drawn.figures.includes(name) && { disabled: "", title: words.not_this_figure }),
      click: () => change({ figure: name, step: null, check: null }),
    }, words[`figure_${name}`]);
  refill($("figures"), ...names.map(tab));

  const count = drawn.captions.length;
  $("player").hidden = !count || drawn.figure !== "steps" || isOverlaid;
  $("position").textContent = `${drawn.step || "–"} / ${count}`;
  $("caption").textContent = drawn.captions[drawn.step - 1] ?? "";
  $("back").ariaDisabled = drawn.step <= 1;
  $("forward").ariaDisabled = drawn.step === count;
  $("all-steps").ariaPressed = drawn.step === 0;
}

function move(by) {
  if ($("player").hidden) return false;
  const count = known.drawn.captions.length, now = Math.min(state.step ?? known.drawn.step, count);
  change({ step: Math.min(Math.max(now + by, 1), count) }, { gesture: move });
  return true;
}

on("open", () => (names = []));
$("back").addEventListener("click", () => move(-1));
$("forward").addEventListener("click", () => move(1));
$("all-steps").addEventListener("click", () => change({ step: known.drawn.step ? 0 : 1 }));
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  const typing = event.target.matches("input, textarea, select") || event.altKey || event.metaKey;
  if (by && !typing && move(by)) event.preventDefault();
});
