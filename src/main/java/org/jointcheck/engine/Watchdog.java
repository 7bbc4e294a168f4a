package org.jointcheck.engine;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Notices a rule that never returns. It counts its own rounds and reads no clock, so a computer that has slept raises
 * no alarm.
 */
public final class Watchdog {

    /** How often {@link #look} is to be called. */
    public static final Duration ROUND = Duration.ofMillis(100);

    private static final int PATIENCE = 100;
    private static final int LOAD_CASES_A_ROUND = 20;

    private record Sighting(int firings, int rounds) {}

    private final Map<Session, Sighting> running = new ConcurrentHashMap<>();

    void watch(Session session) {
        running.put(session, new Sighting(-1, 0));
    }

    void release(Session session) {
        running.remove(session);
    }

    /** Throws a {@link RuleException} if a session has been in one rule for far longer than any rule needs. */
    public void look() {
        for (Session session : running.keySet()) {
            int firings = session.firings();
            Sighting now = running.computeIfPresent(
                    session,
                    (unused, last) -> new Sighting(firings, last.firings() == firings ? last.rounds() + 1 : 0));
            if (now != null && now.rounds() > PATIENCE + session.loadCases().size() / LOAD_CASES_A_ROUND) {
                throw session.fault(new IllegalStateException("it loops: it has not ended after "
                        + ROUND.multipliedBy(now.rounds()).toSeconds() + " s"));
            }
        }
    }
}
