package imprint.term.internal;

import static imprint.term.Sort.CODE;
import static imprint.term.Sort.OPERANDS;

import imprint.term.Construct;
import imprint.term.Form;
import imprint.term.Name;
import imprint.term.Node;
import imprint.term.Sort;
import imprint.term.Term;
import io.vavr.collection.List;

/** The stack machine's instructions, code, stack and configurations, written by default as Haskell lists. */
public final class MachineConstructs {
    public static final Construct PUSH = instruction("Push #0:atom", Sort.NUMBER);
    public static final Construct TRU = instruction("Tru");
    public static final Construct FALS = instruction("Fals");
    public static final Construct FETCH = instruction("Fetch #0:quoted", Sort.NAME);
    public static final Construct STORE = instruction("Store #0:quoted", Sort.NAME);
    public static final Construct PLUS = instruction("Add");
    public static final Construct MINUS = instruction("Sub");
    public static final Construct MULT = instruction("Mult");
    public static final Construct EQU = instruction("Equ");
    public static final Construct LEQ = instruction("Le");
    public static final Construct CONJOIN = instruction("And");
    public static final Construct NEGATE = instruction("Neg");
    public static final Construct NOOP = instruction("Noop");
    public static final Construct BRANCH = instruction("Branch #0:atom #1:atom", CODE, CODE);
    public static final Construct LOOP = instruction("Loop #0:atom #1:atom", CODE, CODE);

    public static final List<Construct> INSTRUCTIONS =
            List.of(PUSH, TRU, FALS, FETCH, STORE, PLUS, MINUS, MULT, EQU, LEQ, CONJOIN, NEGATE, NOOP, BRANCH, LOOP);

    public static final Construct THEN =
            new Construct("code", CODE, Form.right(Form.CONJUNCTION, "#0 : #1"), Sort.INSTRUCTION, CODE);
    public static final Construct NO_CODE = new Construct("no-code", CODE, Form.closed("[]"));
    public static final Construct ON =
            new Construct("stack", OPERANDS, Form.right(Form.CONJUNCTION, "#0 : #1"), Sort.VALUE, OPERANDS);
    public static final Construct NO_OPERANDS = new Construct("no-stack", OPERANDS, Form.closed("[]"));

    /** Code and stack together are the phrase that the machine's rules work on. */
    public static final Construct CONTROL = new Construct("control", Sort.ANY, Form.closed("#0, #1"), CODE, OPERANDS);

    public static final Construct MACHINE =
            new Construct("machine", Sort.CONFIGURATION, Form.closed("⟨#0, #1⟩"), Sort.ANY, Sort.STATE);

    private MachineConstructs() {}

    /** Returns these instructions in front of other code. */
    public static Term code(List<Term> instructions, Term rest) {
        return instructions.foldRight(rest, (instruction, after) -> THEN.of(instruction, after));
    }

    /** Returns the items of code or of a stack. */
    public static List<Term> items(Term chain) {
        List<Term> items = List.empty();
        for (Term rest = chain; rest instanceof Node link && link.construct().isLink(); rest = link.child(1)) {
            items = items.prepend(link.child(0));
        }
        return items.reverse();
    }

    private static Construct instruction(String template, Sort... arguments) {
        String name = template.substring(0, Name.endOfWord(template, 0));
        return new Construct(name, Sort.INSTRUCTION, Form.closed(template), arguments);
    }
}
