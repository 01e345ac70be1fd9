import { Choice, Toggle } from "../../design";
import { type Aids, NO_AIDS, TINTS } from "./aids";
import "./aid-fields.css";
import { t } from "./messages";

const TEXT_SCALES = [1, 1.25, 1.5, 2];

interface Props {
  value: Aids;
  onChange: (change: Partial<Aids>) => void;
}

/** The aids that change how a screen looks. */
export function SightFields({ value, onChange }: Props) {
  return (
    <>
      <Choice
        label={t("textSize")}
        options={TEXT_SCALES.map((scale) => ({ value: scale, label: t("percent", { scale }) }))}
        value={value.textScale}
        onChange={(textScale) => onChange({ textScale })}
      />
      <Choice
        label={t("tint")}
        options={TINTS.map((tint) => ({
          value: tint,
          label: (
            <>
              <i className="swatch" data-tint={tint} />
              {t(tint)}
            </>
          ),
        }))}
        value={value.tint}
        onChange={(tint) => onChange({ tint })}
      />
      <div>
        {(["highContrast", "plainFont", "spaced"] as const).map((aid) => (
          <Toggle
            key={aid}
            label={t(aid)}
            checked={value[aid]}
            onChange={(on) => onChange({ [aid]: on })}
          />
        ))}
      </div>
    </>
  );
}

export function AnswerByField({ value, onChange }: Props) {
  return (
    <Choice
      label={t("answerBy")}
      options={(["writing", "entering"] as const).map((way) => ({ value: way, label: t(way) }))}
      value={value.answerBy}
      onChange={(answerBy) => onChange({ answerBy })}
    />
  );
}

/** All the aids, as a teacher sets them for a pupil. */
export function GivenAids(props: { value: Aids | undefined; onChange: (aids: Aids) => void }) {
  const { value = NO_AIDS } = props;
  const onChange = (change: Partial<Aids>) => props.onChange({ ...value, ...change });
  return (
    <>
      <AnswerByField value={value} onChange={onChange} />
      <SightFields value={value} onChange={onChange} />
      <small className="muted">{t("followsPupil")}</small>
    </>
  );
}
