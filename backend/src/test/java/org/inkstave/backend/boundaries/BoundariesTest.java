package org.inkstave.backend.boundaries;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.targetOwner;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.inkstave.backend.Server;
import org.inkstave.backend.work.exercises.ReadersExercise;
import org.inkstave.course.exercises.ExerciseJson;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.data.repository.Repository;
import org.springframework.stereotype.Controller;

/** Holds the server's imports to its areas, and its SQL to {@link TableOwners}. */
class BoundariesTest {
  private static final String ROOT = "org.inkstave.backend.";
  private static final JavaClasses SERVER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackagesOf(Server.class);

  /** An area may use those of a lower rank. */
  private static final Map<String, Integer> RANKS =
      Map.of(
          "platform",
          0,
          "identity",
          1,
          "work",
          2,
          "school",
          3,
          "learning",
          4,
          "paper",
          4,
          "cli",
          5);

  private record Use(JavaClass user, String table, boolean writes) {
    boolean isByOwner() {
      return user.getPackageName().equals(ROOT + TableOwners.BY_TABLE.get(table));
    }

    @Override
    public String toString() {
      return user.getName().substring(ROOT.length()).replaceFirst("\\$.*", "") + " " + table;
    }
  }

  private static final List<Use> USES =
      SERVER.stream()
          .flatMap(
              type ->
                  TableUse.by(type, TableOwners.BY_TABLE.keySet()).stream()
                      .map(use -> new Use(type, use.table(), use.writes())))
          .toList();

  @Test
  void everyExerciseThatIsSentHasItsReadersNoteNames() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(ReadersExercise.class)
        .should()
        .accessTargetWhere(target(name("of")).and(targetOwner(type(ExerciseJson.class))))
        .check(SERVER);
  }

  @Test
  void anAreaUsesOnlyThoseBelowIt() {
    classes()
        .that()
        .doNotBelongToAnyOf(Server.class)
        .should()
        .resideInAnyPackage(RANKS.keySet().stream().map(BoundariesTest::all).toArray(String[]::new))
        .check(SERVER);
    RANKS.forEach(
        (area, rank) ->
            noClasses()
                .that()
                .resideInAPackage(all(area))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                    RANKS.entrySet().stream()
                        .filter(other -> other.getValue() >= rank && !other.getKey().equals(area))
                        .map(other -> all(other.getKey()))
                        .toArray(String[]::new))
                .check(SERVER));
  }

  private static String all(String area) {
    return ROOT + area + "..";
  }

  @Test
  void featuresFormNoCycle() {
    slices().matching(ROOT + "(**)").should().beFreeOfCycles().check(SERVER);
  }

  @Test
  void everyTableOfTheMigrationsHasAnOwner() throws IOException {
    Pattern creation =
        Pattern.compile(
            "(?i)create\\s+(?:unlogged\\s+)?(?:table|view)\\s+(?:if not exists\\s+)?(\\w+)");
    Set<String> tables = new TreeSet<>();
    for (Resource migration :
        new PathMatchingResourcePatternResolver().getResources("classpath*:db/**/V*.sql")) {
      creation
          .matcher(migration.getContentAsString(UTF_8))
          .results()
          .forEach(found -> tables.add(found.group(1)));
    }

    assertThat(TableOwners.BY_TABLE.keySet()).containsExactlyInAnyOrderElementsOf(tables);
    assertThat(TableOwners.BY_TABLE.values())
        .allMatch(owner -> SERVER.containPackage(ROOT + owner));
  }

  @Test
  void onlyItsOwnerWritesATable() {
    assertThat(byOthers(true)).containsExactlyInAnyOrderElementsOf(TableOwners.OTHER_WRITES);
  }

  @Test
  void onlyTheListedQueriesReadAnothersTable() {
    assertThat(byOthers(false)).containsExactlyInAnyOrderElementsOf(TableOwners.OTHER_READS);
  }

  private static Set<String> byOthers(boolean writes) {
    Set<String> found = new TreeSet<>();
    USES.stream()
        .filter(use -> use.writes() == writes && !use.isByOwner())
        .forEach(use -> found.add(use.toString()));
    return found;
  }

  @Test
  void anEntityNamesItsTableAndChangesOnlyThroughItsOwner() {
    classes()
        .that()
        .areAnnotatedWith(Entity.class)
        .should()
        .beAnnotatedWith(Table.class)
        .check(SERVER);
    classes().that().areAssignableTo(Repository.class).should().bePackagePrivate().check(SERVER);
    assertThat(SERVER.stream().filter(type -> type.isAnnotatedWith(Entity.class)))
        .flatMap(JavaClass::getMethods)
        .noneMatch(method -> method.getName().matches("set[A-Z].*"));
  }

  @Test
  void noControllerTouchesTheDatabase() {
    noClasses()
        .that()
        .areMetaAnnotatedWith(Controller.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework.jdbc..", "java.sql..", "javax.sql..", "jakarta.persistence..")
        .check(SERVER);
    assertThat(USES.stream().filter(use -> use.user().isMetaAnnotatedWith(Controller.class)))
        .isEmpty();
  }

  @Test
  void aTableIsFoundWhereverAStatementNamesIt() {
    Set<String> tables = Set.of("a", "b", "c", "d");

    assertThat(TableUse.in("select d from a x, b as y JOIN c on x.d = 1 for update of a", tables))
        .containsExactly(
            new TableUse("a", false), new TableUse("b", false), new TableUse("c", false));
    assertThat(TableUse.in("with x as (update a set d = 1) insert into b select 1", tables))
        .containsExactly(new TableUse("a", true), new TableUse("b", true));
    assertThat(TableUse.in("delete\n from %s", tables)).contains(new TableUse(TableUse.ANY, true));
  }
}
