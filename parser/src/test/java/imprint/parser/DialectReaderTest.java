package imprint.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import imprint.language.Language;
import imprint.language.Languages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DialectReaderTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            impure | bool b = not True and False; | not (True and False)
            klimp | bool b <- not True or False; | not (True or False)
            impterpreter | b = !True && False; | !(True && False)
            impterpreter | a = 2; x = -a + 3; | -(a + 3)
            """)
    void warnsWhereTheOriginalReadsDifferently(String language, String text, String original) {
        assertThat(Parser.of(Languages.named(language))
                        .program(Source.of("f", text))
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains(original));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"x = -2 + 3;", "x = --2 + 3;", "x = -a * 3;", "b = (!True) && False;", "b = False && !True;"})
    void isSilentWhereBothReadAlike(String text) {
        assertThat(Parser.of(Languages.named("impterpreter"))
                        .program(Source.of("f", text))
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            imp | x := 1; y := x
            impure | int x = 1; array a = 2;
            klimp | stack s; s push 1;
            pfl | b := 1 <= 2; c := b = True;
            impterpreter | v = [1, 2.5];
            am | [Push 1, Store "x"]
            am | PUSH-1:FETCH-x:ADD:STORE-x
            """)
    void theTextDecidesTheLanguage(String language, String text) {
        assertThat(LanguageChoice.program(Source.of("f.imp", text), false)
                        .language()
                        .name())
                .isEqualTo(language);
    }

    @Test
    void aTextWithTwoMeaningsHasARival() {
        Source twoMeanings = Source.of("f.imp", "x = 7 / 2;");
        assertThat(LanguageChoice.rival(twoMeanings, LanguageChoice.program(twoMeanings, false))
                        .map(Language::name))
                .containsExactly("impterpreter");
        Source oneMeaning = Source.of("f.imp", "x = 7 * 2;");
        assertThat(LanguageChoice.rival(oneMeaning, LanguageChoice.program(oneMeaning, false)))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " | ", textBlock = """
            am | [Push 1, Store x]
            am | Noop
            am | [noop]
            am | [Tru, Branch [Noop] Noop]
            impterpreter | v = ([1]);
            impterpreter | x = 1
            """)
    void refusesWhatTheGrammarDoesNotHave(String language, String text) {
        assertThatThrownBy(() -> Parser.of(Languages.named(language)).parse(text))
                .isInstanceOf(SyntaxException.class);
    }
}
