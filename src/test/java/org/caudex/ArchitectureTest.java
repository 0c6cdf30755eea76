package org.caudex;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The layers, from the lowest up. Packages of one layer do not know each other. */
    private static final List<String> LAYERS = List.of(
            "concurrent",
            "support",
            "sequence",
            "io suffix chain",
            "index",
            "compare screen locate repeats strings tree",
            "align",
            "variants ani mummer",
            "core",
            "report",
            "cli");

    @Test
    void importsPointDownwards() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("org.caudex");
        List<String> notBelow = new ArrayList<>(List.of(String.join(" ", LAYERS).split(" ")));
        assertThat(new File("src/main/java/org/caudex").list((parent, name) -> !name.endsWith(".java")))
                .containsExactlyInAnyOrderElementsOf(notBelow);
        for (String layer : LAYERS) {
            for (String own : layer.split(" ")) {
                String[] forbidden = notBelow.stream()
                        .filter(other -> !other.equals(own))
                        .map(other -> "org.caudex." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.caudex." + own + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(classes);
            }
            notBelow.removeAll(List.of(layer.split(" ")));
        }
    }

    @Test
    void everyPackageExplainsItself() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/org/caudex"))) {
            assertThat(files.filter(Files::isDirectory).map(folder -> folder.resolve("package-info.java")))
                    .hasSizeGreaterThan(LAYERS.size())
                    .allSatisfy(info -> assertThat(info).content().contains("/**"));
        }
    }
}
