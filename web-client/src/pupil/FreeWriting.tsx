import { PupilShell } from "../shell/PupilShell";

export default function FreeWriting() {
  return <PupilShell title="Inkstave">{null}</PupilShell>;
}
