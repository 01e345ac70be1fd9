import { Check, Send } from "lucide-react";
import { useEffect, useState } from "react";
import { Redirect } from "wouter";
import type { Body } from "../api/contract";
import { useAction, useResource } from "../api/hooks";
import { api } from "../api/http";
import { useMe } from "../api/me";
import { Button, ButtonLink, Empty, Loaded, Loading, toast } from "../design";
import "../shell/question.css";
import { askBoard, useBoardCall } from "../shell/BoardCall";
import { PupilShell } from "../shell/PupilShell";
import { SpeechBubble } from "../shell/SpeechBubble";
import "./exam.css";
import { t } from "./messages";
import { TapQuestion } from "./TapQuestion";
import { EMPTY_STAVE, WriteQuestion } from "./WriteQuestion";

type Reply = Body<"put", "/api/board-questions/{id}/answer">;

/** Where a pupil answers the board. The next question takes this one's place by itself. */
export default function BoardAnswer() {
  const { id, role } = useMe();
  const call = useBoardCall();
  useEffect(() => void (id && role === "pupil" && askBoard(id)), [id, role]);
  if (role !== "pupil") return <Redirect to="/" replace />;
  return (
    <PupilShell title={t("fromBoard")} back="/learn">
      {call?.id ? (
        <Asked key={`${id} ${call.id}`} id={call.id} />
      ) : call ? (
        <Empty title={t("noQuestion")}>
          <ButtonLink href="/learn">{t("backToMap")}</ButtonLink>
        </Empty>
      ) : (
        <Loading />
      )}
    </PupilShell>
  );
}

function Asked({ id }: { id: string }) {
  const resource = useResource("/api/board-questions/{id}", { id });
  const [reply, setReply] = useState<Reply>({});
  const [sent, setSent] = useState<Reply>();
  const send = useAction(async () => {
    await api.put("/api/board-questions/{id}/answer", { params: { id }, body: reply });
    setSent(reply);
  });
  useEffect(() => send.error && toast(send.error.message), [send.error]);
  const isSent = sent === reply;
  const button = (
    <Button
      kind="go"
      size="large"
      icon={isSent ? Check : Send}
      busy={send.busy}
      disabled={isSent || !(reply.choice ?? reply.drawing)}
      onClick={() => send.run()}
    >
      {t(isSent ? "sent" : "send")}
    </Button>
  );
  return (
    <Loaded resource={resource}>
      {({ question }) => (
        <>
          <SpeechBubble leads text={question?.prompt ?? t("writeHere")} />
          {question?.choices ? (
            <>
              <TapQuestion
                question={question}
                chosen={reply.choice}
                onChoose={(choice) => setReply({ choice })}
              />
              <div className="row row-end exam-turns">{button}</div>
            </>
          ) : (
            <WriteQuestion
              show={question?.show}
              hidesNames={question?.hidesNames}
              sheet={question?.sheet ?? EMPTY_STAVE}
              onChange={(drawing) => setReply({ drawing })}
            >
              {button}
            </WriteQuestion>
          )}
          <p role="status" className="visually-hidden">
            {isSent && t("boardSent")}
          </p>
        </>
      )}
    </Loaded>
  );
}
