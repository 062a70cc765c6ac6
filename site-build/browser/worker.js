// Runs Poncelet's Python, away from the page's thread, one request at a time.
import { lock, parts } from "./built.js";
import createPyodideModule from "./pyodide.asm.js";
import { loadPyodide } from "./pyodide.js";

const AT_START = ["runtime", "stdlib", "libraries", "poncelet"];
const SITE = new URL("..", import.meta.url);
const fromNetwork = fetch.bind(self);

class NotLoaded extends Error {}

/** Kept where offline.js looks for it. A browser that gives no cache, or has no room, does without. */
async function kept(address, count) {
  const cache = await self.caches?.open(`poncelet ${SITE}`).catch(() => null);
  const saved = await cache?.match(address), reply = saved ?? (await fromNetwork(address));
  if (!reply.ok) throw new Error(`${reply.status} ${address}`);
  const saving = saved ? null : cache?.put(address, reply.clone()).catch(() => null);
  const counted = new TransformStream({ transform: (chunk, onward) => (count(chunk.length), onward.enqueue(chunk)) });
  const data = await new Response(reply.body.pipeThrough(counted).pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  await saving;
  return data;
}

async function fetched(names, word) {
  const total = names.reduce((sum, name) => sum + parts[name].size, 0);
  let arrived = 0;
  const count = (size) => postMessage({ loading: { word, share: (arrived += size) < total ? arrived / total : undefined } });
  count(0);
  try {
    return await Promise.all(names.map((name) => kept(new URL(parts[name].address, SITE), count)));
  } catch (cause) {
    throw new NotLoaded(cause);
  }
}

async function started() {
  const [runtime, stdlib, ...packages] = await fetched(AT_START, "loading_python");
  // Pyodide fetches these two by itself, and is given them from memory.
  self.fetch = async (address) =>
    String(address).endsWith(".wasm") ? new Response(runtime, { headers: { "Content-Type": "application/wasm" } }) : new Response(stdlib);
  const python = await loadPyodide({ indexURL: `${SITE}`, lockFileContents: lock, packageBaseUrl: `${SITE}`, createPyodideModule });
  for (const archive of packages) python.unpackArchive(archive, "zip", { extractDir: python.runPython("import site; site.getsitepackages()[0]") });
  const module = python.pyimport("in_browser");
  module.on_need.update(Object.keys(parts).filter((name) => !AT_START.includes(name)));
  return { module, bytes: python.runPython("lambda buffer: buffer.to_bytes()") };
}

let python;

async function answered({ route, body, lang }) {
  const { module, bytes } = (python ??= await started());
  for (;;) {
    const given = bytes(typeof body === "string" ? new TextEncoder().encode(body) : body);
    const returned = module.answer(route, given, lang), reply = returned.toJs({ dict_converter: Object.fromEntries });
    for (const proxy of [given, returned]) proxy.destroy();
    if (!reply.needs) return reply;
    const [archive] = await fetched([reply.needs], "loading_more"), held = bytes(archive);
    module.install(reply.needs, held);
    held.destroy();
  }
}

let queue = Promise.resolve();
self.addEventListener("message", ({ data }) => {
  queue = queue.then(async () => {
    try {
      postMessage({ reply: await answered(data) });
    } catch (fault) {
      console.error(fault);
      postMessage({ failure: fault instanceof NotLoaded ? "not_loaded" : "cannot_start" });
    }
  });
});
