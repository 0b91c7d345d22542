// A SAX handler receives the text of a document.
// guidelines: no-leak
import static support.Support.*;

import java.io.StringReader;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.helpers.DefaultHandler;

public class SaxImport {
    public static void main(String[] args) throws Exception {
        InputSource input = new InputSource(new StringReader("<a b='" + source() + "'/>"));
        SAXParserFactory.newInstance().newSAXParser().parse(input, new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String name, Attributes attributes) {
                sink(attributes.getValue("b")); // violates: no-leak
            }
        });
    }
}
