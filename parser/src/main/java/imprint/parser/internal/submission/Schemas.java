package imprint.parser.internal.submission;

import imprint.language.Language;
import imprint.parser.internal.document.Arrow;
import imprint.parser.internal.document.Captions;
import imprint.parser.internal.document.Excerpt;
import imprint.parser.internal.proof.Meaning;
import imprint.parser.internal.scanning.ArbitraryStates;
import imprint.term.Name;
import imprint.term.State;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Tells a concrete derivation in a document from the definition of a rule, and from mathematics of other kinds. */
record Schemas(Definitions definitions, Language language) {
    static final String RULE = "it has metavariables, so it is a rule or a scheme, and no concrete derivation";
    private static final String PHRASE_LETTERS = "cCSbBaAeEnv";
    /** The letters of variables and states, which a concrete derivation has as well. */
    private static final String USUAL_LETTERS = "xyzXYZsσ";

    private static final List<String> EMPTY_STATES = List.of("[]", "{}", "∅", "•", "<>", "empty_st", "λ");

    /** Returns why some judgments are skipped without being read. The first is the conclusion. */
    Option<String> beforeReading(List<Excerpt> texts, Place place) {
        List<String> words = texts.flatMap(Excerpt::words);
        if (texts.exists(text -> hasNumeral(text) || hasEmptyState(text))
                || words.exists(word -> isParticularName(word, place))) {
            return Option.none();
        }
        // Without metavariables, only an axiom such as ⟨skip, s⟩ → s can still be a rule.
        boolean isAxiom = texts.flatMap(Arrow::in).size() < 2
                && !texts.exists(text -> text.text().contains(":="));
        return words.exists(word -> isMetavariable(word, texts, place))
                ? Option.some(RULE)
                : Option.when(
                        isAxiom,
                        "it has no number and no particular state, so it is an axiom, and no concrete derivation");
    }

    /** Returns why some judgments that cannot be read are skipped, and not held against the document. */
    Option<String> afterFailure(List<Excerpt> texts, Place place) {
        Excerpt conclusion = texts.head();
        if (conclusion.text().startsWith("{") && !Arrow.isIn(conclusion)) {
            return Option.some("it is a Hoare triple");
        }
        boolean isTyping = conclusion.hasAnyOf("⊢") && !Arrow.isIn(conclusion);
        if ((isTyping && language.signature().forms().isEmpty())
                || !texts.exists(text -> looksLikeJudgment(text) || text.hasAnyOf("⊢\\"))) {
            return Option.some("it is no judgment of " + language.name());
        }
        // Among numerals, a letter in the result alone is more likely a slip than the sign of a rule.
        Excerpt subject = Arrow.in(conclusion)
                .lastOption()
                .filter(unused -> texts.exists(Schemas::hasNumeral))
                .map(arrow -> conclusion.upTo(arrow.start()))
                .getOrElse(conclusion);
        boolean hasMetavariables = subject.words().exists(word -> isMetavariable(word, texts, place));
        boolean hasParticularState = texts.exists(Schemas::bindsNumeral)
                || texts.flatMap(Excerpt::words)
                        .exists(word -> word.length() > 1
                                && !word.endsWith("'")
                                && definitions.meaning(word, place).exists(Meaning::isState));
        return Option.when(hasMetavariables && !hasParticularState && !texts.exists(Schemas::assignsNumeral), RULE);
    }

    /**
     * Returns whether a text is about a concrete program, but has a command that is not known, which may hide its
     * arrow.
     */
    static boolean mayHideJudgment(Excerpt text) {
        String plain = text.text();
        return (plain.contains(":=") || text.hasAnyOf("⟨"))
                && List.range(1, plain.length())
                        .exists(at -> plain.charAt(at - 1) == '\\' && Character.isLetter(plain.charAt(at)));
    }

    /** Returns whether a text has a configuration, or an arrow with some state beside it. */
    static boolean looksLikeJudgment(Excerpt text) {
        return text.hasAnyOf("⟨")
                || (Arrow.isIn(text)
                        && (text.text().contains("=[")
                                || text.text().contains(" / ")
                                || (text.hasAnyOf(",") && text.hasAnyOf("(<["))));
    }

    private boolean isParticularName(String word, Place place) {
        return meaningFor(word, place)
                .exists(meaning -> !meaning.isState()
                        || Captions.key(word).replace("'", "").length() > 1
                        || ArbitraryStates.named(language, word.replace("'", ""), false)
                                .isEmpty());
    }

    private boolean isMetavariable(String word, List<Excerpt> texts, Place place) {
        String key = Captions.key(word);
        return !key.isEmpty()
                && key.substring(1).chars().allMatch(next -> Character.isDigit(next) || next == '\'')
                && (PHRASE_LETTERS.indexOf(key.charAt(0)) >= 0
                        || (USUAL_LETTERS.indexOf(key.charAt(0)) < 0 && !texts.exists(Schemas::hasNumeral)))
                && meaningFor(word, place).isEmpty()
                && !isVariable(word, texts, place);
    }

    /** A letter is a program's variable if it is assigned to, or if a state gives it a value. */
    private boolean isVariable(String word, List<Excerpt> texts, Place place) {
        if (texts.exists(
                text -> text.text().contains(word + " :=") || text.text().contains(word + ":="))) {
            return true;
        }
        return texts.flatMap(Excerpt::words)
                .distinct()
                .flatMap(name -> meaningFor(name, place))
                .exists(meaning -> meaning.term() instanceof State state
                        && state.bindings().containsKey(word)
                        && texts.exists(Schemas::hasNumeral));
    }

    /** An answer may give the book's own letters a meaning, which they do not have in the rules of an earlier section. */
    private Option<Meaning> meaningFor(String word, Place place) {
        boolean isDefinedLater = definitions
                .meant(Captions.key(word), place)
                .exists(definition -> definition.place.section() > place.section());
        return definitions
                .meaning(word, place)
                .filter(meaning -> !isDefinedLater
                        || (meaning.isState() ? Equation.isIndexed(word) : PHRASE_LETTERS.indexOf(word.charAt(0)) < 0));
    }

    private static boolean hasEmptyState(Excerpt text) {
        return EMPTY_STATES.exists(text.text().replace(" ", "")::contains);
    }

    private static List<Integer> numerals(Excerpt excerpt) {
        String text = excerpt.text();
        return List.range(0, text.length())
                .filter(at -> Character.isDigit(text.charAt(at))
                        && (at == 0 || !(Name.isPart(text.charAt(at - 1)) || text.charAt(at - 1) == '^')));
    }

    static boolean hasNumeral(Excerpt text) {
        return !numerals(text).isEmpty();
    }

    private static boolean bindsNumeral(Excerpt text) {
        return numerals(text)
                .exists(at -> text.upTo(at).text().endsWith("↦")
                        || text.upTo(at).text().endsWith("["));
    }

    private static boolean assignsNumeral(Excerpt text) {
        return numerals(text).exists(at -> text.upTo(at).text().endsWith(":="));
    }
}
