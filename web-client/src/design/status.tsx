import { CircleAlert, CircleCheck, Info, RotateCw, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { Resource } from "../api/hooks";
import { Button } from "./Button";
import { Mascot } from "./Mascot";
import { t } from "./messages";

export type Tone = "info" | "good" | "warn" | "bad";
const ICONS = { info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };

export function Notice({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice tone-${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon aria-hidden />
      <div>{children}</div>
    </div>
  );
}

export function Badge({ tone = "info", children }: { tone?: Tone; children: ReactNode }) {
  return <span className={`badge tone-${tone}`}>{children}</span>;
}

/** A bar filled to `value`, from 0 to 1. */
export function Meter({ value, label }: { value: number; label: string }) {
  return <progress className="meter" value={value} aria-label={label} />;
}

export function Loading() {
  return (
    <div className="loading" role="status">
      <Mascot size={72} />
      <span className="visually-hidden">{t("loading")}</span>
    </div>
  );
}

/** Stands where there is nothing to show; its children say what to do about that. */
export function Empty({ title, children }: { title: string; children?: ReactNode }) {
  return (
    <div className="empty">
      <Mascot size={96} mood="thinking" />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

/** Shows a resource once it has come, and until then that it is loading or why it failed. */
export function Loaded<T>(props: { resource: Resource<T>; children: (data: T) => ReactNode }) {
  const { data, error, reload } = props.resource;
  if (data !== undefined) return props.children(data);
  if (!error) return <Loading />;
  return (
    <Empty title={error.message}>
      {error.status !== 404 && (
        <Button icon={RotateCw} onClick={reload}>
          {t("tryAgain")}
        </Button>
      )}
    </Empty>
  );
}
