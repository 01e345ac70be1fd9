import {
  Apple,
  Bird,
  Cat,
  Drum,
  Fish,
  Flower,
  House,
  Moon,
  Sailboat,
  Sun,
  TreePine,
  Volleyball,
} from "lucide-react";
import "./accounts.css";
import { t } from "./messages";

/** Each has its own outline as well as its own colour, and they never change places. */
const PICTURES = {
  cat: [Cat, "#ffb866"],
  fish: [Fish, "#6fd0ff"],
  bird: [Bird, "#ff9db1"],
  sun: [Sun, "#ffd83d"],
  moon: [Moon, "#c9bcff"],
  tree: [TreePine, "#5fd08f"],
  flower: [Flower, "#f7a8ff"],
  apple: [Apple, "#ff6b6b"],
  boat: [Sailboat, "#7fe6dc"],
  house: [House, "#e6b98f"],
  drum: [Drum, "#9db8ff"],
  ball: [Volleyball, "#c6ec6a"],
} as const;

export type PictureName = keyof typeof PICTURES;
export const PICTURE_NAMES = Object.keys(PICTURES) as PictureName[];

export function Picture({ name }: { name: PictureName }) {
  const [Icon, colour] = PICTURES[name];
  return (
    <span className="picture">
      {/* The second copy keeps inner lines that a later filled shape would cover. */}
      <Icon fill={colour} aria-hidden />
      <Icon aria-hidden />
      <span>{t(name)}</span>
    </span>
  );
}

/** A picture password, as the API gives it. */
export function Pictures({ password }: { password: string }) {
  return (
    <span className="pictures">
      {(password.split(" ") as PictureName[]).map((name) => (
        <Picture key={name} name={name} />
      ))}
    </span>
  );
}
