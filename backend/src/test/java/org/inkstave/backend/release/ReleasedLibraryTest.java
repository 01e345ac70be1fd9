package org.inkstave.backend.release;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.inkstave.Recogniser;
import org.inkstave.course.Course;
import org.junit.jupiter.api.Test;

/** Both libraries' public and protected types and members, outside {@code internal}. */
class ReleasedLibraryTest {
  private static final Pattern USUAL_PACKAGES =
      Pattern.compile("\\b(org\\.inkstave|java\\.lang|java\\.util)\\.");

  private final List<String> lines = new ArrayList<>();

  @Test
  void everyReleasedTypeAndMemberRemains() throws IOException {
    new ClassFileImporter()
            .importUrls(
                Stream.of(Recogniser.class, Course.class)
                    .map(it -> it.getProtectionDomain().getCodeSource().getLocation())
                    .toList())
            .stream()
            .map(JavaClass::reflect)
            .filter(ReleasedLibraryTest::isOffered)
            .forEach(this::describe);

    Promise.isKept("library.txt", lines);
  }

  private void describe(Class<?> type) {
    add(type, type.isInterface() ? "is an interface" : "is a class");
    lineage(type)
        .skip(1)
        .filter(ancestor -> ancestor != Object.class && isOffered(ancestor))
        .forEach(ancestor -> add(type, "is a " + ancestor.getName()));
    if (isExtensible(type)) {
      // One line for them all, since one more would break whoever has implemented the others.
      add(
          type,
          members(type)
              .filter(member -> Modifier.isAbstract(member.getModifiers()))
              .map(ReleasedLibraryTest::signature)
              .sorted()
              .collect(joining("; ", "can be extended by implementing [", "]")));
    }
    Stream.concat(Stream.of(type.getDeclaredConstructors()), members(type))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> add(type, declaration(member)));
  }

  private static String declaration(Member member) {
    int shown = Modifier.PROTECTED | Modifier.STATIC;
    return (Modifier.toString(member.getModifiers() & shown) + " " + signature(member)).strip();
  }

  private void add(Class<?> type, String fact) {
    lines.add(USUAL_PACKAGES.matcher(type.getName() + ": " + fact).replaceAll(""));
  }

  /** Inherited members count, so that one may move up to a supertype. */
  private static Stream<Member> members(Class<?> type) {
    return lineage(type)
        .filter(owner -> owner.getName().startsWith("org.inkstave."))
        .flatMap(
            owner ->
                Stream.<Member>concat(
                    Stream.of(owner.getDeclaredFields()), Stream.of(owner.getDeclaredMethods())))
        .filter(member -> !isObjects(member));
  }

  private static boolean isObjects(Member member) {
    return member instanceof Method method
        && List.of("equals/1", "hashCode/0", "toString/0")
            .contains(method.getName() + "/" + method.getParameterCount());
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    Stream<Class<?>> parents =
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
    return Stream.concat(Stream.of(type), parents.flatMap(ReleasedLibraryTest::lineage));
  }

  private static String signature(Member member) {
    if (member instanceof Field field) {
      return field.getGenericType().getTypeName() + " " + field.getName();
    }
    Executable code = (Executable) member;
    String name =
        code instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    String parameters = names(Stream.of(code.getGenericParameterTypes()));
    String checked =
        names(
            Stream.of(code.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown)));
    return name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (checked.isEmpty() ? "" : " throws " + checked);
  }

  private static String names(Stream<? extends Type> types) {
    return types.map(Type::getTypeName).collect(joining(", "));
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  private static boolean isOffered(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers())
        && !type.getName().contains(".internal.")
        && (outer == null || isOffered(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}
