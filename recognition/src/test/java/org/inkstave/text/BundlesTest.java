package org.inkstave.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checks the message bundles of every module, and the keys in their sources. */
class BundlesTest {
  private static final Path REPOSITORY = Path.of("..");
  private static final String AMERICAN = "_en_US";
  private static final List<String> LANGUAGES = List.of("_de", "_fr");
  private static final Set<String> COMMAND_LINE = Set.of("cli", "selfcheck");
  private static final List<Bundle> BUNDLES =
      filesIn("src/main/resources/org/inkstave/messages").stream().map(Bundle::read).toList();

  private static final Pattern BRITISH_NAME =
      Pattern.compile(
          "\\b(semibreve|minim|crotchet|(hemi)?(demi)?(semi)?quaver|stave|bar|barline|tail|upbeat"
              + "|semitone|centred?|colour(ed)?)s?\\b",
          Pattern.CASE_INSENSITIVE);

  /**
   * A string that may be a key or, with a plus after it, the start of one; not a file's name, or a
   * key of the commands' help.
   */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(Message\\.of\\(\\s*)?(?<!descriptionKey = )\"(([a-z]+)\\.[\\w.-]*)(?<!\\.txt|\\.json|\\.csv|\\.pdf|\\.png)\"(\\s*\\+)?");

  /** One file; {@code name} ends in its locale, unless it is the British one. */
  private record Bundle(Path file, String name, Map<String, String> patterns) {
    static Bundle read(Path file) {
      Properties properties = new Properties();
      try (Reader reader = Files.newBufferedReader(file)) {
        properties.load(reader);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Map<String, String> patterns = new TreeMap<>();
      properties.forEach((key, pattern) -> patterns.put(key.toString(), pattern.toString()));
      return new Bundle(file, file.getFileName().toString().replace(".properties", ""), patterns);
    }

    String base() {
      return name.replaceFirst("_.*", "");
    }

    /** The course's, and any other that has American forms at all. */
    boolean isReadByPupils() {
      return name.equals(base())
          && (file.startsWith(REPOSITORY.resolve("course"))
              || !patternsOf(name + AMERICAN).isEmpty());
    }
  }

  @Test
  void everyBundleHasANameOfItsOwnAndEveryPatternIsIcu() {
    assertThat(BUNDLES)
        .extracting(Bundle::name)
        .contains("marking", "lessons")
        .doesNotHaveDuplicates();
    for (Bundle bundle : BUNDLES) {
      bundle.patterns.forEach(
          (key, pattern) ->
              assertThatNoException()
                  .as("%s.%s", bundle.name, key)
                  .isThrownBy(
                      () -> {
                        new MessageFormat(pattern, Message.BRITISH);
                        Slot.allIn(pattern);
                      }));
    }
  }

  @Test
  void aLocalesKeysAreInItsBaseWithTheSameArguments() {
    List<String> strays = new ArrayList<>();
    for (Bundle bundle : BUNDLES) {
      Map<String, String> base = patternsOf(bundle.base());
      bundle.patterns.forEach(
          (key, pattern) -> {
            if (!bundle.base().equals("forms") && !fits(key, pattern, base)) {
              strays.add(bundle.name + "." + key);
            }
          });
    }
    assertThat(strays).isEmpty();
  }

  /** A grammatical form, such as a name's gender, need not use all its message's arguments. */
  private static boolean fits(String key, String pattern, Map<String, String> base) {
    String whole = base.get(key.replaceFirst("\\.[a-z]+$", ""));
    return base.containsKey(key)
        ? argumentsOf(base.get(key)).equals(argumentsOf(pattern))
        : whole != null && argumentsOf(whole).containsAll(argumentsOf(pattern));
  }

  @Test
  void eachLanguageHasEveryKeyButThoseOfTheCommandLine() {
    List<String> missing = new ArrayList<>();
    for (Bundle bundle : BUNDLES) {
      if (bundle.name.equals(bundle.base()) && !COMMAND_LINE.contains(bundle.name)) {
        for (String language : LANGUAGES) {
          Set<String> own = patternsOf(bundle.name + language).keySet();
          bundle.patterns.keySet().stream()
              .filter(key -> !own.contains(key))
              .forEach(key -> missing.add(bundle.name + language + "." + key));
        }
      }
    }
    assertThat(missing).isEmpty();
  }

