package imprint.term.internal;

import static imprint.term.Sort.ARITHMETIC;
import static imprint.term.Sort.BOOLEAN;
import static imprint.term.Sort.COMMAND;
import static imprint.term.Sort.DECLARATION;
import static imprint.term.Sort.EXPRESSION;
import static imprint.term.Sort.LIST;
import static imprint.term.Sort.NAME;

import imprint.term.ArrayValue;
import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** What IMPure, KLIMP, PFL, IMPterpreter and IMP++ add to the abstract syntax of IMP. */
public final class DialectConstructs {
    public static final Construct ASSIGN_ANY = closed("assign", COMMAND, "#0 = #1;", NAME, EXPRESSION);
    public static final Construct CONS =
            new Construct("list", LIST, Form.right(Form.SEQUENCE, "#0 : #1"), EXPRESSION, LIST);

    // IMPure and KLIMP
    public static final Construct DECLARE_INT = closed("int", DECLARATION, "int #0 = #1;", NAME, ARITHMETIC);
    public static final Construct DECLARE_BOOL = closed("bool", DECLARATION, "bool #0 = #1;", NAME, BOOLEAN);
    public static final Construct DECLARE_ARRAY = closed("array", DECLARATION, "array #0 = #1;", NAME, ARITHMETIC);
    public static final Construct INDEX = closed("index", ARITHMETIC, "#0[#1]", NAME, ARITHMETIC);
    public static final Construct ASSIGN_INDEX =
            closed("assign-index", COMMAND, "#0[#1] = #2;", NAME, ARITHMETIC, ARITHMETIC);

    // KLIMP
    public static final Construct DECLARE_LIST =
            closed("array-list", DECLARATION, "array #0 = [#1:items];", NAME, LIST);
    public static final Construct DECLARE_SET = closed("set", DECLARATION, "set #0 = {#1:items};", NAME, LIST);
    public static final Construct DECLARE_EMPTY_SET = closed("set-empty", DECLARATION, "set #0 {};", NAME);
    public static final Construct DECLARE_STACK = closed("stack", DECLARATION, "stack #0;", NAME);
    public static final Construct ASSIGN_INT = closed("assign-int", COMMAND, "#0 = #1;", NAME, ARITHMETIC);
    public static final Construct ASSIGN_BOOL = closed("assign-bool", COMMAND, "#0 <- #1;", NAME, BOOLEAN);
    public static final Construct COPY_LIST = closed("copy-list", COMMAND, "#0 := [#1:items];", NAME, LIST);
    public static final Construct COPY = closed("copy", COMMAND, "#0 := #1;", NAME, NAME);
    public static final Construct REFILL_LIST = closed("refill-list", COMMAND, "#0 := {#1:items};", NAME, LIST);
    public static final Construct REFILL = closed("refill", COMMAND, "#0 := (set) #1;", NAME, NAME);
    public static final Construct SET_ADD = closed("set-add", COMMAND, "#0 add #1;", NAME, ARITHMETIC);
    public static final Construct STACK_PUSH = closed("stack-push", COMMAND, "#0 push #1;", NAME, ARITHMETIC);
    public static final Construct STACK_POP = closed("stack-pop", COMMAND, "#0 pop;", NAME);
    public static final Construct LENGTH = closed("len", ARITHMETIC, "len #0", NAME);
    public static final Construct IS_EMPTY = closed("empty", BOOLEAN, "empty #0", NAME);
    public static final Construct FOR_UP =
            closed("for-up", COMMAND, "for (#0 #1; #2++) { #3 }", DECLARATION, BOOLEAN, NAME, COMMAND);
    public static final Construct FOR_DOWN =
            closed("for-down", COMMAND, "for (#0 #1; #2--) { #3 }", DECLARATION, BOOLEAN, NAME, COMMAND);

    // PFL
    public static final Construct EQUIVALENT =
            new Construct("equiv", BOOLEAN, Form.right(Form.CONJUNCTION + 5, "#0 = #1"), BOOLEAN, BOOLEAN);
    public static final Construct EVALUATE = closed("expression", COMMAND, "#0;", EXPRESSION);

    // IMPterpreter
    public static final Construct NEW_ARRAY = closed("array", LIST, "array(#0)", ARITHMETIC);
    public static final Construct PLACE = closed("index", EXPRESSION, "#0[#1:path]", NAME, LIST);
    public static final Construct ASSIGN_PLACE =
            closed("assign-index", COMMAND, "#0[#1:path] = #2;", NAME, LIST, EXPRESSION);

    // IMP++
    public static final Construct LOCAL = closed("local", COMMAND, "{int #0 := #1; #2}", NAME, ARITHMETIC, COMMAND);

    static final List<Construct> ALL = List.of(
            LOCAL,
            ASSIGN_ANY,
            CONS,
            DECLARE_INT,
            DECLARE_BOOL,
            DECLARE_ARRAY,
            INDEX,
            ASSIGN_INDEX,
            DECLARE_LIST,
            DECLARE_SET,
            DECLARE_EMPTY_SET,
            DECLARE_STACK,
            ASSIGN_INT,
            ASSIGN_BOOL,
            COPY_LIST,
            COPY,
            REFILL_LIST,
            REFILL,
            SET_ADD,
            STACK_PUSH,
            STACK_POP,
            LENGTH,
            IS_EMPTY,
            FOR_UP,
            FOR_DOWN,
            EQUIVALENT,
            EVALUATE,
            NEW_ARRAY,
            PLACE,
            ASSIGN_PLACE);

    private DialectConstructs() {}

    /** Returns the list of these expressions, which is an array if all are values. */
    public static Term list(List<Term> items) {
        return items.foldRight((Term) ArrayValue.EMPTY, (item, rest) -> CONS.of(item, rest));
    }

    private static Construct closed(String name, Sort sort, String template, Sort... arguments) {
        return new Construct(name, sort, Form.closed(template), arguments);
    }
}
