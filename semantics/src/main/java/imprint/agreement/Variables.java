package imprint.agreement;

import static imprint.term.internal.DialectConstructs.ASSIGN_BOOL;
import static imprint.term.internal.DialectConstructs.ASSIGN_INDEX;
import static imprint.term.internal.DialectConstructs.ASSIGN_PLACE;
import static imprint.term.internal.DialectConstructs.COPY;
import static imprint.term.internal.DialectConstructs.COPY_LIST;
import static imprint.term.internal.DialectConstructs.DECLARE_INT;
import static imprint.term.internal.DialectConstructs.INDEX;
import static imprint.term.internal.DialectConstructs.IS_EMPTY;
import static imprint.term.internal.DialectConstructs.LENGTH;
import static imprint.term.internal.DialectConstructs.PLACE;
import static imprint.term.internal.DialectConstructs.REFILL;
import static imprint.term.internal.DialectConstructs.REFILL_LIST;
import static imprint.term.internal.DialectConstructs.SET_ADD;
import static imprint.term.internal.DialectConstructs.STACK_POP;
import static imprint.term.internal.DialectConstructs.STACK_PUSH;

import imprint.language.Language;
import imprint.term.ArrayValue;
import imprint.term.Bool;
import imprint.term.Construct;
import imprint.term.Int;
import imprint.term.SetValue;
import imprint.term.StackValue;
import imprint.term.State;
import imprint.term.Value;
import io.vavr.collection.List;
import java.util.Random;
import java.util.function.Supplier;

/** The variables of generated programs. Each letter has one type, so a program is well typed unless it is meant not to be. */
final class Variables {
    static final String NUMBERS = "xyz";
    static final String TRUTHS = "pq";
    static final String COUNTERS = "ijh";
    /** Every letter, and one that never has a value. */
    static final String ANY = "xypaskmuu";

    static final int ARRAY_LENGTH = 3;

    private Variables() {}

    /** Returns the letters that suit the variables in a construct. */
    static String lettersFor(Construct construct) {
        if (construct == INDEX || construct == ASSIGN_INDEX || construct == PLACE || construct == ASSIGN_PLACE) {
            return "a";
        }
        if (construct == COPY || construct == COPY_LIST || construct == REFILL || construct == REFILL_LIST) {
            return "ssa";
        }
        if (construct == LENGTH || construct == IS_EMPTY) {
            return "ask";
        }
        if (construct == STACK_PUSH || construct == STACK_POP) {
            return "k";
        }
        return construct == SET_ADD ? "s" : construct == ASSIGN_BOOL ? TRUTHS : NUMBERS;
    }

    /** Returns a state with a value for each letter that the language has a use for. */
    static State initial(Language language, Supplier<Value> number, Random random) {
        State state = State.EMPTY;
        for (int i = 0; i < NUMBERS.length(); i++) {
            state = state.with(NUMBERS.substring(i, i + 1), number.get());
        }
        if (!language.values().areMixed()) {
            return state;
        }
        state = state.with("p", Bool.of(random.nextBoolean())).with("q", Bool.of(random.nextBoolean()));
        Supplier<List<Value>> elements = () -> List.fill(ARRAY_LENGTH, number);
        List<Construct> constructs = language.constructs();
        if (constructs.contains(INDEX) || constructs.contains(PLACE)) {
            state = state.with("a", ArrayValue.of(elements.get()));
        }
        if (constructs.contains(PLACE)) {
            state = state.with("m", ArrayValue.of(List.fill(ARRAY_LENGTH, () -> ArrayValue.of(elements.get()))));
        }
        if (constructs.contains(DECLARE_INT)) {
            state = state.with("i", Int.of(0)).with("j", Int.of(0)).with("h", Int.of(0));
        }
        return constructs.contains(SET_ADD)
                ? state.with("s", SetValue.of(elements.get()))
                        .with("k", StackValue.of(elements.get().take(random.nextInt(3))))
                : state;
    }
}
