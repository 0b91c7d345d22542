import java.io.*;
import java.math.*;
import java.text.*;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.concurrent.atomic.AtomicInteger;

/** A number that is written as text has no taint. One that is written as a character has. */
public class Numbers {
    record Page(int number, Long size) {}

    record Initial(char letter) {}

    static int code() {
        return Probe.source().charAt(0);
    }

    static Date date() {
        return new Date(code());
    }

    public static void cleanConcatenation() {
        int n = code();
        Probe.sink("" + n + (long) n + (short) n + (byte) n + (float) n + (double) n);
    }

    public static void cleanConcatenatedBoxes() {
        Integer small = code();
        Long large = (long) code();
        Object any = Double.valueOf(code());
        Probe.sink("" + small + large + any);
    }

    public static void cleanBuilder() {
        int n = code();
        Probe.sink(new StringBuilder().append(n).append((long) n).append(n / 2.0).insert(0, n).toString());
    }

    public static void cleanConversions() {
        int n = code();
        Probe.sink(String.valueOf(n) + Integer.toString(n) + Long.valueOf(n).toString() + Double.toString(n));
        Probe.sink(Integer.toHexString(n) + Long.toString(n, 36) + Arrays.toString(new int[] {n}));
        Probe.sink(new AtomicInteger(n).toString());
    }

    public static void cleanRecord() {
        Probe.sink(new Page(code(), (long) code()).toString());
    }

    public static void cleanLargeNumbers() {
        Probe.sink(new BigInteger(Probe.source().getBytes()).toString(16));
        Probe.sink(BigDecimal.valueOf(code()).toPlainString() + new BigDecimal(code()));
        Probe.sink(new UUID(code(), code()).toString());
    }

    public static void cleanDates() {
        Probe.sink("" + date() + new java.sql.Timestamp(code()) + LocalDate.ofEpochDay(code()));
        Probe.sink(new SimpleDateFormat("yyyy").format(date()));
        Probe.sink(LocalDate.ofEpochDay(code()).format(DateTimeFormatter.ofPattern("yyyy")));
        Probe.sink(DateTimeFormatter.ofPattern("yyyy").format(LocalDate.ofEpochDay(code())));
    }

    public static void cleanFormats() {
        Probe.sink(String.format("select %d, %s, %02x, 100%%c", code(), (long) code(), (byte) code()));
        Probe.sink("%tY %.2f".formatted(date(), code() / 2.0));
        Probe.sink(MessageFormat.format("{0} {1}", code(), date()));
        Probe.sink(new DecimalFormat("#").format(code()));
    }

    public static void cleanPrinting() {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.print(code());
        out.println((Object) code());
        out.printf("%d", code());
        Probe.sink(text.toString());
    }

    public static void taintedDatePattern() {
        Probe.sink(new SimpleDateFormat("'" + Probe.source() + "'").format(new Date()));
    }

    public static void taintedTimePattern() {
        Probe.sink(LocalDate.now().format(DateTimeFormatter.ofPattern("'" + Probe.source() + "'")));
    }

    public static void taintedFormatter() {
        Probe.sink(DateTimeFormatter.ofPattern("'" + Probe.source() + "'").format(LocalDate.now()));
    }

    public static void taintedNumberPattern() {
        Probe.sink(new DecimalFormat("'" + Probe.source() + "'#").format(1));
    }

    public static void taintedFormatPattern() {
        Probe.sink(String.format(Probe.source() + "%d", 1));
    }

    public static void taintedBesideANumber() {
        Probe.sink(String.format("%d %s", 1, Probe.source()));
    }

    public static void taintedMessage() {
        Probe.sink(new MessageFormat("{0} {1}").format(new Object[] {1, Probe.source()}));
    }

    public static void taintedCharacters() {
        String text = "";
        for (int code : Probe.source().toCharArray()) text += (char) code;
        Probe.sink(text);
    }

    public static void taintedBoxedCharacters() {
        String text = "";
        for (Character each : Probe.source().toCharArray()) text += each;
        Probe.sink(text);
    }

    public static void taintedCharacterInARecord() {
        String text = "";
        for (char each : Probe.source().toCharArray()) text += new Initial(each).toString().charAt(15);
        Probe.sink(text);
    }

    public static void taintedCodePoints() {
        StringBuilder text = new StringBuilder();
        for (int code : Probe.source().toCharArray()) text.appendCodePoint(code);
        Probe.sink(text.toString());
    }

    public static void taintedCharacterFormat() {
        String text = "";
        for (int code : Probe.source().toCharArray()) text += String.format("%1$c", code);
        Probe.sink(text);
    }

    public static void taintedUnknownFormat() {
        String text = "";
        for (int code : Probe.source().toCharArray()) text += String.format(Probe.hidden("%c"), code);
        Probe.sink(text);
    }

    public static void taintedWrittenCodes() {
        StringWriter text = new StringWriter();
        for (int code : Probe.source().toCharArray()) new PrintWriter(text).write(code);
        Probe.sink(text.toString());
    }

    public static void taintedHexAndBack() {
        String text = "";
        for (int code : Probe.source().toCharArray()) text += (char) Integer.parseInt(Integer.toHexString(code), 16);
        Probe.sink(text);
    }

    public static void taintedFormattedHexAndBack() {
        String digits = "";
        for (byte each : Probe.source().getBytes()) digits += String.format("%02x", each);
        Probe.sink(new String(HexFormat.of().parseHex(digits)));
    }

    public static void taintedLargeNumberAndBack() {
        String digits = new BigInteger(Probe.source().getBytes()).toString(16);
        Probe.sink(new String(new BigInteger(digits, 16).toByteArray()));
    }
}
