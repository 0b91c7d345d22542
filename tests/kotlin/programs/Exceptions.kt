// guidelines: checked-access, closed
@file:JvmName("Exceptions")
package exceptions

import java.io.File
import java.io.IOException
import kotlin.io.path.Path
import kotlin.io.path.readText
import support.Support.*

fun work() { if (choose()) throw IOException() }

fun main() {
    try {
        File("/no/such/file").readText()
    } catch (failure: IOException) {
        access() // violates: checked-access
    }
    try {
        Path("/no/such/file").readText()
    } catch (failure: IOException) {
        access() // violates: checked-access
    }
    try {
        File("/no/such/file").copyTo(File("/no/such/copy"))
    } catch (failure: IOException) {
        access() // violates: checked-access
    }
    try {
        lazy { work() }.value
    } catch (failure: IOException) {
        access() // violates: checked-access
    }
    try {
        runCatching { work() }.getOrThrow()
    } catch (failure: IOException) {
        access() // violates: checked-access
    }
    open()
    try { work() } finally { close() }
    open()
    AutoCloseable { close() }.use { work() }
    open() // violates: closed
    work()
    close()
}
