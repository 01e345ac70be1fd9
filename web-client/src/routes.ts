import { type ComponentType, lazy } from "react";

/** Each feature is fetched when first visited. A path ending in `/*?` covers all below it. */
export const routes: [path: string, screen: ComponentType][] = [
  ["/", lazy(() => import("./pupil/FreeWriting"))],
];
