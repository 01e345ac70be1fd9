const KEY = "inkstave.detour";
const LASTS_MS = 15 * 60_000;

/** Brings this tab back to the present page after its next sign-in, if that comes soon. */
export function beginDetour(): void {
  const page = location.pathname + location.hash;
  sessionStorage.setItem(KEY, JSON.stringify({ page, until: Date.now() + LASTS_MS }));
}

/** The page that waits for a sign-in. A browser that refuses storage has none. */
export function waitingPage(): string | undefined {
  try {
    const { page, until } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return until > Date.now() ? page : undefined;
  } catch {
    return undefined;
  }
}

/** Tells whether there was one. */
export function endDetour(): boolean {
  const wasWaiting = waitingPage() !== undefined;
  if (wasWaiting) sessionStorage.removeItem(KEY);
  return wasWaiting;
}
