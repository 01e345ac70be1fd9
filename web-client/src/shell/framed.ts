/** Only the first page of a learning platform's launch can be in a frame. */
export const IS_FRAMED = window.top !== window;
