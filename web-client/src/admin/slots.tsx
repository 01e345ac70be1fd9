import type { ComponentType } from "react";

/** Other features' cards on the admin's page. */
export const adminPanels: { id: string; Panel: ComponentType }[] = [];
