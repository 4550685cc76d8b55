package imprint.language.internal;

import imprint.term.ErrorKind;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import imprint.term.UndefinedException;
import imprint.term.Value;
import imprint.term.internal.MachineConstructs;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** What a run on the stack machine begins with and leaves behind. The steps in between are rules like any others. */
public final class StackMachine {
    /** The code that follows a whole program. */
    public static final Term NO_CODE = MachineConstructs.NO_CODE.of();

    private StackMachine() {}

    /** Returns whether a program is machine code already. */
    public static boolean isCode(Term program) {
        return program.sort() == Sort.CODE;
    }

    /** Returns whether a program's code leaves its value on the stack, as that of a lone expression does. */
    public static boolean leavesValue(Term program) {
        return Sort.EXPRESSION.includes(program.sort());
    }

    /** Returns the subject of the first configuration: the code and an empty stack. */
    public static Term loaded(Term code) {
        return MachineConstructs.CONTROL.of(code, MachineConstructs.NO_OPERANDS.of());
    }

    /** Returns the stack in a configuration's subject, top first; it is empty if the subject is not the machine's. */
    public static List<Value> stackOf(Term subject) {
        return MachineConstructs.CONTROL.heads(subject)
                ? MachineConstructs.items(((Node) subject).child(1)).map(Value.class::cast)
                : List.empty();
    }

    /** Returns the error of a rule that does not match a term, if that is a stack. */
    public static Option<UndefinedException> underflow(Term unmatched) {
        return Option.when(
                unmatched.sort() == Sort.OPERANDS,
                () -> new UndefinedException(
                        ErrorKind.UNDERFLOW, "the stack holds too few values for this instruction"));
    }
}
