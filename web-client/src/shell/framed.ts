/** Only two pages can be in a frame, which is then a learning platform's. */
export const IS_FRAMED = window.top !== window;
