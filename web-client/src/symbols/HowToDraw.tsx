import { LayoutGrid, Pencil, Signature } from "lucide-react";
import { useState } from "react";
import { Button, Dialog } from "../design";
import { t } from "./messages";
import { SymbolIcon, SymbolLesson } from "./SymbolViews";
import { type ModelSymbol, useSymbols } from "./symbols";

/** A button that shows how one symbol is drawn or, with none named, offers them all. */
export function HowToDraw({ only }: { only?: string }) {
  const symbols = useSymbols();
  const [shown, setShown] = useState<ModelSymbol | "all">();
  const first = only ? symbols.find(({ id }) => id === only) : symbols[0] && "all";
  const close = () => setShown(undefined);
  // The way to all of them keeps its place while they are fetched, so that nothing moves.
  if (only && !first) return null;
  return (
    <>
      <Button icon={Signature} disabled={!first} onClick={() => setShown(first)}>
        <span className="wide-only">{t(only ? "how" : "howToDraw")}</span>
      </Button>
      {shown === "all" && (
        <Dialog title={t("howToDraw")} wide onClose={close}>
          <div className="symbol-gallery">
            {symbols.map((symbol) => (
              <button
                key={symbol.id}
                type="button"
                className="card"
                onClick={() => setShown(symbol)}
              >
                <SymbolIcon symbol={symbol} />
                {symbol.name}
              </button>
            ))}
          </div>
        </Dialog>
      )}
      {shown && shown !== "all" && (
        <Dialog
          title={t("howToDrawOne", { name: shown.name })}
          onClose={close}
          actions={
            <>
              {!only && (
                <Button icon={LayoutGrid} onClick={() => setShown("all")}>
                  {t("all")}
                </Button>
              )}
              <Button kind="go" icon={Pencil} onClick={close}>
                {t("myTurn")}
              </Button>
            </>
          }
        >
          <SymbolLesson symbol={shown} />
        </Dialog>
      )}
    </>
  );
}
