package junit.framework;

import java.util.ArrayList;
import java.util.List;

/** Counts outcomes, and passes each on to its listeners. */
public class TestResult {
    private final List<TestListener> listeners = new ArrayList<TestListener>();
    private int runs;
    private int failures;
    private int errors;
    private boolean isStopped;

    public void addListener(TestListener listener) {
        listeners.add(listener);
    }

    public void removeListener(TestListener listener) {
        listeners.remove(listener);
    }

    public void startTest(Test test) {
        runs += test.countTestCases();
        for (TestListener listener : listeners) listener.startTest(test);
    }

    public void addFailure(Test test, AssertionFailedError failure) {
        failures++;
        for (TestListener listener : listeners) listener.addFailure(test, failure);
    }

    public void addError(Test test, Throwable error) {
        errors++;
        for (TestListener listener : listeners) listener.addError(test, error);
    }

    public void endTest(Test test) {
        for (TestListener listener : listeners) listener.endTest(test);
    }

    public int runCount() {
        return runs;
    }

    public int failureCount() {
        return failures;
    }

    public int errorCount() {
        return errors;
    }

    public boolean wasSuccessful() {
        return failures + errors == 0;
    }

    public void stop() {
        isStopped = true;
    }

    public boolean shouldStop() {
        return isStopped;
    }
}
