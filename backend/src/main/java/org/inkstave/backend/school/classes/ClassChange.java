package org.inkstave.backend.school.classes;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import java.util.Map;
import org.inkstave.backend.platform.web.Edits;
import org.inkstave.backend.platform.web.Language;
import org.inkstave.course.syllabus.Syllabus;
import org.inkstave.text.NoteNaming;
import org.jspecify.annotations.Nullable;

/** All that a teacher can set for a class. A language or note names left out stay as they are. */
record ClassChange(
    @NotNull String name,
    @NotNull @Min(1) @Max(Syllabus.GRADES) Integer grade,
    @NotNull Boolean americanNames,
    @Nullable Language language,
    @Nullable NoteNaming noteNames,
    @NotNull String markingStyle,
    @NotNull @Min(1) @Max(120) Integer idleMinutes,
    @NotNull Boolean archived,
    @Nullable Map<String, Object> was)
    implements Edits.Form {

  static ClassChange of(SchoolClass room) {
    return new ClassChange(
        room.name(),
        room.grade(),
        room.americanNames(),
        room.language(),
        room.noteNames(),
        room.markingStyle(),
        room.idleMinutes(),
        room.archived(),
        null);
  }
}
