package org.jointcheck.type;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jointcheck.formula.Place;
import org.jointcheck.result.Status;
import org.jointcheck.rulebook.Block;
import org.jointcheck.unit.Unit;

/** A fact that a type file declares, with the meaning of each of its symbols. */
record FactDeclaration(String name, String meaning, List<SymbolLine> symbols, Place place) {
    static final String WORD = "fact";

    /** No rule could match a symbol of such a name. */
    private static final Set<String> RESERVED = Stream.of(Status.class, Unit.class, Object.class)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .map(Method::getName)
            .collect(Collectors.toUnmodifiableSet());

    /** Wherever they stand: a type has a fact even if an item does not get it. */
    static Stream<Block> among(List<Block> blocks) {
        return blocks.stream().flatMap(block -> block.word().equals(WORD) ? Stream.of(block) : among(block.children()));
    }

    /** Whether none of its symbols has a value, so that it is left to {@code add} or to a rule. */
    static boolean onlyDeclares(Block line) {
        return line.word().equals(WORD)
                && !line.children().isEmpty()
                && line.children().stream()
                        .allMatch(child -> SymbolLine.read(child).formula() == null);
    }

    static FactDeclaration read(Block line) {
        String name = line.rest().replaceFirst(" if .*", "");
        if (!name.matches("[A-Z]\\w*")) {
            throw line.fault("the name of a fact is one word that starts with a capital");
        }
        List<SymbolLine> symbols =
                line.children().stream().map(SymbolLine::read).toList();
        Set<String> seen = new HashSet<>();
        for (SymbolLine symbol : symbols) {
            if (!seen.add(symbol.name()) || RESERVED.contains(symbol.name())) {
                throw symbol.line().fault("the name " + symbol.name() + " is taken");
            } else if (symbol.text() && symbol.perLoad()) {
                throw symbol.line().fault("a text cannot differ from load to load");
            }
        }
        return new FactDeclaration(name, line.comment(), symbols, line.place());
    }

    boolean hasText(String symbol) {
        return symbols.stream().anyMatch(each -> each.text() && each.name().equals(symbol));
    }
}
