package imprint.term;

/**
 * The standard sorts, which IMP and its dialects share. They nest: a number is both an arithmetic expression and a
 * value. A {@link Category} is any sort, standard or declared.
 */
public enum Sort {
    NUMBER("a number"),
    TRUTH("a truth value"),
    ARRAY("an array"),
    SET("a set"),
    STACK("a stack"),
    NAME("a variable"),
    VALUE("a value", NUMBER, TRUTH, ARRAY, SET, STACK),
    ARITHMETIC("an arithmetic expression", NUMBER, NAME),
    BOOLEAN("a condition", TRUTH),
    LIST("a list", ARRAY),
    EXPRESSION("an expression", VALUE, ARITHMETIC, BOOLEAN, LIST),
    DECLARATION("a declaration"),
    COMMAND("a command", DECLARATION),
    STATE("a state"),
    INSTRUCTION("an instruction"),
    CODE("machine code"),
    OPERANDS("a machine stack"),
    CONFIGURATION("a configuration"),
    ANY("anything", EXPRESSION, COMMAND, STATE, INSTRUCTION, CODE, OPERANDS, CONFIGURATION),
    /** Every sort that a language declares for itself. Its {@link Category} says which. */
    DECLARED("a term of a declared sort");

    private final String description;
    private final int members;

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    Sort(String description, Sort... subsorts) {
        int bits = 1 << ordinal();
        for (Sort subsort : subsorts) {
            bits |= subsort.members;
        }
        this.description = description;
        this.members = bits;
    }

    /** Returns whether every term of the other sort is also of this one. */
    public boolean includes(Sort other) {
        return (other.members & ~members) == 0;
    }

    /** Returns whether some term is of both sorts. */
    public boolean overlaps(Sort other) {
        return (other.members & members) != 0;
    }

    /** Returns the letter that stands for any term of the sort in a grammar or a rule. */
    public String letter() {
        return switch (this) {
            case NUMBER -> "n";
            case TRUTH -> "t";
            case ARRAY -> "w";
            case VALUE, SET, STACK -> "v";
            case NAME -> "x";
            case ARITHMETIC -> "a";
            case BOOLEAN -> "b";
            case LIST -> "l";
            case EXPRESSION, CONFIGURATION, ANY, DECLARED -> "e";
            case DECLARATION -> "d";
            case COMMAND -> "c";
            case STATE -> "s";
            case INSTRUCTION -> "I";
            case CODE -> "k";
            case OPERANDS -> "z";
        };
    }

    /** Returns the sort's name with its article, for messages: "a condition". */
    public String description() {
        return description;
    }
}
