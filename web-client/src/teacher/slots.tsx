import type { ComponentType } from "react";
import { MarkLikeMe } from "../annotate/learning/MarkLikeMe";
import { PrintWorksheets } from "../worksheet/PrintWorksheets";
import type { Assignment } from "./types";

// Where other features add themselves to a teacher's screens.

/** Buttons at the head of a piece of set work. */
export const assignmentActions: { id: string; Action: ComponentType<{ work: Assignment }> }[] = [
  { id: "worksheets", Action: PrintWorksheets },
];

/** Cards above the marking style's editor. `onSaved` makes the editor read the style again. */
export const markingPanels: { id: string; Panel: ComponentType<{ onSaved: () => void }> }[] = [
  { id: "like-me", Panel: MarkLikeMe },
];
