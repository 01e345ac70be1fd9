import { RotateCw } from "lucide-react";
import { Component, type ReactNode } from "react";
import { Button, ButtonLink, Empty } from "../design";
import { t } from "./messages";

interface Props {
  location: string;
  children: ReactNode;
}

/** Offers a reload, in place of a blank page, when a screen throws or cannot be fetched. */
export class CrashGuard extends Component<Props, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError() {
    return { crashed: true };
  }

  override componentDidUpdate(before: Props) {
    if (this.state.crashed && before.location !== this.props.location) {
      this.setState({ crashed: false });
    }
  }

  override render() {
    if (!this.state.crashed) return this.props.children;
    return (
      <main>
        <Empty title={t(navigator.onLine ? "crashed" : "needsNetwork")}>
          <Button kind="primary" icon={RotateCw} onClick={() => location.reload()}>
            {t("reload")}
          </Button>
          {/* An installed app has no Back button. */}
          {this.props.location !== "/" && <ButtonLink href="/">{t("home")}</ButtonLink>}
        </Empty>
      </main>
    );
  }
}
