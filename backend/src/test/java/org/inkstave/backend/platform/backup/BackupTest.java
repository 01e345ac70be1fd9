package org.inkstave.backend.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.UUID;
import org.inkstave.backend.Lines;
import org.inkstave.backend.ServerTest;
import org.inkstave.backend.TestServices;
import org.inkstave.backend.identity.accounts.Role;
import org.inkstave.backend.platform.database.Login;
import org.inkstave.backend.platform.database.SetupException;
import org.inkstave.backend.platform.storage.ImageStore;
import org.inkstave.backend.work.attempts.PackedStrokes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;

class BackupTest extends ServerTest {
  @TempDir Path folder;
  @Autowired private ImageStore images;

  @Test
  void everyRowAndImageComesBackInAnEmptySetUp() throws IOException, SQLException {
    UUID attempt = UUID.randomUUID();
    byte[] drawing = Lines.of(1, 1);
    var pupil = school().as(Role.PUPIL);
    pupil.put("/api/attempts/" + attempt, drawing).ok();
    String awkward = "Zoë\t\\N \"山田\"\r\n";
    jdbc.sql("update accounts set name = ? where id = ?").params(awkward, pupil.id()).update();
    String key = ImageStore.keyOf(pupil.id(), "photo.jpg");
    images.put(key, new byte[] {0, -1, 10});
    String toolKey = visitor().get("/api/lti/keys").ok().at("/keys/0/n").asString();
    Path file = folder.resolve("school.zip");
    Manifest written = Backup.write(TestServices.database(), images, file);

    Login target = TestServices.newDatabase();
    ImageStore targetImages = TestServices.imageStore(Map.of("inkstave.data", folder.toString()));
    try (BackupFile backup = BackupFile.open(file)) {
      Restore.into(target, targetImages, backup);
      assertThatThrownBy(() -> Restore.into(target, targetImages, backup))
          .hasMessage("This database is in use, so restore into an empty one.");
    }

    JdbcClient restored = TestServices.clientOf(target);
    assertThat(Backup.write(target, targetImages, folder.resolve("again.zip"))).isEqualTo(written);
    assertThat(restored.sql("select jwk from lti_key").query(String.class).single())
        .contains(toolKey);
    assertThat(targetImages.get(key)).contains(new byte[] {0, -1, 10});
    assertThat(
            restored
                .sql(
                    """
                    select name, json from attempts a join drawings on attempt_id = a.id
                    join accounts on accounts.id = author_id where a.id = ?
                    """)
                .param(attempt)
                .query()
                .singleRow())
        .containsEntry("name", awkward)
        .hasEntrySatisfying(
            "json", stored -> assertThat(PackedStrokes.unpack((byte[]) stored)).isEqualTo(drawing));
    assertThatThrownBy(() -> Backup.write(target, targetImages, file))
        .hasMessageContaining("exists already");

    byte[] whole = Files.readAllBytes(file);
    assertRefused(Arrays.copyOf(whole, whole.length / 2));
    whole[60] ^= 1;
    assertRefused(whole);
  }

  private void assertRefused(byte[] damaged) throws IOException {
    Path file = Files.write(folder.resolve("damaged.zip"), damaged);
    assertThatThrownBy(() -> BackupFile.open(file).close())
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("is not a whole backup");
  }
}
