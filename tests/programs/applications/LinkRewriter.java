// Replacements made match by match.
// guidelines: no-leak
import static support.Support.*;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class LinkRewriter {
    public static void main(String[] args) {
        Matcher matcher = Pattern.compile("@").matcher("a@b");
        StringBuilder out = new StringBuilder();
        while (matcher.find()) matcher.appendReplacement(out, source());
        sink(matcher.appendTail(out).toString()); // violates: no-leak
        sink(Pattern.compile("@").matcher("a@b").replaceAll(match -> source())); // violates: no-leak
        Matcher reused = Pattern.compile(".+").matcher("");
        reused.reset(source());
        reused.results().forEach(match -> sink(match.group())); // violates: no-leak
    }
}
