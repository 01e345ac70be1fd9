import { useState } from "react";
import { Redirect } from "wouter";
import { api } from "../api/http";
import { Loading } from "../design";
import { PlainShell } from "../shell/PlainShell";
import { ClassListDialog } from "../teacher/platform/ClassListDialog";
import "../teacher/teacher.css";
import { ChooseClass } from "./ChooseClass";
import { ChooseWork } from "./ChooseWork";
import { sendDeepLink } from "./deepLink";
import { t } from "./messages";
import type { Step } from "./step";

/** A teacher's way from a launch: the course's class and its list, once, and then a link's work. */
export default function TeachersSteps({ state, first }: { state: string; first: Step }) {
  const [step, setStep] = useState(first);
  const [listing, setListing] = useState(false);
  const [returning, setReturning] = useState(false);
  const { classId, platform, work } = step;

  async function chooseClass(id: string) {
    const next = await api.put("/api/lti/class", { body: { state, id } });
    setListing(next.hasList);
    setStep(next);
  }

  async function chooseWork(id: string) {
    const chosen = await api.put("/api/lti/work", { body: { state, id } });
    if (!chosen.deepLink) return setStep({ ...step, need: "NOTHING", work: chosen.work });
    setReturning(true);
    sendDeepLink(chosen.deepLink);
  }

  if (!classId) return <ChooseClass step={step} onChosen={chooseClass} />;
  if (listing) {
    return (
      <PlainShell title={step.course || platform}>
        <ClassListDialog {...{ classId, platform }} onClose={() => setListing(false)} />
      </PlainShell>
    );
  }
  if (returning) {
    return (
      <PlainShell title={t("returning", { platform })}>
        <Loading />
      </PlainShell>
    );
  }
  if (step.need === "WORK") return <ChooseWork {...{ classId, platform }} onChosen={chooseWork} />;
  return <Redirect to={work ? `/teach/work/${work.id}` : `/teach/classes/${classId}`} replace />;
}
