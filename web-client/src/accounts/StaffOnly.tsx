import type { ReactNode } from "react";
import { type Me, useMe } from "../api/me";
import { StaffShell } from "../shell/StaffShell";
import { t } from "./messages";
import StaffSignIn from "./StaffSignIn";
import { isStaff } from "./session";

/** Shows its children to staff in one of these roles and to admins, and asks others to sign in. */
export function StaffOnly({ roles, children }: { roles: Me["role"][]; children: ReactNode }) {
  const me = useMe();
  if (!isStaff(me)) return <StaffSignIn stay />;
  if (me.role === "admin" || roles.includes(me.role)) return children;
  return <StaffShell title={t("notForYou")}>{null}</StaffShell>;
}
