import { useResource } from "../../api/hooks";
import { DrawingView } from "../../ink/DrawingView";
import type { Drawing } from "../../ink/drawing";

/** A stored attempt's ink or, for work on paper, its photograph. */
export function AttemptThumbnail({ id, label }: { id: string; label: string }) {
  const { data, error } = useResource<Drawing>(`/api/attempts/${id}/drawing`);
  return (
    <div className="wall-ink">
      {data && <DrawingView drawing={data} label={label} />}
      {error?.status === 404 && <img src={`/api/attempts/${id}/picture`} alt={label} />}
    </div>
  );
}
