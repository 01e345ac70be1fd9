import { isEvent, isNote } from "../ink/entry";
import { t as told } from "../telling/messages";
import { tellItem, tellPrinted } from "../telling/tellItems";
import { listed, type Manner, placeWords } from "../telling/words";
import { chosenIn, type Editing, eventNear, meaningIn, rowOf } from "./editing";
import { t } from "./messages";

/** Where the cursor is and what is there, such as "Note 2: minim, G 4, line 2". */
export function whereIs(now: Editing, manner: Manner): string {
  const [row, chosen] = [rowOf(now), chosenIn(now)];
  const stave = now.setting.staves[now.stave];
  if (!chosen) {
    const start = t("start", { number: now.stave + 1, count: now.rows.length });
    return listed([start, stave && tellPrinted(stave)]);
  }
  const what = tellItem(chosen, meaningIn(now), { ...manner, withPlaces: true }, row[now.at + 1]);
  const number = row.slice(0, now.at + 1).filter(isEvent).length;
  if (!isEvent(chosen)) return number > 0 ? t("after", { number, what }) : what;
  const [neighbour, before] = [row[now.at - 1], row[eventNear(row, now.at, -1)]];
  const head = chosen.heads.length > 1 && chosen.heads[now.head];
  return listed([
    t(chosen.given ? "givenEvent" : "event", { number, what }),
    isNote(neighbour) && neighbour.beamed && t("beamedBack"),
    isNote(before) && before.tied && t("tiedBack"),
    head && t("head", { place: placeWords(head.step) }),
  ]);
}

/** What to say after an edit. */
export function newsOf(before: Editing, now: Editing, manner: Manner): string {
  if (now.open && now.open !== before.open) return t("otherEnd");
  const where = whereIs(now, manner);
  if (now.rows.flat().length < before.rows.flat().length) return t("erased", { where });
  const isElsewhere = now.stave !== before.stave && now.at >= 0;
  return listed([isElsewhere && told("stave", { number: now.stave + 1 }), where]);
}
