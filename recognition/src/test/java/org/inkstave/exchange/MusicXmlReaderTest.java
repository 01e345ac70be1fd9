package org.inkstave.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.musicxml.Mxl;
import org.inkstave.music.Score;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MusicXmlReaderTest {
  private static final String C4 = "<pitch><step>C</step><octave>4</octave></pitch>";

  private static String score(String measure) {
    return "<score-partwise><part id='P'><measure><sound tempo='60'/>"
        + measure
        + "</measure></part></score-partwise>";
  }

  @Test
  void whatIsLeftOutIsNamed() {
    Imported read =
        Scores.read(
            score(
                "<harmony/><note><grace/>"
                    + C4
                    + "</note><backup/><note>"
                    + C4
                    + "<duration>1</duration><lyric/><notations><glissando/></notations></note>"));
    assertThat(Scores.heard(read.score())).containsExactly("60@0+1");
    assertThat(read.warnings())
        .containsExactly(
            "Left out: chord names (bar 1).",
            "Left out: grace notes with no note beside them (bar 1).",
            "Left out: lyrics (bar 1).",
            "Left out: \"glissando\" (bar 1).");
  }

  @Test
  void tripletsWithRoundedDurationsKeepTheirTime() {
    String third =
        "<note>"
            + C4
            + "<duration>85</duration><type>eighth</type><time-modification><actual-notes>3</actual-notes><normal-notes>2</normal-notes></time-modification></note>";
    Score read =
        Scores.read(
                score(
                    "<attributes><divisions>256</divisions></attributes>"
                        + third.repeat(3)
                        + "<note>"
                        + C4
                        + "<duration>256</duration></note>"))
            .score();
    assertThat(Scores.struck(read))
        .containsExactlyInAnyOrder(
            "0:C4@0+1/12", "0:C4@1/12+1/12", "0:C4@1/6+1/12", "0:C4@1/4+1/4");
  }

  @Test
  void aTimewiseTransposedBreveSoundsAtConcertPitch() {
    String text =
        "<score-timewise><measure><part id='P'><attributes><transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose></attributes><note>"
            + C4
            + "<duration>8</duration><type>breve</type></note></part></measure></score-timewise>";
    assertThat(Scores.struck(Scores.read(text).score())).containsExactly("0:Bb3@0+2");
  }

  @Test
  void endingsInOnePartHoldForAllAndTheLastNeedNotBeClosed() {
    String note = "<note>" + C4 + "<duration>4</duration></note>";
    String back = "<barline><repeat direction='backward'/></barline>";
    String ending = "<barline location='left'><ending number='N' type='start'/></barline>";
    String top =
        Stream.of("", "<sound tempo='50'/>", "", "")
            .map(signs -> "<measure>" + signs + note + "</measure>")
            .collect(Collectors.joining());
    String lower =
        Stream.of(
                "",
                ending.replace("N", "1") + back,
                ending.replace("N", "2"),
                "<barline location='left'><repeat direction='forward'/></barline>" + back)
            .map(signs -> "<measure>" + signs + note + "</measure>")
            .collect(Collectors.joining());
    Score read =
        Scores.read(
                "<score-partwise><part id='A'>"
                    + top
                    + "</part><part id='B'>"
                    + lower
                    + "</part></score-partwise>")
            .score();

    assertThat(Performance.of(read).moments())
        .extracting(Performance.Moment::bar)
        .containsExactly(0, 1, 0, 2, 3, 3);
    assertThat(read.parts().get(1).staves().get(0).get(3).flow().endings()).isEmpty();
  }

  @Test
  void noEntityOrDtdIsFetched(@TempDir Path folder) throws IOException {
    Path words = Files.writeString(folder.resolve("words.txt"), "not for the score");
    String body = score("<note>" + C4 + "<duration>1</duration></note>");
    assertThat(
            Scores.heard(
                Scores.read("<!DOCTYPE score-partwise SYSTEM '" + words.toUri() + "'>" + body)
                    .score()))
        .hasSize(1);
    String entity =
        "<!DOCTYPE score-partwise [<!ENTITY title SYSTEM '"
            + words.toUri()
            + "'>]>"
            + body.replace("<part ", "<movement-title>&title;</movement-title><part ");
    assertThatThrownBy(() -> Scores.read(entity))
        .isInstanceOf(ScoreException.class)
        .hasMessageContaining("\"title\"")
        .hasMessageNotContaining("not for the score");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <note>                                                 | line 1, column 66: the XML is malformed
          <note><duration>1</duration></note>                    | <note> has neither a pitch nor a rest
          <note><rest/><duration>one</duration></note>           | <duration> has "one" where a number belongs
          <note><rest/><duration>999999999</duration></note>     | longer than 1024 semibreves
          <attributes><divisions>0</divisions></attributes>      | <divisions> must be above zero
          <attributes><staves>999</staves></attributes>          | staves run from 1 to 64
          <barline><repeat direction="backward" times="99"/></barline> | from 1 to 32 times
          """)
  void badInputNamesItsCause(String measure, String message) {
    assertThatThrownBy(() -> Scores.read(score(measure)))
        .isInstanceOf(ScoreException.class)
        .hasMessageContaining(message);
  }

  @Test
  void otherXmlAndDeepNestingAreRefused() {
    assertThatThrownBy(() -> Scores.read("<svg/>")).hasMessageContaining("not a MusicXML score");
    assertThatThrownBy(() -> Scores.read("<a>".repeat(100_000)))
        .hasMessageContaining("64 levels of nesting");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<attributes><divisions>64</divisions></attributes>", ""})
  void notesAreMeasuredRightlyWhereTheDivisionsComeLateOrNever(String divisions) {
    String crotchet = "<note>" + C4 + "<duration>64</duration><type>quarter</type></note>";
    Imported read = Scores.read(score(crotchet.repeat(4) + divisions));
    assertThat(Scores.heard(read.score())).containsExactly("60@0+1", "60@1+1", "60@2+1", "60@3+1");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aScoreOfNothingButJumpsIsRefused() {
    String bars = "<sound dacapo='yes'/></measure><measure>".repeat(201);
    assertThatThrownBy(() -> Scores.read(score(bars))).hasMessageContaining("200 D.C. and D.S.");
  }

  @Test
  void aRareOrnamentBecomesTheNearestUsualOne() {
    String turn = "<notations><ornaments><delayed-turn/></ornaments></notations>";
    Imported read = Scores.read(score("<note>" + C4 + "<duration>1</duration>" + turn + "</note>"));
    assertThat(Scores.heard(read.score()))
        .map(tone -> tone.substring(0, 2))
        .containsExactly("62", "60", "59", "60");
    assertThat(read.warnings()).singleElement().asString().contains("nearest usual");
  }

  @Test
  void anUpbeatIsNotCountedAsABar() {
    String time = "<attributes><time><beats>2</beats><beat-type>4</beat-type></time></attributes>";
    String note = "<note>" + C4 + "<duration>1</duration></note>";
    Imported read = Scores.read(score(time + note + "</measure><measure><harmony/>" + note + note));
    assertThat(read.warnings()).containsExactly("Left out: chord names (bar 1).");
    assertThat(ScoreReport.text(read.score())).contains("  1  C4/4 C4/4");
  }

  @Test
  void jumpsAreReadFromTheirPrintedWordsAndAnEmptyBarRepeatGetsItsNotes() {
    String words = "<direction><direction-type><words>W</words></direction-type></direction>";
    String repeat =
        "<attributes><measure-style><measure-repeat type='start'>1</measure-repeat></measure-style></attributes>";
    Imported read =
        Scores.read(
            score(
                "<note>"
                    + C4
                    + "<duration>1</duration></note>"
                    + words.replace("W", "Fine")
                    + "</measure><measure>"
                    + repeat
                    + words.replace("W", "D.C. al Fine")));
    assertThat(Scores.heard(read.score())).containsExactly("60@0+1", "60@1+1", "60@2+1");
    assertThat(read.warnings()).isEmpty();
  }

  @Test
  void aZipOpensWhoseUncompressedFirstEntryHasItsSizeInADescriptor() {
    Score score = Scores.of("C4/2");
    byte[] plain = Scores.export(score, ScoreFormat.MXL);
    ByteBuffer old = ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    int end = 30 + old.getShort(26) + old.getInt(18);
    ByteBuffer zip = ByteBuffer.allocate(plain.length + 16).order(ByteOrder.LITTLE_ENDIAN);
    zip.put(plain, 0, end)
        .putInt(0x08074b50)
        .put(plain, 14, 12)
        .put(plain, end, plain.length - end);
    zip.putShort(6, (short) (zip.getShort(6) | 8)).put(14, new byte[12]);
    // All that follows has moved by the descriptor's 16 bytes.
    int directory = zip.getInt(zip.capacity() - 6) + 16;
    zip.putInt(zip.capacity() - 6, directory);
    for (int at = directory;
        zip.getInt(at) == 0x02014b50;
        at += 46 + zip.getShort(at + 28) + zip.getShort(at + 30)) {
      zip.putInt(at + 42, at == directory ? 0 : zip.getInt(at + 42) + 16);
    }
    assertThat(ScoreFiles.read(zip.array()).score()).isEqualTo(score);
  }

  @Test
  void aZipThatIsCutOffOrUnpacksTooFarIsRefused() throws IOException {
    byte[] whole = Scores.export(Scores.of("C4/2"), ScoreFormat.MXL);
    assertThatThrownBy(() -> ScoreFiles.read(Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut off");
    byte[] swollen = Mxl.pack(new byte[LimitChecks.FILE_BYTES]);
    assertThatThrownBy(() -> ScoreFiles.read(swollen))
        .hasMessageContaining("unpacks to more than 32 MB");
  }
}
