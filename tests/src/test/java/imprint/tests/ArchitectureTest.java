package imprint.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("imprint");

    @Test
    void noPackagesFormACycle() {
        // A module's public package calls its internal ones, which in turn use its plain values, such as Source.
        slices().matching("imprint.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        resideInAnyPackage("imprint.parser.internal..", "imprint.render.internal.."),
                        resideInAnyPackage("imprint.parser", "imprint.render"))
                .check(MAIN);
    }

    @Test
    void internalPackagesDoNotCallTheEntryPointsOfTheirModule() {
        noClasses()
                .that()
                .resideInAnyPackage("imprint.parser.internal..", "imprint.render.internal..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("imprint\\.(parser\\.(Parser|LanguageChoice)|render\\.Renderer)")
                .check(MAIN);
    }

    @Test
    void theParserAndTheRenderersDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage("imprint.parser..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("imprint.render..")
                .check(MAIN);
        noClasses()
                .that()
                .resideInAPackage("imprint.render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("imprint.parser..")
                .check(MAIN);
    }

    @Test
    void theCheckerSharesNoCodeWithTheEngine() {
        noClasses()
                .that()
                .haveNameMatching("imprint\\.check\\.(Checker|Bindings|Functions|Rulebook|Completion).*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("imprint.engine..")
                .check(MAIN);
    }

    @Test
    void theEngineTheCheckerAndTheRenderersKnowNoDialect() {
        noClasses()
                .that()
                .resideInAnyPackage("imprint.engine..", "imprint.check..", "imprint.render..")
                .should()
                .dependOnClassesThat()
                .haveSimpleName("DialectConstructs")
                .check(MAIN);
    }

    @Test
    void filesProcessesAndThreadsStayInTheCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("imprint.cli..", "imprint.benchmarks..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.(nio\\.file\\..*|io\\.File|lang\\.(Thread|Process.*)|util\\.concurrent\\.Exec.*)")
                .check(MAIN);
    }
}
