package org.inkstave.backend.school.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.inkstave.backend.identity.accounts.PupilSettings;
import org.inkstave.backend.platform.database.Schema;
import org.inkstave.backend.platform.database.StoredMessages;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.backend.work.attempts.PackedStrokes;
import org.inkstave.text.Message;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Isolation;
import org.springframework.transaction.annotation.Transactional;

/** Writes, as a zip, exactly the rows and images that erasing the account would remove. */
@Component
class PupilExport {
  private static final int ROWS_AT_ONCE = 100;
  private static final Set<String> WRITTEN_APART =
      Set.of("drawings", "components", "component_packs");

  private final JdbcClient db;
  private final AccountFiles files;
  private final ImageStore images;
  private final PupilSettings settings;

  PupilExport(JdbcClient db, AccountFiles files, ImageStore images, PupilSettings settings) {
    this.db = db;
    this.files = files;
    this.images = images;
    this.settings = settings;
  }

  @Transactional(readOnly = true, isolation = Isolation.REPEATABLE_READ)
  void write(UUID pupil, OutputStream out) throws IOException {
    try (var zip = new ZipOutputStream(out)) {
      Locale locale = settings.of(pupil).locale();
      add(zip, "README.txt", Message.of("school.export-guide").in(locale).getBytes(UTF_8));
      var schema = new Schema(db);
      List<Schema.Link> links = schema.links();
      for (Schema.Table table : schema.tables()) {
        String rows = rowsOfPupil(table.name(), links, Set.of());
        if (!rows.isEmpty() && !WRITTEN_APART.contains(table.name())) {
          addRecords(zip, table.name(), rowsOf(table.name(), rows, pupil), locale);
        }
      }
      String ofMarkings = rowsOfPupil("components", links, Set.of());
      Stream<String> unpacked =
          rowsOf("component_packs", ofMarkings, pupil).flatMap(ComponentRows::of);
      addRecords(
          zip,
          "components",
          Stream.concat(rowsOf("components", ofMarkings, pupil), unpacked),
          locale);
      addRecords(
          zip, "entities", entitiesOf(rowsOfPupil("markings", links, Set.of()), pupil), locale);
      addDrawings(zip, pupil);
      for (String key : files.keysOf(pupil)) {
        Optional<byte[]> image = images.get(key);
        if (image.isPresent()) {
          add(zip, "images/" + key, image.get());
        }
      }
    }
  }

  /** The condition for a table's rows that hang from the pupil; empty if none can. */
  private static String rowsOfPupil(String table, List<Schema.Link> links, Set<String> below) {
    if (table.equals("accounts")) {
      return "id = :pupil";
    }
    Set<String> path = new HashSet<>(below);
    path.add(table);
    return links.stream()
        .filter(link -> link.cascades() && link.child().equals(table))
        .filter(link -> !path.contains(link.parent()))
        .flatMap(
            link ->
                Stream.of(rowsOfPupil(link.parent(), links, path))
                    .filter(parents -> !parents.isEmpty())
                    .map(
                        parents ->
                            "(%s) in (select %s from %s where %s)"
                                .formatted(link.columns(), link.targets(), link.parent(), parents)))
        .collect(Collectors.joining(" or "));
  }

  private Stream<String> rowsOf(String table, String condition, UUID pupil) {
    String secrets = table.equals("accounts") ? "- 'pictures' - 'card_key' - 'password_hash'" : "";
    return rows(
        "select to_jsonb(t) %s from %s t where %s".formatted(secrets, table, condition), pupil);
  }

  /** Each marking's are asked for by its id, or the view would go through everyone's. */
  private Stream<String> entitiesOf(String markings, UUID pupil) {
    return rows(
        """
        select to_jsonb(t) from (select id from markings where %s) m,
          lateral (select * from entities where marking_id = m.id offset 0) t
        """
            .formatted(markings),
        pupil);
  }

  private Stream<String> rows(String query, UUID pupil) {
    return db
        .sql(query)
        .withFetchSize(ROWS_AT_ONCE)
        .param("pupil", pupil)
        .query(String.class)
        .stream();
  }

  private static void addRecords(
      ZipOutputStream zip, String name, Stream<String> rows, Locale locale) throws IOException {
    try (rows) {
      var each = rows.map(row -> StoredMessages.rowInWords(row, locale)).iterator();
      if (each.hasNext()) {
        add(zip, "records/" + name + ".json", ("[\n" + each.next()).getBytes(UTF_8));
        while (each.hasNext()) {
          zip.write((",\n" + each.next()).getBytes(UTF_8));
        }
        zip.write("\n]\n".getBytes(UTF_8));
      }
    }
  }

  private void addDrawings(ZipOutputStream zip, UUID pupil) throws IOException {
    List<UUID> attempts =
        db.sql("select id from attempts join drawings on attempt_id = id where author_id = ?")
            .param(pupil)
            .query(UUID.class)
            .list();
    for (UUID attempt : attempts) {
      byte[] json =
          db.sql("select json from drawings where attempt_id = ?")
              .param(attempt)
              .query((row, n) -> PackedStrokes.unpack(row.getBytes(1)))
              .single();
      add(zip, "drawings/" + attempt + ".json", json);
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }
}
