package org.jointcheck.model.detail;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jointcheck.input.frame.Names;
import org.jointcheck.input.frame.Outline;
import org.jointcheck.model.Profile;

/** The cell of a condition: {@code |} separates its choices, and {@code *} stands for any text. */
final class Alternatives {
    private final Set<String> plain = new HashSet<>();
    private final List<String> wildcards = new ArrayList<>();
    private final List<Outline> sections = new ArrayList<>();

    /** {@code meaning} gives the section that a choice names, if it names one. */
    Alternatives(String cell, Function<String, Optional<Outline>> meaning) {
        for (String choice : cell.split("\\|", -1)) {
            if (choice.contains("*")) {
                wildcards.add(key(choice));
            } else if (!choice.isBlank()) {
                plain.add(key(choice));
            }
            meaning.apply(choice.strip()).filter(Outline::hasDimensions).ifPresent(sections::add);
        }
    }

    private static String key(String text) {
        return Names.key(text).replace(" ", "");
    }

    /** Without regard to a wildcard. */
    boolean names(String text) {
        return plain.contains(key(text));
    }

    Set<String> plain() {
        return plain;
    }

    boolean fits(String text) {
        return names(text) || wildcards.stream().anyMatch(wildcard -> matches(wildcard, key(text)));
    }

    /** In any spelling, or by its dimensions. */
    boolean fits(Profile profile) {
        Outline o = profile.outline();
        Outline turned = o.form() == Outline.Form.RHS ? new Outline(o.form(), o.b(), o.h(), o.tf(), o.tw(), o.r()) : o;
        return fits(profile.written())
                || fits(profile.name())
                || (o.hasDimensions() && fits(o.designation()))
                || sections.stream().anyMatch(section -> section.agreesWith(o) || section.agreesWith(turned));
    }

    /** No regular expression, which many stars could keep busy for hours. */
    private static boolean matches(String wildcard, String text) {
        String[] parts = wildcard.split("\\*", -1);
        int at = parts[0].length();
        for (int i = 1; i < parts.length - 1 && at >= 0; i++) {
            int found = text.indexOf(parts[i], at);
            at = found < 0 ? -1 : found + parts[i].length();
        }
        String last = parts[parts.length - 1];
        return text.startsWith(parts[0]) && at >= 0 && text.endsWith(last) && at <= text.length() - last.length();
    }
}
