// The service worker, which keeps the site for use offline. The build writes KEPT and ON_NEED above this.
const SITE = self.registration.scope;
const PATIENCE = 4000; // ms to wait for the network, before the kept page is shown
const opened = () => caches.open(`poncelet ${SITE}`);
const whole = (address) => new URL(address, SITE).href;

self.addEventListener("install", (event) => event.waitUntil(keep()));
self.addEventListener("activate", (event) => event.waitUntil(dropOlderBuilds()));
self.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

/** The page itself comes last, so that the one that is kept never lacks a part. */
async function keep() {
  const cache = await opened();
  await Promise.all(KEPT.map(async (address) => (await cache.match(whole(address))) ?? cache.add(whole(address))));
  await cache.put(SITE, new Response(await (await fetch(whole("index.html"), { cache: "reload" })).text(), { headers: { "Content-Type": "text/html" } }));
  await self.skipWaiting();
}

async function dropOlderBuilds() {
  const cache = await opened(), wanted = new Set([SITE, ...[...KEPT, ...ON_NEED].map(whole)]);
  for (const request of await cache.keys()) if (!wanted.has(request.url)) await cache.delete(request);
  await self.clients.claim();
}

/** The page comes from the network if it can, and so names the newest build. Nothing else ever changes under its name. */
async function answer(request) {
  const cache = await opened(), address = request.url.split(/[?#]/)[0];
  if (address !== SITE && address !== whole("index.html")) return (await cache.match(request)) ?? fetch(request);
  const fresh = await fetch(address, { cache: "no-cache", redirect: "manual", signal: AbortSignal.timeout(PATIENCE) }).catch(() => null);
  return fresh?.ok || fresh?.type === "opaqueredirect" ? fresh : ((await cache.match(SITE)) ?? Response.error());
}
