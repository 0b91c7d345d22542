// guidelines: no-leak, checked-access
@file:JvmName("Threads")
package threads

import kotlin.concurrent.thread
import support.Support.*

@Volatile var shared = "a"

fun main() {
    auth()
    thread { access() }.join() // violates: checked-access
    thread { auth(); access() }.join()
    val reader = thread(start = false) { sink(shared) } // violates: no-leak
    shared = source()
    reader.start()
    reader.join()
}
