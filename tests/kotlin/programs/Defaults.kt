// guidelines: no-leak, checked-access
@file:JvmName("Defaults")
package defaults

import support.Support.*

fun query(table: String = "users", name: String = source()) = "$table $name"

fun read(checked: Boolean = true) {
    if (checked) auth()
    access()
}

fun peek(checked: Boolean = false) {
    if (checked) auth()
    access() // violates: checked-access
}

fun joined(vararg parts: String) = parts.joinToString(" ")

fun main() {
    sink(query()) // violates: no-leak
    sink(query(name = "a"))
    sink(query(table = source(), name = "a")) // violates: no-leak
    sink(joined("a", "b"))
    sink(joined("a", *arrayOf(source()))) // violates: no-leak
    if (choose()) read() else peek()
}
