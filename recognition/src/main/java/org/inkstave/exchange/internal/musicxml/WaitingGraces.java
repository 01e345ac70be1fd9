package org.inkstave.exchange.internal.musicxml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Grace;
import org.inkstave.music.Note;
import org.inkstave.music.Value;
import org.inkstave.text.Message;

/**
 * The grace notes that have been read, until it is known whether they lead to a note or follow one.
 */
final class WaitingGraces {
  private final MusicXmlNoteReader notes;
  private final Consumer<Message> warn;
  private final List<Grace> graces = new ArrayList<>();
  private String voice = "";

  /** Whether those that wait are said to take their time from the note before. */
  private boolean follow;

  WaitingGraces(MusicXmlNoteReader notes, Consumer<Message> warn) {
    this.notes = notes;
    this.warn = warn;
  }

  void add(XmlNode node, MeasureDraft draft) {
    XmlNode sign = node.child("grace").orElseThrow();
    boolean follows = !sign.attribute("steal-time-previous").isEmpty();
    boolean inChord = node.has("chord") && !graces.isEmpty();
    if (follow && !follows && !inChord) {
      giveBack(draft);
    }
    Optional<Note> note = notes.noteOf(node);
    notes.passOverSlursOf(node);
    if (note.isEmpty() || graces.size() == LimitChecks.GRACES) {
      warnOfLoss();
      return;
    }
    follow = graces.isEmpty() ? follows : follow;
    voice = node.textOf("voice");
    graces.add(
        new Grace(
            note.get().pitch(),
            Value.of(notes.valueOf(node).map(Value::base).orElse(8)),
            sign.attribute("slash").equals("yes"),
            inChord ? Grace.Place.IN_CHORD : Grace.Place.BEFORE));
  }

  /** Those that lead to this note. Any others go to the note before. */
  List<Grace> takeFor(XmlNode note, MeasureDraft draft) {
    boolean cannotLead = note.has("rest") || note.has("chord");
    if (cannotLead) {
      giveBack(draft);
    } else if (follow && draft.addGraces(following(), voice)) {
      graces.clear();
    }
    List<Grace> taken = List.copyOf(graces);
    graces.clear();
    follow = false;
    return taken;
  }

  /** With no note to lead to, they follow the one before. */
  void giveBack(MeasureDraft draft) {
    if (!graces.isEmpty() && !draft.addGraces(following(), voice)) {
      warnOfLoss();
    }
    graces.clear();
    follow = false;
  }

  private List<Grace> following() {
    return graces.stream()
        .map(
            grace ->
                grace.place() == Grace.Place.IN_CHORD
                    ? grace
                    : new Grace(grace.pitch(), grace.value(), grace.slashed(), Grace.Place.AFTER))
        .toList();
  }

  private void warnOfLoss() {
    warn.accept(Warnings.leftOut(Message.of("exchange.omitted.grace-notes")));
  }
}
