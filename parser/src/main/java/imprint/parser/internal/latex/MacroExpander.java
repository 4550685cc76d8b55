package imprint.parser.internal.latex;

import imprint.parser.Source;
import imprint.parser.internal.document.Sources;
import imprint.parser.internal.latex.TexToken.Kind;
import imprint.term.Limit;
import imprint.term.LimitException;
import io.vavr.collection.HashMap;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;

/**
 * Carries out a document's definitions and its {@code \input} lines, and leaves only the commands of LaTeX and its
 * packages.
 */
final class MacroExpander {
    private static final long TOKENS_ALLOWED = 2_000_000;
    private static final long TOKENS_PER_CHARACTER = 20;
    private static final int MOST_FILES = 200;
    /** A command that {@code \let} has taken over keeps the meaning that LaTeX gives it, under this prefix. */
    private static final String ORIGINAL = "original ";

    private final Sources sources;
    private final Function<String, Option<Source>> files;
    private final TexInput input;
    private final ArrayList<TexToken> output = new ArrayList<>();
    private Map<String, Macro> macros = HashMap.empty();
    private List<Map<String, Macro>> outerScopes = List.empty();
    private Set<String> packages = HashSet.empty();
    private boolean isInPreamble;

    /** Whether {@code &} marks a macro's arguments, as it does in the definitions of a fragment that Imprint wrote. */
    private boolean marksArgumentsWithAmpersand;

    private long made;
    private int filesRead;

    MacroExpander(Source main, Sources sources, Function<String, Option<Source>> files) {
        this.sources = sources;
        this.files = files;
        this.input = new TexInput(TexToken.allOf(main.text(), 0));
    }

    /** Returns the tokens of the document's body. */
    List<TexToken> expanded() {
        while (!input.isEmpty()) {
            TexToken next = input.take();
            Option<Macro> macro = next.kind() == Kind.COMMAND ? macros.get(next.text()) : Option.none();
            if (macro.isDefined()) {
                expand(macro.get(), next);
            } else if (next.kind() != Kind.COMMAND) {
                scope(next.is("{"), next.is("}"));
                output.add(next);
            } else if (!carryOut(new TexToken(Kind.COMMAND, next.text().replace(ORIGINAL, ""), next.origin()))) {
                break;
            }
        }
        return List.ofAll(output);
    }

    Set<String> packages() {
        return packages;
    }

    private void expand(Macro macro, TexToken call) {
        List<List<TexToken>> pieces = macro.expand(input, call.origin());
        made += 1 + pieces.map(List::size).sum().longValue();
        if (made + input.taken() > TOKENS_ALLOWED + TOKENS_PER_CHARACTER * sources.size()) {
            throw new LimitException(
                    Limit.FILE_SIZE,
                    "on line " + sources.line(call.origin()) + ", the macro \\" + call.text()
                            + " expands without end, or to millions of symbols");
        }
        input.putBack(pieces.flatMap(piece -> piece));
    }

    /** What the preamble defines within braces is meant for the whole document, as in {@code \AtBeginDocument}. */
    private void scope(boolean opens, boolean closes) {
        if (opens && !isInPreamble) {
            outerScopes = outerScopes.prepend(macros);
        } else if (closes && !outerScopes.isEmpty()) {
            macros = outerScopes.head();
            outerScopes = outerScopes.tail();
        }
    }

    /** Returns whether the document goes on. */
    private boolean carryOut(TexToken command) {
        switch (command.text()) {
            case "newcommand", "renewcommand", "DeclareRobustCommand" -> define(name(), Macro.ofNewCommand(input));
            case "providecommand" -> provide(name(), Macro.ofNewCommand(input));
            case "NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand" ->
                define(name(), Macro.ofDocumentCommand(input));
            case "def", "gdef", "edef", "xdef" -> define(name(), Macro.ofDef(input));
            case "DeclareMathOperator" -> define(name(), new Macro(List.empty(), input.argument()));
            case "DeclarePairedDelimiter" -> define(name(), pairedDelimiter(command));
            case "let" -> let(name());
            case "newenvironment", "renewenvironment" -> {
                String name = name();
                define("begin " + name, Macro.ofNewCommand(input));
                define("end " + name, new Macro(List.empty(), input.argument()));
            }
            case "input", "include" -> include(command, fileName());
            case "usepackage", "RequirePackage" -> {
                var unused = input.optionalArgument();
                List<String> names = List.of(input.word().split(",", -1)).map(String::strip);
                packages = packages.addAll(names);
                names.forEach(name -> readBeside(name + ".sty"));
            }
            case "iffalse" -> {
                var unused = input.until(token -> token.isCommand("fi") || token.isCommand("else"));
            }
            case "catcode" -> marksArgumentsWithAmpersand = numbers().equals("38 6");
            case "scantokens" -> input.putBack(input.argument());
            case "documentclass" -> isInPreamble = true;
            case "begingroup", "endgroup" -> scope(command.isCommand("begingroup"), command.isCommand("endgroup"));
            case "begin", "end" -> {
                return environment(command, input.word());
            }
            default -> output.add(command);
        }
        return true;
    }

