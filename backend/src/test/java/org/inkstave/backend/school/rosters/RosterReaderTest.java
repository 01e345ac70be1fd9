package org.inkstave.backend.school.rosters;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.inkstave.backend.platform.web.Problem;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterReaderTest {
  private static final List<String> CLASS = List.of("Zoë O'Neill", "José García", "Ann Lee");

  private static Roster read(String text) {
    return RosterReader.read(text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Zoë O'Neill\nJosé García\nAnn Lee",
        "\n  Zoë   O'Neill \r\n\r\nJose\u0301 García\rAnn\u00a0Lee\n\n",
        "1. Zoë O'Neill\n2. José García\n3. Ann Lee",
        "Zoë O'Neill, José García, Ann Lee",
        "Zoë O'Neill; José García; Ann Lee",
        "O'Neill, Zoë\nGarcía, José\nLee, Ann",
        "O'Neill, Zoë\nJosé García\nAnn Lee",
        "O'NEILL, Zoë\nGARCÍA, José\nLEE, Ann",
        "Name\nO'Neill, Zoë\nGarcía, José\nLee, Ann",
        "Zoë\tO'Neill\nJosé\tGarcía\nAnn\tLee",
        "17;O'Neill, Zoë;F\n18;García, José;M\n19;Lee, Ann;F",
        "Id,Pupil name,Born\n1,\"O'Neill, Zoë\",2019\n2,\"García, José\",2019\n3,\"Lee, Ann\",2018",
        "sep=;\nSurname;Forename\nO'Neill;Zoë\nGarcía;José\nLee;Ann",
        "Nom;Prénom\nO'Neill;Zoë\nGarcía;José\nLee;Ann",
        "Nom de l’élève;Prénom de l’élève;Sexe\nO'Neill;Zoë;F\nGarcía;José;M\nLee;Ann;F",
        "Klassenliste\nO'Neill, Zoë;weiblich\nGarcía, José;männlich\nLee, Ann;weiblich",
        "Kind;Sterne\nZoë O'Neill;3\nJosé García;2\nAnn Lee;3",
        "Name,Surname\nZoë,O'Neill\nJosé,García\nAnn,Lee",
        "Legal Surname,Legal Forename,Known as\nO'Neill,Zoë,\nGarcía,José,\nLee,Annabel,Ann",
        "Parent name,first_name,last_name\nA B,Zoë,O'Neill\nC D,José,García\nE F,Ann,Lee",
        "Oak Primary;;\nYear 3, autumn;;\n;;\nSurname;Forename;Reg\nO'Neill;Zoë;3A\n;;\n"
            + "García;José;3A\nSurname;Forename;Reg\nLee;Ann;3A\nTotal;3;\nChecked by the office",
      })
  void aListReadsTheSameHoweverItIsLaidOut(String list) {
    assertThat(read(list).names()).isEqualTo(CLASS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void accentsSurviveEachEncodingThatExcelSaves(String encoding) {
    String list = "Surname\tForename\r\nO'Neill\tZoë\r\nGarcía\tJosé\r\nLee\tAnn\r\n";

    Roster roster = RosterReader.read(list.getBytes(Charset.forName(encoding)));

    assertThat(roster.names()).isEqualTo(CLASS);
    assertThat(roster.accentsGuessed()).isEqualTo(!encoding.contains("UTF"));
  }

  @Test
  void aListWithNoAccentsHasNoneToCheck() {
    assertThat(read("Ann Lee\nTom Hart").accentsGuessed()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Søren Patel", "Zoë", "Inês", "José", "Siân Ng"})
  void oneNameIsEnoughAfterAByteOrderMark(String name) {
    assertThat(read("\uFEFF" + name).names()).containsExactly(name);
  }

  @Test
  void whatIsLeftOutOrGuessedIsReported() {
    Roster roster = read("Class 3A\nZoë,Hart\nAnn,Lee\nTom,Child\n");

    assertThat(roster.names()).containsExactly("Zoë Hart", "Ann Lee", "Tom Child");
    assertThat(roster.leftOut()).containsExactly("Class 3A");
    assertThat(roster.orderGuessed()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ada Lovelace, Red                             | Ada Lovelace           |
          Name/Ada Lovelace, Red/Ben Ng, Blue           | Ada Lovelace/Ben Ng    |
          Ada Lovelace, 3A/Ben Ng, 3B                   | Ada Lovelace/Ben Ng    |
          Ada Lovelace, Oak                             | Ada Lovelace           | Oak Ada Lovelace
          Van Dyke, Ann                                 | Ann Van Dyke           |
          Ada, Ben                                      | Ada/Ben                | Ben Ada
          Ada, Ben, Cy/Di, Ed                           | Ada/Ben/Cy/Di/Ed       |
          Ann McDONALD/JO MCKAY/Tom Lee III             | Ann McDonald/JO McKay/Tom Lee III |
          Class List/Ada List/List, Ben/Music list      | Ada List/Ben List      |
          Surname;Forename;Born/List;Ada;2019/School;Ben;2018 | Ada List/Ben School |
          Ann;Lee/Tom;Lee/Jo;Lee                        | Ann Lee/Tom Lee/Jo Lee | Ann/Tom/Jo
          Lee;Ann;F/Lee;Tom;M/Lee;Jo;F                  | Lee Ann/Lee Tom/Lee Jo | Ann/Tom/Jo
          Lee, Ann/Lee, Tom/Lee, Jo                     | Ann Lee/Tom Lee/Jo Lee |
          Lee, Ann;F/Hart, Tom;M                        | Ann Lee/Tom Hart       |
          Ann;Female;Red/Tom;Male;Red/Jo;Female;Blue    | Ann/Tom/Jo             |
          """)
  void anAwkwardListGivesItsNamesOrAsksWhichAreMeant(
      String list, String names, @Nullable String otherwise) {
    Roster roster = read(list.replace('/', '\n'));

    assertThat(String.join("/", roster.names())).isEqualTo(names);
    assertThat(roster.otherReadings().stream().map(other -> String.join("/", other)))
        .isEqualTo(otherwise == null ? List.of() : List.of(otherwise));
  }

  @Test
  void aRowThatIsLeftOutIsOfferedWithoutItsOtherColumns() {
    assertThat(read("Name,Born\nAnn Lee,2019-01-02\nTom 2,2019-03-04").leftOut())
        .containsExactly("Tom 2");
  }

  @Test
  void namesInOtherScriptsAndInitialsAreKeptAsTheyAre() {
    assertThat(read("李明\nمريم\nJJ McKay\nMary-Jane D.").names())
        .containsExactly("李明", "مريم", "JJ McKay", "Mary-Jane D.");
  }

  @Test
  void anUnusableFileIsRefusedWithItsCause() {
    assertThatThrownBy(() -> read("PK\3\4...")).hasMessageContaining("Save it as CSV");
    assertThatThrownBy(() -> read("%PDF-1.7")).hasMessageContaining("not a CSV");
    assertThatThrownBy(() -> read("")).hasMessageContaining("No names");
    assertThatThrownBy(() -> read("Id,Reg\n1,3A\n2,3A")).hasMessageContaining("No names");
    assertThatThrownBy(() -> read("Ann\n".repeat(2001))).hasMessageContaining("2000 lines");
    assertThatThrownBy(() -> read("x".repeat(RosterReader.MOST_BYTES + 1)))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("1 MB");
  }
}
