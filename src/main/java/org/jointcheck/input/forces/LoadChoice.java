package org.jointcheck.input.forces;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jointcheck.input.InputError;
import org.jointcheck.input.export.CombinationTable;
import org.jointcheck.input.frame.Loading;
import org.jointcheck.input.frame.Names;
import org.jointcheck.text.Spelling;

/** Sorts the loadings of a table into design loads and those that are left out. */
final class LoadChoice {
    private final LoadRequest request;
    private final Map<String, Loading> loadings = new LinkedHashMap<>();
    private final Map<String, Loading> byKey = new HashMap<>();
    private final Set<String> ownNames = new HashSet<>();
    private final Set<String> ownTerms = new HashSet<>();
    private final List<InputError> faults = new ArrayList<>();
    private final Map<String, DesignLoad> designLoads = new LinkedHashMap<>();
    private final Map<Omission, List<String>> leftOut = new EnumMap<>(Omission.class);

    LoadChoice(Collection<Loading> ofFiles, LoadRequest request) {
        this.request = request;
        for (Loading loading : ofFiles) {
            loadings.put(loading.name(), loading);
            byKey.putIfAbsent(Names.key(loading.name()), loading);
        }
        request.combinations().forEach(this::vet);
        request.loadings().forEach(own -> loadings.put(own.name(), own));
        // Whether an envelope is of design loads shows only once those are known.
        loadings.values().stream()
                .sorted(Comparator.comparing(Loading::envelope))
                .forEach(this::sort);
    }

    List<DesignLoad> designLoads() {
        return List.copyOf(designLoads.values());
    }

    Map<Omission, List<String>> leftOut() {
        return leftOut;
    }

    /** What keeps the user's combinations from being formed. */
    List<InputError> faults() {
        return faults;
    }

    private Optional<Loading> find(String name) {
        return Optional.ofNullable(loadings.getOrDefault(name, byKey.get(Names.key(name))));
    }

    private void vet(CombinationTable.Combination own) {
        ownNames.add(own.name());
        Consumer<String> refuse = why -> faults.add(new InputError(own.place(), own.name(), why));
        if (find(own.name()).filter(Loading::hasRows).isPresent()) {
            refuse.accept("the force table has a load of this name; give the combination another");
        }
        for (Loading.Term term : own.terms()) {
            Optional<Loading> used =
                    find(term.load()).filter(loading -> loading.hasRows() && loading.role() != Loading.Role.MODE);
            if (used.isEmpty()) {
                refuse.accept("the force table has no rows for " + term.load()
                        + Spelling.hint(term.load(), loadings.keySet()));
            } else if (used.get().envelope()) {
                refuse.accept(term.load() + " is an envelope, whose forces do not act together");
            } else {
                ownTerms.add(used.get().name());
            }
        }
    }

    private void sort(Loading loading) {
        Optional<Omission> omission = omission(loading);
        Optional<DesignLoad> load = omission.isPresent() ? Optional.empty() : designLoad(loading);
        load.ifPresentOrElse(
                found -> designLoads.put(found.name(), found),
                () -> leftOut.computeIfAbsent(omission.orElse(Omission.NO_RESULTS), unused -> new ArrayList<>())
                        .add(loading.name()));
    }

    private Optional<Omission> omission(Loading loading) {
        boolean chosen = request.chooses(loading);
        Loading.Role role = ownTerms.contains(loading.name()) ? Loading.Role.LOAD_CASE : loading.role();
        if (role == Loading.Role.MODE) {
            return Optional.of(Omission.MODE);
        } else if (!chosen && !request.patterns().isEmpty()) {
            return Optional.of(Omission.NOT_CHOSEN);
        } else if (!chosen && role == Loading.Role.SERVICEABILITY) {
            return Optional.of(Omission.SERVICEABILITY);
        } else if (loading.envelope()) {
            return Optional.of(ofEnvelope(loading));
        } else if (!chosen && role.isLoadCase()) {
            return Optional.of(role == Loading.Role.LOAD_CASE ? Omission.LOAD_CASE : Omission.NONLINEAR_CASE);
        }
        return Optional.empty();
    }

    private Omission ofEnvelope(Loading envelope) {
        List<Loading.Term> terms = envelope.recipe().terms();
        if (envelope.hasRows()) {
            return Omission.ENVELOPE;
        }
        return !terms.isEmpty() && terms.stream().allMatch(this::isWithinDesignLoad)
                ? Omission.ENVELOPE_OF_DESIGN_LOADS
                : Omission.NO_RESULTS;
    }

    private boolean isWithinDesignLoad(Loading.Term term) {
        return term.factor() >= 0
                && term.factor() <= 1
                && find(term.load())
                        .filter(loading -> designLoads.containsKey(loading.name()))
                        .isPresent();
    }

    /** Empty if it has no rows and cannot be formed. */
    private Optional<DesignLoad> designLoad(Loading loading) {
        boolean stated = loading.role() == Loading.Role.ULTIMATE || request.chooses(loading);
        if (loading.hasRows()) {
            return Optional.of(DesignLoad.asGiven(loading.name(), stated));
        }
        Map<String, Double> factors = new LinkedHashMap<>();
        return expand(loading, 1, factors, new HashSet<>())
                ? Optional.of(new DesignLoad(
                        loading.name(),
                        factors.entrySet().stream()
                                .map(term -> new Loading.Term(term.getKey(), term.getValue()))
                                .toList(),
                        stated))
                : Optional.empty();
    }

    /** Adds up the factors of the loadings with rows that a combination is the sum of; false if it is no such sum. */
    private boolean expand(Loading combination, double factor, Map<String, Double> factors, Set<String> within) {
        Loading.Recipe recipe = combination.recipe();
        if (!recipe.additive() || recipe.terms().isEmpty() || !within.add(combination.name())) {
            return false;
        }
        for (Loading.Term term : recipe.terms()) {
            Loading part = find(term.load())
                    .filter(found -> mayBeAdded(found, combination))
                    .orElse(null);
            if (part != null && part.hasRows()) {
                factors.merge(part.name(), factor * term.factor(), Double::sum);
            } else if (part == null || !expand(part, factor * term.factor(), factors, within)) {
                return false;
            }
        }
        return within.remove(combination.name());
    }

    /** Only the user may add up nonlinear cases. */
    private boolean mayBeAdded(Loading part, Loading combination) {
        return !part.envelope()
                && part.role() != Loading.Role.MODE
                && (part.role() != Loading.Role.NONLINEAR_CASE || ownNames.contains(combination.name()));
    }
}
