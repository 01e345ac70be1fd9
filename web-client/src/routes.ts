import { type ComponentType, lazy } from "react";

const pupil = lazy(() => import("./pupil/PupilRoutes"));

/** Each feature is fetched when first visited. A path ending in `/*?` covers all below it. */
export const routes: [path: string, screen: ComponentType][] = [
  ["/", pupil],
  ["/learn/*?", pupil],
  ["/my/*?", pupil],
  ["/sign-in", lazy(() => import("./accounts/PupilSignIn"))],
  ["/join/:code", lazy(() => import("./accounts/PupilSignIn"))],
  ["/sign-in/staff", lazy(() => import("./accounts/StaffSignIn"))],
  ["/welcome", lazy(() => import("./accounts/Welcome"))],
  ["/scores/*?", lazy(() => import("./scan/ScanRoutes"))],
  ["/worksheets", lazy(() => import("./worksheet/Worksheets"))],
  ["/annotate/*?", lazy(() => import("./annotate/AnnotateRoutes"))],
  ["/admin", lazy(() => import("./admin/Admin"))],
  ["/teach/*?", lazy(() => import("./teacher/TeacherRoutes"))],
];
