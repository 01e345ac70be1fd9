import type { Journey, Server, Visit, VisitOptions } from "../harness";
import {
  becomeAdmin,
  type Card,
  type Classroom,
  credentials,
  makeClass,
} from "../school/classroom";

export async function signedIn(
  j: Journey,
  server: Server,
  path: string,
  body: unknown,
  options?: VisitOptions,
) {
  const visit = await j.visit(server, options);
  await visit.page.goto("/sign-in/staff");
  await visit.page.getByRole("heading", { level: 1 }).waitFor();
  await visit.api("POST", path, body);
  return visit;
}

/** A new server's first teacher, in a browser, and their class. */
export async function teacherWithClass(j: Journey, server: Server, size: number) {
  const { admin, login } = await becomeAdmin(server, server);
  const room = await makeClass(admin, size);
  return { room, teacher: await signedIn(j, server, "/api/sign-in/staff", login) };
}

export function pupilOf(j: Journey, server: Server, room: Classroom, at: number): Promise<Visit> {
  return signedIn(j, server, "/api/sign-in/pupil", credentials(room, room.cards[at] as Card));
}
