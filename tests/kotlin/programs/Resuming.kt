// guidelines: no-leak, closed
@file:JvmName("Resuming")
package resuming

import kotlin.coroutines.*
import support.Support.*

var waiting: Continuation<String>? = null

suspend fun answer(): String = suspendCoroutine { waiting = it }

fun main() {
    suspend {
        open() // violates: closed
        try {
            sink(answer()) // violates: no-leak
        } finally {
            close()
        }
    }.startCoroutine(Continuation(EmptyCoroutineContext) {})
    if (choose()) waiting?.resume(source())
}
