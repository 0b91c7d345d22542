// guidelines: no-leak, checked-access, closed
@file:JvmName("Sequences")
package sequences

import support.Support.*

fun main() {
    val names = listOf("a", source())
    sink(names.asSequence().map { "'$it'" }.toList()) // violates: no-leak
    sink(names.asSequence().map { escape(it) }.toList()) // false alarm: no-leak
    sink(sequenceOf("a", "b").filter { it != "a" }.first()) // false alarm: no-leak
    when (number()) {
        0 -> {
            val later = names.asSequence().map { access() } // false alarm: checked-access
            auth()
            later.toList()
        }
        1 -> {
            names.asSequence().map { auth() }
            access() // violates: checked-access
        }
        else -> {
            for (each in names.asSequence().onEach { open() }) { // violates: closed
                if (each == "a") close()
            }
        }
    }
}
