package junit.framework;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;

public class TestSuite implements Test {
    private final List<Test> members = new ArrayList<Test>();
    private String name;

    public TestSuite() {}

    public TestSuite(String name) {
        this.name = name;
    }

    public TestSuite(Class<?> type) {
        this(type, type.getName());
    }

    /** Has a test for each public method whose name starts with "test", in the order of their names. */
    public TestSuite(Class<?> type, String name) {
        this(name);
        List<String> found = new ArrayList<String>();
        for (Method method : type.getMethods()) {
            boolean isTest = method.getName().startsWith("test")
                    && method.getParameterTypes().length == 0
                    && method.getReturnType() == void.class;
            if (isTest && !found.contains(method.getName())) found.add(method.getName());
        }
        Collections.sort(found);
        for (String method : found) addTest(createTest(type, method));
    }

    public TestSuite(Class<?>... types) {
        for (Class<?> type : types) addTest(new TestSuite(type));
    }

    /** A class that cannot be made gives a test that fails with the reason. */
    public static Test createTest(Class<?> type, String method) {
        try {
            for (Constructor<?> constructor : type.getConstructors()) {
                if (constructor.getParameterTypes().length > 0) continue;
                TestCase made = (TestCase) constructor.newInstance();
                made.setName(method);
                return made;
            }
            return (Test) type.getConstructor(String.class).newInstance(method);
        } catch (Exception problem) {
            Throwable cause = problem.getCause() == null ? problem : problem.getCause();
            return warning("Cannot make " + type.getName() + " for " + method + ": " + cause);
        }
    }

    public static Test warning(final String message) {
        return new TestCase("warning") {
            @Override
            protected void runTest() {
                fail(message);
            }
        };
    }

    public void addTest(Test test) {
        members.add(test);
    }

    public void addTestSuite(Class<? extends TestCase> type) {
        addTest(new TestSuite(type));
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }

    public int testCount() {
        return members.size();
    }

    public Test testAt(int index) {
        return members.get(index);
    }

    public Enumeration<Test> tests() {
        return Collections.enumeration(members);
    }

    public int countTestCases() {
        int count = 0;
        for (Test member : members) count += member.countTestCases();
        return count;
    }

    public void run(TestResult result) {
        for (Test member : members) if (!result.shouldStop()) member.run(result);
    }
}
