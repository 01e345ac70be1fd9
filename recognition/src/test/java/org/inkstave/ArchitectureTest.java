package org.inkstave;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.inkstave");

  @Test
  void dataFlowsOneWay() {
    var layers =
        layeredArchitecture()
            .consideringOnlyDependenciesInLayers()
            .ensureAllClassesAreContainedInArchitecture()
            .layer("entry")
            .definedBy("org.inkstave");
    for (String name :
        "music shape ink page classify handwriting assemble marking exchange report"
            .split(" ", -1)) {
      layers = layers.layer(name).definedBy("org.inkstave." + name + "..");
    }
    layers
        .whereLayer("music")
        .mayNotAccessAnyLayer()
        .whereLayer("shape")
        .mayOnlyAccessLayers("music")
        .whereLayer("ink")
        .mayOnlyAccessLayers("music", "shape")
        .whereLayer("classify")
        .mayOnlyAccessLayers("music", "shape", "ink")
        .whereLayer("handwriting")
        .mayOnlyAccessLayers("music", "shape", "ink")
        .whereLayer("assemble")
        .mayOnlyAccessLayers("music", "shape")
        .whereLayer("marking")
        .mayOnlyAccessLayers("music", "shape", "assemble")
        .whereLayer("exchange")
        .mayOnlyAccessLayers("music")
        .whereLayer("page")
        .mayOnlyAccessLayers("music", "shape", "ink", "assemble", "marking")
        .whereLayer("entry")
        .mayOnlyAccessLayers("shape", "ink", "classify", "assemble")
        .check(LIBRARY);
  }

  @Test
  void theLibraryUsesNoDatabaseOrNetwork() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..", "java.net.http..", "org.springframework..", "jakarta.persistence..")
        .check(LIBRARY);
  }
}
