import type { ComponentType } from "react";
import { Learning } from "../annotate/learning/Learning";

/** Other features' cards on the admin's page. */
export const adminPanels: { id: string; Panel: ComponentType }[] = [
  { id: "learning", Panel: Learning },
];
