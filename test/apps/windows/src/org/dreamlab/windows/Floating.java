package org.dreamlab.windows;

public class Floating extends Screen {
    @Override
    String[] labels() {
        return new String[] {"Only"};
    }
}
