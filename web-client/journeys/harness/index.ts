export { Hand } from "./Hand";
export { type Journey, journey } from "./journey";
export { freePort, ROOT, runInkstave, Server, type ServerOptions } from "./Server";
export { DESKTOP, PHONE, TABLET, type Visit, type VisitOptions } from "./Visit";
