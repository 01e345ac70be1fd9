import { ArrowLeft, ArrowRight, BookA } from "lucide-react";
import { Suspense, useState } from "react";
import { Button, Dialog, IconButton, Loading } from "../../design";
import { Glossary, PageFigure } from "../../lesson/lazy";
import { SpeechBubble } from "../../shell/SpeechBubble";
import type { LessonPage } from "../course";
import { t } from "../messages";

interface Props {
  page: LessonPage;
  /** The id of the page's lesson. */
  lesson: string;
  onNext: () => void;
  onBack?: () => void;
}

/** A page of a lesson: a few words, and something to see, hear or try. */
export function Explanation({ page, lesson, onNext, onBack }: Props) {
  const [looksUp, setLooksUp] = useState(false);
  return (
    <>
      <SpeechBubble leads text={page.text} />
      <div className="explanation">
        <Suspense fallback={<Loading />}>
          <PageFigure page={page} />
        </Suspense>
      </div>
      <div className="row explanation-buttons">
        <IconButton icon={BookA} label={t("glossary")} onClick={() => setLooksUp(true)} />
        {onBack && <IconButton icon={ArrowLeft} label={t("previous")} onClick={onBack} />}
        <Button className="onward" kind="go" size="large" icon={ArrowRight} onClick={onNext}>
          {t("next")}
        </Button>
      </div>
      {looksUp && (
        <Dialog wide title={t("glossary")} onClose={() => setLooksUp(false)}>
          <Suspense fallback={<Loading />}>
            <Glossary lesson={lesson} />
          </Suspense>
        </Dialog>
      )}
    </>
  );
}
