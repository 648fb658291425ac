package org.spanwise;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spanwise.report.questions.Question;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "model", "work", "layout", "sites", "physics", "power", "network", "traffic", "design", "study", "io",
            "chart", "report", "cli", "ui");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.spanwise");

    @Test
    void eachLayerUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            forbid(LAYERS.get(i), LAYERS.subList(i + 1, LAYERS.size()));
        }
    }

    @Test
    void eachPartOfTheDesignerUsesOnlyThoseBeforeIt() {
        List<String> parts = Stream.of("routing", "reach", "failures", "state", "cost", "restoration", "search")
                .map(part -> "design.internal." + part)
                .toList();
        for (int i = 0; i < parts.size() - 1; i++) {
            forbid(parts.get(i), parts.subList(i + 1, parts.size()));
        }
    }

    /** Whether a mode closes has one answer, so any study may ask {@code reach}. Any may play {@code failures} on a finished design. */
    @Test
    void theDesignersSearchIsReachedOnlyThroughDesigner() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.spanwise.design.internal..")
                .and()
                .doNotHaveFullyQualifiedName("org.spanwise.design.Designer")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.spanwise\\.design\\.internal\\.(?!reach\\.|failures\\.).*")
                .check(PRODUCT);
    }

    @Test
    void inTheDesignerOnlyTheCostPackageReadsAPrice() {
        noClasses()
                .that()
                .resideInAPackage("org.spanwise.design.internal..")
                .and()
                .resideOutsideOfPackage("org.spanwise.design.internal.cost")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("org.spanwise.model.Price")
                .check(PRODUCT);
    }

    @Test
    void filesKnowNothingOfResults() {
        forbid("io", List.of("physics", "power", "network", "traffic", "design", "study"));
    }

    @Test
    void thePackagesOfIoHaveNoCycle() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new IoPackages())
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void aFormatIsUsedOnlyByTheFronts() {
        for (String format : List.of("equipment", "gnpy", "graphs", "maps", "net2plan", "otdr", "sndlib", "tables")) {
            String own = "org.spanwise.io.internal." + format + "..";
            noClasses()
                    .that()
                    .resideInAPackage("org.spanwise.io.internal..")
                    .and()
                    .resideOutsideOfPackage(own)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(own)
                    .check(PRODUCT);
        }
    }

    @Test
    void theWindowDoesNotUseTheCommandLine() {
        forbid("ui", List.of("cli"));
    }

    @Test
    void onlyTheWindowKnowsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.spanwise.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..")
                .check(PRODUCT);
    }

    @Test
    void controllersKnowNoControlsOrDialogs() {
        noClasses()
                .that()
                .haveNameMatching("org\\.spanwise\\.ui\\.results\\..*(Controller|Feed|ChoiceModel)(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(javafx\\.(scene|stage)|org\\.controlsfx)\\..*|.*\\.(Dialogs|FileChoosers)")
                .check(PRODUCT);
    }

    @Test
    void panelsNeitherReadFilesNorEditTheProject() {
        noClasses()
                .that()
                .haveNameMatching("org\\.spanwise\\.ui\\.results\\..*Panel")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.spanwise.io")
                .orShould()
                .callMethodWhere(
                        target(nameMatching("edit.*")).and(target(owner(name("org.spanwise.ui.state.Workspace")))))
                .check(PRODUCT);
    }

    @Test
    void frontEndsAskAQuestionWhatItOffersAndNeverWhatItIs() {
        assertThat(PRODUCT.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .flatMap(code -> code.getInstanceofChecks().stream())
                        .filter(check -> check.getRawType().isAssignableTo(Question.class)))
                .isEmpty();
    }

    @Test
    void studiesDoNotUseEachOther() {
        SlicesRuleDefinition.slices()
                .matching("org.spanwise.report.questions.internal.(*)..")
                .should()
                .notDependOnEachOther()
                .check(PRODUCT);
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|.*Connection)")
                .check(PRODUCT);
    }

    private static void forbid(String layer, List<String> others) {
        noClasses()
                .that()
                .resideInAPackage("org.spanwise." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others.stream()
                        .map(name -> "org.spanwise." + name + "..")
                        .toArray(String[]::new))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    /** Released signatures keep fronts and shared values in one package, so those are told apart by class. */
    private static final class IoPackages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getName().replaceFirst("\\$.*", "");
            if (!name.startsWith("org.spanwise.io.")) {
                return SliceIdentifier.ignore();
            }
            return SliceIdentifier.of(
                    switch (name.substring("org.spanwise.io.".length())) {
                        case "NetworkReader", "NetworkWriter", "DemandReader", "ChannelReader", "Preset" -> "fronts";
                        case "ProjectFile" -> "org.spanwise.io.internal.project";
                        case "equipment.ImportedEquipment" -> "org.spanwise.io";
                        default -> type.getPackageName();
                    });
        }

        @Override
        public String getDescription() {
            return "the packages of io";
        }
    }
}
