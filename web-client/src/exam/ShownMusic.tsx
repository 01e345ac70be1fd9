import { useMedia } from "../design/useMedia";
import { Engraving } from "../engraving/Engraving";
import type { Score } from "../music/score";
import { captioned, tellScore } from "../telling/tellScore";
import type { Manner } from "../telling/words";
import { t } from "./messages";

/** With no more than this, the music can be large. */
const FEW_NOTES = 6;

/** The music that a question is about. It is `small` beside paper to write on. */
export function ShownMusic(props: {
  score: Score;
  manner?: Manner;
  small?: boolean;
  onLayout?: () => void;
}) {
  const { score, small, onLayout } = props;
  const cramped = useMedia("(max-width: 640px), (max-height: 520px)");
  const notes = score.parts
    .flatMap(({ staves }) => staves.flat())
    .flatMap(({ voices }) => voices.flat());
  const usual = small ? 13 : notes.length > FEW_NOTES ? 16 : 28;
  const space = Math.round(cramped ? 0.7 * usual : usual);
  return (
    <Engraving
      {...{ score, space, onLayout }}
      label={captioned(t("music"), tellScore(score, props.manner))}
    />
  );
}
