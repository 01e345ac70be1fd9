import { type ComponentType, lazy } from "react";

const pupil = lazy(() => import("./pupil/PupilRoutes"));

/** Each feature is fetched when first visited. A path ending in `/*?` covers all below it. */
export const routes: [path: string, screen: ComponentType][] = [
  ["/", pupil],
  ["/learn/*?", pupil],
  ["/my/*?", pupil],
];
