import type { Answer, Body } from "../api/contract";

/** What a launch needs next. */
export type Step = Answer<"put", "/api/lti/entry">;
export type Wish = Body<"put", "/api/lti/entry">["wish"];
