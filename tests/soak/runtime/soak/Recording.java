package soak;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** One run: its script of choices, which ends in a cycle, and the steps that it has taken. */
final class Recording {
    private static final int FUEL = 3000, WARM_UP = 400, LONGEST_CYCLE = 80, MOST_EVENTS = 200;

    int objects, initialisers;
    boolean hasChosen;
    String ending;
    final List<Runnable> listeners = new ArrayList<>();
    private final int[] script;
    private final int restart;
    private int position;
    /** A number for a tick or a choice, and text for an event. */
    private final List<Object> steps = new ArrayList<>();

    Recording(Random random) {
        restart = random.nextInt(12);
        script = random.ints(restart + 1 + random.nextInt(3), 0, 4).toArray();
    }

    int choice() {
        hasChosen = true;
        step(-1 - position);
        int value = script[position];
        position = position + 1 < script.length ? position + 1 : restart;
        return value;
    }

    void event(String name) { step(name + ":0:-1"); }

    /** The line is 0 if the library makes the call, through a method reference. */
    void eventAtLine(String name, int object) {
        var caller = StackWalker.getInstance().walk(frames ->
            frames.dropWhile(frame -> frame.getClassName().startsWith("soak.")).findFirst().get());
        int line = caller.getClassName().startsWith("java.") ? 0 : caller.getLineNumber();
        step(name + ":" + line + ":" + object);
    }

    void step(Object step) {
        if (ending != null || steps.size() == FUEL) stop("cut");
        steps.add(step);
    }

    void stop(String how) {
        if (ending == null) ending = how;
        throw new Error("stopped");
    }

    /** The ending, the events and the cycle. A run that repeats until its fuel is gone is endless. */
    String describe() {
        for (int period = 1; ending.equals("cut") && period <= LONGEST_CYCLE; period++) {
            int start = FUEL - period;
            while (start > 0 && steps.get(start - 1).equals(steps.get(start - 1 + period))) start--;
            if (start <= WARM_UP) {
                return "endless|" + events(0, start, FUEL) + "|" + events(start, start + period, FUEL);
            }
        }
        return ending + "|" + events(0, steps.size(), ending.equals("cut") ? MOST_EVENTS : FUEL) + "|";
    }

    private String events(int from, int to, int most) {
        var events = steps.subList(from, to).stream().filter(String.class::isInstance).limit(most);
        return String.join(" ", events.map(String.class::cast).toList());
    }
}
