package junit.framework;

public interface TestListener {
    void startTest(Test test);

    void addFailure(Test test, AssertionFailedError failure);

    void addError(Test test, Throwable error);

    void endTest(Test test);
}