    /** Takes the digits and spaces that come next. */
    private String numbers() {
        StringBuilder text = new StringBuilder();
        while (input.sees(token -> token.kind() == Kind.SPACE
                || (token.kind() == Kind.CHARACTER
                        && Character.isDigit(token.text().charAt(0))))) {
            text.append(input.take().text());
        }
        return text.toString();
    }

    private String name() {
        var unused = input.take("*");
        return input.word();
    }

    private void define(String name, Macro macro) {
        macros = macros.put(name, macro);
    }

    private void provide(String name, Macro macro) {
        if (name.equals("imprule") && !macros.containsKey(name)) {
            // Whatever it looks like on the page, this is a rule's name, and the brackets keep it from being read as a
            // remark.
            define(name, new Macro(List.of(new Macro.Required()), TexToken.allOf("\\textnormal{[#1]}", 0)));
        } else if (!macros.containsKey(name)
                && !TreeCommands.NAMES.contains(name)
                && TexSymbols.of(name).isEmpty()) {
            define(name, marksArgumentsWithAmpersand ? macro.withArgumentsMarkedBy("&") : macro);
        }
    }

    private Macro pairedDelimiter(TexToken command) {
        return new Macro(
                List.of(new Macro.Literal(new TexToken(Kind.CHARACTER, "*", 0)), new Macro.Required()),
                input.argument()
                        .appendAll(TexToken.allOf("#1", command.origin()))
                        .appendAll(input.argument()));
    }

    private void let(String name) {
        var unused = input.take("=");
        for (TexToken other : input.argument().headOption()) {
            TexToken original =
                    other.kind() == Kind.COMMAND ? new TexToken(Kind.COMMAND, ORIGINAL + other.text(), 0) : other;
            define(name, macros.get(other.text()).getOrElse(new Macro(List.empty(), List.of(original))));
        }
    }

    /** The name of an environment becomes part of its two commands. */
    private boolean environment(TexToken command, String name) {
        boolean begins = command.isCommand("begin");
        if (name.equals("document")) {
            if (begins) {
                output.removeIf(token -> token.kind() != Kind.FAULT);
                isInPreamble = false;
            }
            return begins;
        }
        TexToken named = new TexToken(Kind.COMMAND, command.text() + " " + name, command.origin());
        if (macros.containsKey(named.text())) {
            input.putBack(List.of(named));
        } else {
            scope(begins, !begins);
            output.add(named);
        }
        return true;
    }

    private String fileName() {
        List<TexToken> name = input.take("{")
                ? input.until(token -> token.is("}"))
                : input.argument()
                        .appendAll(
                                input.isEmpty()
                                        ? List.empty()
                                        : input.until(token -> token.text().equals(" ")));
        return name.map(TexToken::text).mkString().strip();
    }

    /**
     * A missing file of the preamble holds no proof, and a macro that it should have defined is reported where it is
     * used.
     */
    private void include(TexToken command, String name) {
        if (!readBeside(name + ".tex") && !readBeside(name) && !isInPreamble) {
            output.add(new TexToken(
                    Kind.FAULT,
                    "there is no file " + name + " in this one's folder, so whatever it holds is not checked",
                    command.origin()));
        }
    }

    /** A submission may not make the marker's machine show files from outside its own folder. */
    private boolean readBeside(String path) {
        List<String> parts = List.of(path.replace('\\', '/').split("/", -1));
        if (parts.head().isEmpty() || parts.contains("..") || path.contains(":")) {
            return false;
        }
        Option<Source> file = files.apply(path);
        if (file.isDefined() && ++filesRead > MOST_FILES) {
            throw new LimitException(
                    Limit.NESTING,
                    "more than " + MOST_FILES + " files are taken in; does " + path + " take in itself?");
        }
        file.forEach(source -> input.putBack(TexToken.allOf(source.text(), sources.add(source))));
        return file.isDefined();
    }
}
