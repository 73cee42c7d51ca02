package junit.framework;

import java.lang.reflect.InvocationTargetException;

public abstract class TestCase extends Assert implements Test {
    private String method;

    public TestCase() {}

    public TestCase(String name) {
        method = name;
    }

    public String getName() {
        return method;
    }

    public void setName(String name) {
        method = name;
    }

    public int countTestCases() {
        return 1;
    }

    protected void setUp() throws Exception {}

    protected void tearDown() throws Exception {}

    protected void runTest() throws Throwable {
        try {
            getClass().getMethod(method).invoke(this);
        } catch (NoSuchMethodException absent) {
            fail("Method \"" + method + "\" not found");
        } catch (InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }

    /** What the test throws counts before what tearDown does. */
    public void runBare() throws Throwable {
        setUp();
        boolean hasPassed = false;
        try {
            runTest();
            hasPassed = true;
        } finally {
            try {
                tearDown();
            } catch (Throwable later) {
                if (hasPassed) throw later;
            }
        }
    }

    public void run(TestResult result) {
        result.startTest(this);
        try {
            runBare();
        } catch (AssertionFailedError failure) {
            result.addFailure(this, failure);
        } catch (Throwable error) {
            result.addError(this, error);
        }
        result.endTest(this);
    }

    public TestResult run() {
        TestResult result = new TestResult();
        run(result);
        return result;
    }

    @Override
    public String toString() {
        return method + "(" + getClass().getName() + ")";
    }
}
