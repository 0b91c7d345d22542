// guidelines: no-leak, closed
@file:JvmName("Generators")
package generators

import support.Support.*

fun main() {
    sink(sequence { yield("a"); yield(source()) }.last()) // violates: no-leak
    open() // violates: closed
    sequence { while (true) yield(choose()) }.toList()
    close()
}
