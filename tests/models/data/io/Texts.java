import java.net.*;
import java.security.*;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.Base64;
import java.util.Date;
import java.util.Formatter;
import java.util.HexFormat;
import java.util.logging.*;
import java.util.regex.*;
import javax.crypto.*;
import javax.crypto.spec.*;
import javax.xml.parsers.*;
import javax.xml.xpath.*;
import org.w3c.dom.*;
import org.xml.sax.InputSource;

public class Texts {
    @Flow.Tainted
    public static void base64() throws Exception {
        String encoded = Base64.getEncoder().encodeToString(Flow.source().getBytes());
        Flow.sink(new String(Base64.getDecoder().decode(encoded)));
    }

    @Flow.Clean
    public static void encoderKeepsNothing() throws Exception {
        Base64.Encoder encoder = Base64.getEncoder();
        encoder.encode(Flow.source().getBytes());
        Flow.sink(encoder.encodeToString("plain".getBytes()));
    }

    @Flow.Tainted
    public static void hex() throws Exception {
        Flow.sink(new String(HexFormat.of().parseHex(HexFormat.of().formatHex(Flow.source().getBytes()))));
    }

    @Flow.Tainted
    public static void urlCoding() throws Exception {
        Flow.sink(URLDecoder.decode(URLEncoder.encode(Flow.source(), "UTF-8"), "UTF-8"));
    }

    @Flow.Tainted
    public static void uri() throws Exception {
        Flow.sink(URI.create("file:/folder/").resolve(Flow.source()).toURL().getPath());
    }

    @Flow.Tainted
    public static void group() throws Exception {
        Matcher matcher = Pattern.compile("(.+)").matcher(Flow.source());
        Flow.sink(matcher.find() ? matcher.group(1) : null);
    }

    @Flow.Clean
    public static void patternKeepsNothing() throws Exception {
        Pattern pattern = Pattern.compile("a");
        pattern.matcher(Flow.source()).find();
        Flow.sink(pattern.matcher("plain").replaceAll("b"));
    }

    @Flow.Tainted
    public static void appendReplacement() throws Exception {
        StringBuffer result = new StringBuffer();
        Matcher matcher = Pattern.compile("a").matcher("plain");
        while (matcher.find()) {
            matcher.appendReplacement(result, Flow.source());
        }
        Flow.sink(result.toString());
    }

    @Flow.Tainted
    public static void split() throws Exception {
        Flow.sink(Pattern.compile(",").split(Flow.source())[0]);
    }

    @Flow.Tainted
    public static void formatter() throws Exception {
        StringBuilder result = new StringBuilder();
        new Formatter(result).format("%s", Flow.source());
        Flow.sink(result.toString());
    }

    @Flow.Tainted
    public static void messageFormat() throws Exception {
        Flow.sink(MessageFormat.format("{0}", Flow.source()));
    }

    @Flow.Tainted
    public static void datePattern() throws Exception {
        Flow.sink(new SimpleDateFormat("'" + Flow.source() + "'").format(new Date()));
    }

    @Flow.Clean
    public static void otherDateFormat() throws Exception {
        new SimpleDateFormat("'" + Flow.source() + "'").format(new Date());
        Flow.sink(new SimpleDateFormat("yyyy").format(new Date()));
    }

    @Flow.Tainted
    public static void timePattern() throws Exception {
        Flow.sink(LocalDate.now().plusDays(1).format(DateTimeFormatter.ofPattern("'" + Flow.source() + "'")));
    }

    @Flow.Tainted
    public static void timeAdjuster() throws Exception {
        LocalDate.now().with(date -> {
            Flow.sink(Flow.source());
            return date;
        });
    }

    @Flow.Tainted
    public static void cipher() throws Exception {
        SecretKey key = new SecretKeySpec(new byte[16], "AES");
        Cipher cipher = Cipher.getInstance("AES");
        cipher.init(Cipher.ENCRYPT_MODE, key);
        byte[] hidden = cipher.doFinal(Flow.source().getBytes());
        Cipher other = Cipher.getInstance("AES");
        other.init(Cipher.DECRYPT_MODE, key);
        Flow.sink(new String(other.doFinal(hidden)));
    }

    @Flow.Clean
    public static void otherDigest() throws Exception {
        MessageDigest.getInstance("SHA-256").update(Flow.source().getBytes());
        Flow.sink(new String(MessageDigest.getInstance("SHA-256").digest()));
    }

    @Flow.Tainted
    public static void loggerCallsSupplier() throws Exception {
        Logger.getLogger("cases").severe(() -> {
            Flow.sink(Flow.source());
            return "";
        });
    }

    @Flow.Clean
    public static void loggerKeepsNothing() throws Exception {
        StringBuilder plain = new StringBuilder("plain");
        Logger.getLogger("cases").log(Level.FINE, "{0} {1}", new Object[] {Flow.source(), plain});
        Flow.sink(plain.toString());
    }

    @Flow.Tainted
    public static void processCommand() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("program");
        builder.command().add(Flow.source());
        Flow.sink(builder.command().get(1));
    }

    @Flow.Tainted
    public static void processEnvironment() throws Exception {
        ProcessBuilder builder = new ProcessBuilder("program");
        builder.environment().put("NAME", Flow.source());
        Flow.sink(builder.environment().get("NAME"));
    }

    @Flow.Tainted
    public static void xpath() throws Exception {
        InputSource input = new InputSource(new java.io.StringReader("<a>" + Flow.source() + "</a>"));
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(input);
        Flow.sink(XPathFactory.newInstance().newXPath().compile("/a").evaluate(document));
    }

    @Flow.Tainted
    public static void domWrite() throws Exception {
        Document document = DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
        Element root = document.createElement("a");
        document.appendChild(root);
        root.setTextContent(Flow.source());
        Flow.sink(document.getDocumentElement().getTextContent());
    }
}
