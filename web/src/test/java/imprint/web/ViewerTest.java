package imprint.web;

import static org.assertj.core.api.Assertions.assertThat;

import imprint.engine.Engine;
import imprint.engine.Run;
import imprint.language.Language;
import imprint.language.Languages;
import imprint.parser.Parser;
import imprint.render.Figure;
import imprint.render.Format;
import imprint.render.Renderer;
import imprint.term.State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

/** The html format, in a browser. */
class ViewerTest {
    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
        browser.emulate(1200, 800, false);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    private void open(String language, int rounds) throws IOException {
        Language chosen = Languages.named(language);
        Run run = Engine.of(chosen)
                .derive(
                        Parser.of(chosen)
                                .parse("s := 0; i := 1; while i <= " + rounds + " do (s := s + i; i := i + 1)"),
                        State.EMPTY);
        browser.open(
                Files.writeString(
                        folder.resolve("tree.html"), Renderer.of(chosen).render(Figure.of(run), Format.HTML)),
                "");
    }

    @Test
    void showsMeaningsOnHoverAndOnFocus() throws IOException {
        open("imp", 2);
        new Actions(browser.driver)
                .moveToElement(browser.element("[data-rule=assign]"))
                .perform();
        assertThat(browser.element(".tip").getText()).contains("⟨x := a, σ⟩ → σ[n/x]");
        browser.screenshot("html-imp");
        browser.script("document.querySelector('[data-name=σ₃]').focus()");
        assertThat(browser.element(".tip").getText()).isEqualTo("σ₃ = σ₂[1/s] = [i ↦ 1, s ↦ 1]");
    }

    @Test
    void foldsAndMovesByKeyboard() throws IOException {
        open("nielson", 2);
        browser.screenshot("html-nielson");
        browser.element(".trees > .node > .judgment").sendKeys(Keys.ARROW_UP);
        assertThat(browser.driver.switchTo().activeElement().getText()).startsWith("⟨s := 0,");
        new Actions(browser.driver).sendKeys(Keys.ARROW_DOWN, Keys.ENTER).perform();
        assertThat(browser.element(".above .judgment").isDisplayed()).isFalse();
        new Actions(browser.driver).sendKeys(Keys.SPACE).perform();
        assertThat(browser.element(".above .judgment").isDisplayed()).isTrue();
    }

    @Test
    void aTreeOfAHundredThousandNodesBuildsOnlyWhatIsNear() throws IOException {
        open("imp", 7700);
        assertThat(browser.count(".node")).isBetween(50L, 2000L);
        browser.await("the last part", () -> {
            browser.script("scrollTo(0, document.body.scrollHeight)");
            return browser.text("#page").contains("while-false");
        });
        assertThat(browser.count(".node")).isLessThan(4000);
    }
}
