import { t } from "./messages";
import { useTextScale } from "./textScale";

const MOST = 3;
const STAR = "M12 2.6l2.9 6 6.5.9-4.7 4.6 1.1 6.5-5.8-3.1-5.8 3.1 1.1-6.5L2.6 9.5l6.5-.9z";

/** A rating. Stars not yet won are smaller as well as paler. */
export function Stars(props: { count: number; size?: number; pop?: boolean }) {
  const { count, size = 24, pop } = props;
  const side = size * useTextScale();
  const places = Array.from({ length: MOST }, (_, index) => index + 1);
  return (
    <span
      className={pop ? "stars stars-pop" : "stars"}
      role="img"
      aria-label={t("stars", { count, most: MOST })}
    >
      {places.map((place) => (
        <svg
          key={place}
          className={place <= count ? "star-won" : "star-open"}
          style={{ animationDelay: `${place * 160}ms` }}
          viewBox="0 0 24 24"
          width={side}
          height={side}
          aria-hidden="true"
        >
          <path d={STAR} />
        </svg>
      ))}
    </span>
  );
}
