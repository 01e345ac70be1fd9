import { expect, test } from "vitest";
import { localVoice } from "./speech";

test("a voice that needs a network is never chosen", () => {
  const remote = { lang: "en-GB", localService: false };
  const american = { lang: "en_US", localService: true };
  const french = { lang: "fr-FR", localService: true };
  expect(localVoice([remote, french, american])).toBe(american);
  expect(localVoice([remote, french])).toBeUndefined();
});
