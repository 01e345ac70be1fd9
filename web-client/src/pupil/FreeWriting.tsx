import { Pad } from "../pad/Pad";
import { useSheet } from "../pad/sheet";
import { PupilShell } from "../shell/PupilShell";

export default function FreeWriting() {
  return (
    <PupilShell title="Inkstave">
      <Pad sheet={useSheet([])} grows />
    </PupilShell>
  );
}
