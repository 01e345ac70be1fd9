const MOUTHS = {
  happy: "M40 93q10 7 19-3",
  cheering: "M38 91l23-4q0 15-10 16t-13-12z",
  thinking: "M44 95l11-3",
};

export type Mood = keyof typeof MOUTHS;

/** The quaver that keeps the child company. */
export function Mascot({ size = 64, mood = "happy" }: { size?: number; mood?: Mood }) {
  const gaze = mood === "thinking" ? -3 : 1;
  return (
    <svg className="mascot" viewBox="4 2 108 112" width={size} height={size} aria-hidden="true">
      <g strokeLinecap="round" strokeLinejoin="round">
        <path d="M77 74V12c3 14 27 14 22 40" fill="none" stroke="var(--brand)" strokeWidth="10" />
        <ellipse
          cx="47"
          cy="80"
          rx="36"
          ry="30"
          transform="rotate(-14 47 80)"
          fill="var(--brand)"
        />
        <circle cx="24" cy="91" r="5" fill="#ff9db1" />
        <circle cx="71" cy="83" r="5" fill="#ff9db1" />
        <circle cx="35" cy="76" r="9" fill="#fff" />
        <circle cx="58" cy="72" r="9" fill="#fff" />
        <circle cx="37" cy={76 + gaze} r="4.5" fill="var(--on-sun)" />
        <circle cx="60" cy={72 + gaze} r="4.5" fill="var(--on-sun)" />
        <path
          d={MOUTHS[mood]}
          fill={mood === "cheering" ? "#fff" : "none"}
          stroke="#fff"
          strokeWidth={mood === "cheering" ? 2 : 4}
        />
      </g>
    </svg>
  );
}
