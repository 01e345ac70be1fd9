import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "wouter";

interface Look {
  /** `primary` is for the one main action of a screen, and `go` for a child's next step. */
  kind?: "plain" | "primary" | "go" | "quiet" | "danger";
  size?: "small" | "large";
  icon?: LucideIcon;
  className?: string;
}

function classOf({ kind = "plain", size, className }: Look): string {
  return ["button", `button-${kind}`, size && `button-${size}`, className]
    .filter(Boolean)
    .join(" ");
}

type ButtonProps = Look & ComponentProps<"button"> & { busy?: boolean };

export function Button(props: ButtonProps) {
  const { kind, size, icon: Icon, className, busy, disabled, children, ...rest } = props;
  return (
    <button
      type="button"
      className={classOf({ kind, size, className })}
      disabled={disabled || busy}
      aria-busy={busy}
      {...rest}
    >
      {busy ? <LoaderCircle className="spin" aria-hidden /> : Icon && <Icon aria-hidden />}
      {children}
    </button>
  );
}

/** A square button whose label is spoken, and shown on hover. */
export function IconButton(props: ButtonProps & { icon: LucideIcon; label: string }) {
  const { label, className = "", ...rest } = props;
  return (
    <Button className={`button-icon ${className}`} aria-label={label} title={label} {...rest} />
  );
}

/** A link that looks like a button. With `download` it goes to the server, not to a screen. */
export function ButtonLink(
  props: Look & { href: string; download?: boolean | string; children: ReactNode },
) {
  const { icon: Icon, href, download, children } = props;
  const Anchor = download ? "a" : Link;
  return (
    <Anchor href={href} download={download} className={classOf(props)}>
      {Icon && <Icon aria-hidden />}
      {children}
    </Anchor>
  );
}
