// Lets the pupil's screens open with no network. The build puts VERSION and FILES before this.
// Nothing of the API is kept here: that is kept by the page, under each child's own name.
const CACHE = `inkstave-${VERSION}`;
const PATIENCE_MS = 3000;

self.addEventListener("install", (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(FILES)));
});

self.addEventListener("activate", (event) => {
  const old = caches.keys().then((names) => names.filter((name) => name !== CACHE));
  event.waitUntil(old.then((names) => Promise.all(names.map((name) => caches.delete(name)))));
});

self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { pathname } = new URL(request.url);
  if (request.method !== "GET" || /^\/(api|actuator)\//.test(pathname)) return;
  if (request.mode === "navigate") event.respondWith(page(request));
  else if (pathname.startsWith("/assets/")) event.respondWith(asset(request));
  else if (FILES.includes(pathname))
    event.respondWith(kept(pathname).then((it) => it ?? fetch(request)));
});

/** After an upgrade this worker serves the new page too, whose files its successor has fetched. */
async function asset(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

function kept(path) {
  return caches.match(path, { cacheName: CACHE, ignoreVary: true });
}

/** The server's page, which may be newer, unless it is slow or down. */
async function page(request) {
  const fresh = fetch(request);
  const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), slow]);
  return response && response.status < 500 ? response : ((await kept("/index.html")) ?? fresh);
}