  @Test
  void everyFormThatAPatternAsksForIsGivenInItsLanguage() {
    List<String> unknown = new ArrayList<>();
    for (String language : LANGUAGES) {
      List<Bundle> own = BUNDLES.stream().filter(it -> it.name.endsWith(language)).toList();
      Set<String> forms = new TreeSet<>(Set.of("", "lower"));
      own.forEach(
          it -> it.patterns.keySet().forEach(key -> forms.add(key.replaceAll(".*\\.", ""))));
      for (Bundle bundle : own) {
        bundle.patterns.forEach(
            (key, pattern) -> {
              if (!arguments(pattern).allMatch(asked -> forms.contains(asked.form()))) {
                unknown.add(bundle.name + "." + key);
              }
            });
      }
    }
    assertThat(unknown).isEmpty();
  }

  @Test
  void whatAPupilReadsHasAnAmericanFormForEachBritishName() {
    List<String> lacking = new ArrayList<>();
    for (Bundle bundle : BUNDLES.stream().filter(Bundle::isReadByPupils).toList()) {
      Map<String, String> american = patternsOf(bundle.name + AMERICAN);
      bundle.patterns.forEach(
          (key, pattern) -> {
            if (BRITISH_NAME.matcher(wordsOf(pattern)).find() && !american.containsKey(key)) {
              lacking.add(bundle.name + "." + key);
            }
          });
    }
    assertThat(lacking).isEmpty();
  }

  @Test
  void noWordsForAPupilNameANoteWhateverTheNaming() {
    // A and C are left out: one is an article, and the other the sign of common time.
    Pattern name = Pattern.compile("(?<![\\p{L}{.’-])([BD-H]|[ACFG]is|Ré|Mi)(?![\\p{L}.’])");
    List<String> named = new ArrayList<>();
    for (Bundle bundle : BUNDLES) {
      if (bundle.file.startsWith(REPOSITORY.resolve("course")) || bundle.base().equals("marking")) {
        bundle.patterns.forEach(
            (key, pattern) -> {
              boolean isOfOtherLetters = key.contains("form") || key.contains("chord-symbols");
              if (!isOfOtherLetters
                  && !pattern.contains("{notes,")
                  && name.matcher(pattern).find()) {
                named.add(bundle.name + "." + key);
              }
            });
      }
    }
    assertThat(named).isEmpty();
  }

  @Test
  void everyKeyInTheSourcesExists() throws IOException {
    Set<String> keys = new TreeSet<>(Set.of(Message.CAPITALISED));
    BUNDLES.forEach(
        bundle -> bundle.patterns.keySet().forEach(key -> keys.add(bundle.base() + "." + key)));
    List<String> found = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (Path file : filesIn("src/main/java")) {
      String source = Files.readString(file);
      Matcher literal = LITERAL.matcher(source.contains(Message.class.getName()) ? source : "");
      while (literal.find()) {
        String key = literal.group(2);
        if (literal.group(1) != null || !patternsOf(literal.group(3)).isEmpty()) {
          boolean isStart = literal.group(4) != null || key.endsWith(".");
          boolean exists =
              isStart ? keys.stream().anyMatch(it -> it.startsWith(key)) : keys.contains(key);
          (exists ? found : missing).add(file.getFileName() + ": " + key);
        }
      }
    }
    assertThat(found).contains("Praise.java: marking.praise.readable");
    assertThat(missing).isEmpty();
  }

  private static Map<String, String> patternsOf(String name) {
    return BUNDLES.stream()
        .filter(bundle -> bundle.name.equals(name))
        .findFirst()
        .map(Bundle::patterns)
        .orElse(Map.of());
  }

  private static Set<Integer> argumentsOf(String pattern) {
    return arguments(pattern).map(Slot.Argument::index).collect(Collectors.toSet());
  }

  private static Stream<Slot.Argument> arguments(String pattern) {
    return Slot.allIn(pattern).values().stream()
        .filter(Slot.Argument.class::isInstance)
        .map(Slot.Argument.class::cast);
  }

  /** A pattern less the keywords of its selects, which nobody reads. */
  private static String wordsOf(String pattern) {
    MessagePattern parsed = new MessagePattern(pattern);
    StringBuilder words = new StringBuilder(pattern);
    for (int i = parsed.countParts() - 1; i >= 0; i--) {
      MessagePattern.Part part = parsed.getPart(i);
      if (part.getType() == MessagePattern.Part.Type.ARG_SELECTOR) {
        words.delete(part.getIndex(), part.getLimit());
      }
    }
    return words.toString();
  }

  /** The files under this folder of every module. */
  private static List<Path> filesIn(String folder) {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> modules = Files.list(REPOSITORY)) {
      for (Path root : modules.map(it -> it.resolve(folder)).filter(Files::isDirectory).toList()) {
        try (Stream<Path> all = Files.walk(root)) {
          all.filter(Files::isRegularFile).sorted().forEach(files::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }
}
