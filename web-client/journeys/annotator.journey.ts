import { labelByKeyboard, tagBlindByTouch } from "./annotator/annotating";
import { exchangeLabels, markLikeMe, readTheReport, retrain } from "./annotator/learning";
import { openSchool } from "./annotator/school";
import { journey } from "./harness";

journey("annotator", async (j) => {
  const school = await openSchool(j);

  await labelByKeyboard(school);
  await tagBlindByTouch(school);
  await readTheReport(school.first);
  await retrain(school);
  await exchangeLabels(school.first, j.temporary("labels.jsonl"));
  await markLikeMe(school);
});
