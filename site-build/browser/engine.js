// The way to the Python engine on the static site, in the place of the server's file of this name.
import { languages } from "./built.js";
import { known, tell } from "./state.js";

export const PATIENCE = 60_000; // a worker takes one request at a time, so edits wait for it

const json = async (name) => (await fetch(new URL(name, import.meta.url))).json();
export const wordsIn = (lang) => json(`words-${languages.includes(lang) ? lang : "en"}.json`);
export const firstAnswer = (lang) => json(`first-${lang}.json`);

/** A worker with its own Python, started when it is first asked. One that has failed gives way to a new one. */
class Lane {
  #worker;
  #waiting = [];

  ask(request) {
    this.#worker ??= this.#started();
    this.#worker.postMessage(request);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #started() {
    tell("loading", { word: "loading_python" });
    const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }) => this.#hear(data));
    worker.addEventListener("error", () => this.#hear({ failure: "cannot_start" }));
    return worker;
  }

  #hear(news) {
    tell("loading", news.loading);
    if (news.failure === "cannot_start") {
      this.#worker?.terminate();
      this.#worker = null;
      for (const resolve of this.#waiting.splice(0)) resolve(news);
    } else if (!news.loading) this.#waiting.shift()(news);
  }
}

const quick = new Lane(), patient = new Lane(); // the second is for what a drag must not wait for
let keeping;

/** The answer, `{ file, name }` or `{ error }`. */
export async function post(route, body, { lang, slow }) {
  const { reply, failure } = await (slow ? patient : quick).ask({ route, body, lang });
  if (failure) return { error: { message: known.words[failure] } };
  // Only now, so that fetching the rest for offline use does not hold up the first answer.
  keeping ??= navigator.serviceWorker?.register(new URL("../offline.js", import.meta.url)).catch(console.warn);
  if (reply.name) return { file: new Blob([reply.data]), name: reply.name };
  const answer = JSON.parse(new TextDecoder().decode(reply.data));
  return answer.error?.code === "missing-extra" ? { error: { message: known.words.no_word } } : answer;
}
