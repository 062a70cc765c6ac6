// The way to the Python engine, here `poncelet serve`. The static site has its own file in the place of this one.
import { known } from "./state.js";

export const PATIENCE = 400; // ms for which edits wait on a request in flight, and are then sent as one

export const wordsIn = async (lang) => (await fetch(`api/words?${new URLSearchParams({ lang })}`)).json();

/** What to show of the first example until the engine answers. */
export const firstAnswer = async () => null;

/** The answer, `{ file, name }` or `{ error }`. */
export async function post(route, body, { lang }) {
  try {
    const reply = await fetch(`api/${route}?lang=${lang}`, { method: "POST", body });
    const saved = reply.headers.get("Content-Disposition");
    return saved ? { file: await reply.blob(), name: decodeURIComponent(saved.split("''")[1]) } : await reply.json();
  } catch {
    return { error: { message: known.words.no_server } };
  }
}
