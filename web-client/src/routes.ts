import type { ComponentType } from "react";
import { lazyFeature } from "./i18n/lazyFeature";

const pupil = lazyFeature(() => import("./pupil/PupilRoutes"));

/** Each feature is fetched when first visited. A path ending in `/*?` covers all below it. */
export const routes: [path: string, screen: ComponentType][] = [
  ["/", pupil],
  ["/learn/*?", pupil],
  ["/my/*?", pupil],
  ["/exams/*?", lazyFeature(() => import("./exam/ExamRoutes"))],
  ["/board", lazyFeature(() => import("./exam/BoardAnswer"))],
  ["/report/*?", lazyFeature(() => import("./home/ReportRoutes"))],
  ["/sign-in", lazyFeature(() => import("./sign-in/PupilSignIn"))],
  ["/join/:code", lazyFeature(() => import("./sign-in/PupilSignIn"))],
  ["/sign-in/return", lazyFeature(() => import("./sign-in/Return"))],
  ["/sign-in/staff", lazyFeature(() => import("./sign-in/StaffSignIn"))],
  ["/lti/start", lazyFeature(() => import("./lti/Start"))],
  ["/lti/register", lazyFeature(() => import("./lti/Register"))],
  ["/lti/launch", lazyFeature(() => import("./lti/Launch"))],
  ["/welcome", lazyFeature(() => import("./sign-in/Welcome"))],
  ["/scores/*?", lazyFeature(() => import("./scan/ScanRoutes"))],
  ["/worksheets", lazyFeature(() => import("./worksheet/Worksheets"))],
  ["/hand-in", lazyFeature(() => import("./worksheet/HandIn"))],
  ["/annotate/*?", lazyFeature(() => import("./annotate/AnnotateRoutes"))],
  ["/admin", lazyFeature(() => import("./admin/Admin"))],
  ["/teach/*?", lazyFeature(() => import("./teacher/TeacherRoutes"))],
];
