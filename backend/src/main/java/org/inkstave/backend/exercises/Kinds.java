package org.inkstave.backend.exercises;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.beans.BeanUtils;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.type.filter.AssignableTypeFilter;
import org.springframework.util.ClassUtils;

/** Every kind of exercise. */
public final class Kinds {
  private static final List<Kind> ALL = find();

  private Kinds() {}

  /** In the order of their skills. */
  public static List<Kind> all() {
    return ALL;
  }

  public static Optional<Kind> named(String id) {
    return ALL.stream().filter(kind -> kind.id().equals(id)).findFirst();
  }

  private static List<Kind> find() {
    ClassLoader loader = Kind.class.getClassLoader();
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.setResourceLoader(new DefaultResourceLoader(loader));
    scanner.addIncludeFilter(new AssignableTypeFilter(Kind.class));
    return scanner.findCandidateComponents(Kind.class.getPackageName() + ".kinds").stream()
        .map(
            found ->
                ClassUtils.resolveClassName(
                    Objects.requireNonNull(found.getBeanClassName()), loader))
        .map(type -> BeanUtils.instantiateClass(type, Kind.class))
        .sorted(Comparator.comparing(Kind::skill).thenComparing(Kind::id))
        .toList();
  }
}
