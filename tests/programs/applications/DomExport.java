// A document is built node by node, and written out.
// guidelines: no-leak
import static support.Support.*;

import java.io.StringWriter;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

public class DomExport {
    public static void main(String[] args) throws Exception {
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        Element root = document.createElement("note");
        document.appendChild(root);
        root.setTextContent(source());
        sink(document.getDocumentElement().getTextContent()); // violates: no-leak
        StringWriter out = new StringWriter();
        TransformerFactory.newInstance().newTransformer().transform(new DOMSource(document), new StreamResult(out));
        sink(out.toString()); // violates: no-leak
    }
}
