import type { Answer } from "../api/contract";

export type DeepLink = NonNullable<Answer<"put", "/api/lti/work">["deepLink"]>;

function post({ url, jwt }: DeepLink): void {
  const form = Object.assign(document.createElement("form"), { method: "post", action: url });
  const field = { type: "hidden", name: "JWT", value: jwt };
  form.append(Object.assign(document.createElement("input"), field));
  document.body.append(form);
  form.submit();
}

function wasOpenedByOurFrame(): boolean {
  try {
    return window.opener?.location.pathname === "/lti/start";
  } catch {
    return false;
  }
}

/** A platform wants its answer in the frame that it asked in, so that frame posts it. */
export function sendDeepLink(deepLink: DeepLink): void {
  if (wasOpenedByOurFrame()) {
    window.opener.postMessage({ deepLink }, location.origin);
    window.close();
  } else {
    post(deepLink);
  }
}

/** The frame's half. It gives back what stops it listening. */
export function relayDeepLinks(): () => void {
  function relay({ origin, data }: MessageEvent) {
    if (origin === location.origin && data?.deepLink) post(data.deepLink);
  }
  addEventListener("message", relay);
  return () => removeEventListener("message", relay);
}
