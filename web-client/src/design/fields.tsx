import { type ComponentProps, type ReactNode, useId } from "react";

interface Labelled {
  label: string;
  hint?: string;
  error?: string;
}

interface Wiring {
  id: string;
  "aria-describedby": string | undefined;
  "aria-invalid": boolean;
}

function Field({ label, hint, error, control }: Labelled & { control: (w: Wiring) => ReactNode }) {
  const id = useId();
  const note = error ?? hint;
  const noteId = note ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, "aria-describedby": noteId, "aria-invalid": Boolean(error) })}
      {note && (
        <small id={noteId} className={error ? "field-error" : "muted"}>
          {note}
        </small>
      )}
    </div>
  );
}

export function TextField({ label, hint, error, ...rest }: Labelled & ComponentProps<"input">) {
  return (
    <Field {...{ label, hint, error }} control={(wiring) => <input {...wiring} {...rest} />} />
  );
}

export function TextArea({ label, hint, error, ...rest }: Labelled & ComponentProps<"textarea">) {
  return (
    <Field {...{ label, hint, error }} control={(wiring) => <textarea {...wiring} {...rest} />} />
  );
}

export function SelectField({ label, hint, error, ...rest }: Labelled & ComponentProps<"select">) {
  return (
    <Field {...{ label, hint, error }} control={(wiring) => <select {...wiring} {...rest} />} />
  );
}

export function Toggle(props: {
  label: ReactNode;
  checked: boolean;
  disabled?: boolean;
  onChange: (checked: boolean) => void;
}) {
  return (
    <label className="toggle">
      <input
        type="checkbox"
        checked={props.checked}
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.target.checked)}
      />
      {props.label}
    </label>
  );
}

/** One of a few options, side by side. */
export function Choice<T extends string | number>(props: {
  label: string;
  hideLabel?: boolean;
  value: T;
  options: readonly { value: T; label: ReactNode }[];
  onChange: (value: T) => void;
}) {
  const name = useId();
  return (
    <fieldset className="choice">
      <legend className={props.hideLabel ? "visually-hidden" : undefined}>{props.label}</legend>
      <div>
        {props.options.map(({ value, label }) => (
          <label key={value}>
            <input
              type="radio"
              name={name}
              checked={value === props.value}
              onChange={() => props.onChange(value)}
            />
            <span>{label}</span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
