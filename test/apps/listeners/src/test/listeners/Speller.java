package test.listeners;

import android.service.textservice.SpellCheckerService;
import android.view.textservice.SuggestionsInfo;
import android.view.textservice.TextInfo;

public class Speller extends SpellCheckerService {
    public Session createSession() {
        return new Session() {
            public void onCreate() {}

            public SuggestionsInfo onGetSuggestions(TextInfo text, int limit) {
                return text.getText().equals("wrold")
                        ? new SuggestionsInfo(SuggestionsInfo.RESULT_ATTR_LOOKS_LIKE_TYPO, new String[] {"world", "would"})
                        : new SuggestionsInfo(SuggestionsInfo.RESULT_ATTR_IN_THE_DICTIONARY, null);
            }
        };
    }
}
