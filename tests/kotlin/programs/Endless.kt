// guidelines: closed
@file:JvmName("Endless")
package endless

import support.Support.*

fun main() {
    when (number()) {
        0 -> {
            open() // violates: closed
            for (each in generateSequence { choose() }) sink(each)
        }
        1 -> {
            open() // violates: closed
            generateSequence { choose() }.count()
        }
        2 -> {
            open() // violates: closed
            generateSequence(true) { choose() }.map { it }.toList()
        }
        else -> {
            open() // violates: closed
            for (each in generateSequence { choose() }.asIterable()) sink(each)
        }
    }
    close()
}
