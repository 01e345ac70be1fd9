import { useState } from "react";

interface Props {
  label: string;
  value: number;
  least: number;
  most: number;
  onChange: (value: number) => void;
}

/** A whole number. What is half typed stays on show, and counts once it is within bounds. */
export function NumberBox({ label, value, least, most, onChange }: Props) {
  const [typed, setTyped] = useState<string>();
  return (
    <input
      className="player-number"
      type="number"
      inputMode="numeric"
      aria-label={label}
      min={least}
      max={most}
      value={typed ?? value}
      onFocus={(event) => event.target.select()}
      onBlur={() => setTyped(undefined)}
      onChange={(event) => {
        setTyped(event.target.value);
        const number = event.target.valueAsNumber;
        if (Number.isInteger(number) && number >= least && number <= most) onChange(number);
      }}
    />
  );
}
