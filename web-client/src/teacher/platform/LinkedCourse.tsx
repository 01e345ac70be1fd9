import { RefreshCw, Unlink } from "lucide-react";
import { useState } from "react";
import { useResource } from "../../api/hooks";
import { api } from "../../api/http";
import { Button, ConfirmDialog } from "../../design";
import { ClassListDialog } from "./ClassListDialog";
import { t } from "./messages";

/** The course on a learning platform that a class is. For any other class it shows nothing. */
export function LinkedCourse({ classId, onChanged }: { classId: string; onChanged: () => void }) {
  const params = { id: classId };
  const resource = useResource("/api/classes/{id}/platform", params);
  const [open, setOpen] = useState<"list" | "unlink">();
  const close = () => setOpen(undefined);
  const course = resource.data?.course;
  if (!course) return null;
  const { platform, title } = course;
  return (
    <section className="card row">
      <p className="teach-grow">{t(title ? "linkedTo" : "linked", { title, platform })}</p>
      {course.hasList && (
        <Button icon={RefreshCw} onClick={() => setOpen("list")}>
          {t("fetchList")}
        </Button>
      )}
      <Button icon={Unlink} onClick={() => setOpen("unlink")}>
        {t("unlink")}
      </Button>
      {open === "list" && <ClassListDialog {...{ classId, platform, onChanged }} onClose={close} />}
      {open === "unlink" && (
        <ConfirmDialog
          title={t("unlinkTitle", { platform })}
          confirm={t("unlink")}
          onConfirm={() =>
            api.delete("/api/classes/{id}/platform", { params }).then(resource.reload)
          }
          onClose={close}
        >
          <p>{t("unlinkHint")}</p>
        </ConfirmDialog>
      )}
    </section>
  );
}
