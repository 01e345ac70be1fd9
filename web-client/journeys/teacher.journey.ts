import { journey } from "./harness";
import { adminInvitesStaff, adminLooksAfterData } from "./teacher/admin";
import { pupilJoins, pupilReadsCommentAndHandsOver, teacherHelps } from "./teacher/lesson";
import { lookRoundTheSampleClass } from "./teacher/sample";
import { endTheYear, makeAClass, setWork } from "./teacher/setUp";

journey("teacher", async (j) => {
  const server = await j.serve({ args: ["--demo"] });
  const admin = await j.visit(server);
  const teacher = await j.visit(server);
  const tablet = await j.visit(server, { touch: true, classroom: true });

  await adminInvitesStaff(server, admin, teacher);
  const card = await makeAClass(teacher);
  await setWork(teacher);
  await pupilJoins(tablet, card);
  await teacherHelps(teacher);
  await pupilReadsCommentAndHandsOver(tablet, card);
  await endTheYear(teacher);
  await lookRoundTheSampleClass(server, teacher);
  await adminLooksAfterData(admin, tablet);
});
