// guidelines: no-leak, stream-closed
// entries: callinglines.CallingLines#run*
// not run: the JVM gives inlined code lines past the end of the file
@file:JvmName("CallingLines")
package callinglines

import java.io.*
import support.Support.*

inline fun opened(file: File) = FileInputStream(file)

inline fun show(text: String) = sink(text)

inline fun showQuoted(text: String) {
    show("'")
    show(text)
}

fun runOpened(file: File) = opened(file).read() // violates: stream-closed

fun runNested() {
    showQuoted("a")
    showQuoted(source()) // violates: no-leak
    listOf("a").forEach {
        show(it)
        show(it + source()) // violates: no-leak
    }
}
