package junit.framework;

public class AssertionFailedError extends AssertionError {
    private final String message;

    public AssertionFailedError() {
        this(null);
    }

    public AssertionFailedError(String message) {
        this.message = message;
    }

    @Override
    public String getMessage() {
        return message;
    }
}
