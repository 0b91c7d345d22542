// guidelines: resources
// entries: streams.Streams#*
// not run: the guidelines are bundled ones
@file:JvmName("Streams")
package streams

import java.io.*
import java.sql.Connection
import java.util.concurrent.Executors

fun used(file: File) = FileInputStream(file).use { it.read() }

fun wrapped(file: File) = file.bufferedReader().use { it.readText() }

fun nested(from: File, to: File) =
    from.inputStream().use { input -> to.outputStream().use { input.copyTo(it) } }

fun lines(file: File) = file.useLines { it.count() }

fun closedByTheLibrary(file: File) = FileReader(file).readLines()

fun closedAfterEachLine(file: File) = FileReader(file).forEachLine { println(it) }

fun whole(file: File) = file.readText()

fun guarded(file: File): Int {
    val input = FileInputStream(file)
    try { return input.read() } finally { input.close() }
}

fun forgotten(file: File) = file.bufferedReader().readLine() // violates: stream-closed

fun onlyRead(file: File) = FileReader(file).readText() // violates: stream-closed

fun unguarded(file: File): String {
    val reader = FileReader(file) // violates: stream-closed
    val text = reader.readText()
    reader.close()
    return text
}

fun unguardedBytes(file: File): ByteArray {
    val input = FileInputStream(file) // violates: stream-closed
    val bytes = input.readBytes()
    input.close()
    return bytes
}

fun unguardedLines(file: File) {
    val reader = file.bufferedReader() // violates: stream-closed
    reader.lineSequence().filter { it != "" }.forEach { println(it) }
    reader.close()
}

fun theWrongOne(from: File, to: File) {
    val output = FileOutputStream(to) // violates: stream-closed
    FileInputStream(from).use { it.copyTo(output) }
}

fun rows(db: Connection) =
    db.prepareStatement("select 1").use { query -> query.executeQuery().use { it.next() } }

fun leftOpen(db: Connection) = db.createStatement().execute("select 1") // violates: jdbc-closed

fun pool() {
    val pool = Executors.newFixedThreadPool(1) // violates: executor-shut-down
    pool.execute { println("a") }
}
