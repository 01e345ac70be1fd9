import { useState } from "react";
import type { Answer } from "../api/contract";
import { useResource } from "../api/hooks";
import { Empty, Loaded, Toggle } from "../design";
import { figure } from "../i18n/figures";
import { t } from "./messages";
import { percent } from "./percent";
import { Table } from "./Table";
import { type Catalogue, titleOf } from "./types";

type Agreement = Pick<Figures, "agreement" | "kappa">;

type Figures = Answer<"get", "/api/annotation/report">["all"];

const COLUMNS = ["precision", "recall", "f1", "found", "tagged", "agreement", "kappa"] as const;

const agreementOf = (it: Agreement) => [
  percent(it.agreement),
  typeof it.kappa === "number" ? figure(it.kappa, 2) : "–",
];

const rowOf = (title: string, it: Figures) => [
  title,
  ...[it.precision, it.recall, it.f1].map((share) => percent(share)),
  it.found,
  it.tagged,
  ...agreementOf(it),
];

export function Report({ catalogue }: { catalogue: Catalogue }) {
  const [blind, setBlind] = useState(false);
  const report = useResource("/api/annotation/report", { blind });
  return (
    <>
      <Toggle label={t("blindOnly")} checked={blind} onChange={setBlind} />
      <Loaded resource={report}>
        {({ drawings, all, mistakes, pairs }) =>
          drawings === 0 ? (
            <Empty title={t("noReport")}>{t("noReportHint")}</Empty>
          ) : (
            <>
              <section className="card stack">
                <h2>{t("tagReport")}</h2>
                <p>{t("reportBasis", { count: drawings })}</p>
                <Table
                  label={t("tagReport")}
                  headings={[t("mistake"), ...COLUMNS.map((column) => t(column))]}
                  rows={mistakes.map((it) => rowOf(titleOf(catalogue, it.code), it))}
                  total={rowOf(t("allMistakes"), all)}
                />
                <p className="muted">{t("figuresHint")}</p>
              </section>
              <section className="card stack">
                <h2>{t("betweenPeople")}</h2>
                {pairs.length === 0 ? (
                  <p className="muted">{t("noPairs")}</p>
                ) : (
                  <Table
                    label={t("betweenPeople")}
                    headings={[t("annotators"), t("drawings"), t("agreement"), t("kappa")]}
                    rows={pairs.map((it) => [
                      t("pair", { first: it.first, second: it.second }),
                      it.drawings,
                      ...agreementOf(it),
                    ])}
                  />
                )}
              </section>
            </>
          )
        }
      </Loaded>
    </>
  );
}
