package org.jointcheck.formula;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Offers the same inputs to every formula. */
record FixedScope(List<Input> inputs) implements Scope {
    @Override
    public Optional<Input> symbol(String name, @Nullable String qualifier, boolean strict, Place place) {
        return inputs.stream().filter(input -> input.name().equals(name)).findFirst();
    }

    @Override
    public Optional<Input> lookup(String function, List<String> arguments, Place place) {
        return Optional.empty();
    }

    @Override
    public boolean hasQualifier(String qualifier) {
        return false;
    }

    @Override
    public String hint(String name, Collection<String> otherNames) {
        return "";
    }
}
