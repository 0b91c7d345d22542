// guidelines: no-leak, checked-access
@file:JvmName("Lambdas")
package lambdas

import support.Support.*

fun twice(action: () -> Unit) { action(); action() }

fun through(text: String, step: (String) -> String) = step(text)

fun reveal(text: String) = sink(text) // violates: no-leak

class Box(var text: String)

fun main() {
    sink(through(source()) { it }) // violates: no-leak
    sink(through(source()) { "a" })
    sink(through(source(), ::escape))
    sink(through("a", source()::plus)) // violates: no-leak
    listOf(::reveal).first()(source())
    var captured = "a"
    var untouched = "a"
    twice { captured = source(); untouched = "b" }
    sink(captured) // violates: no-leak
    sink(untouched)
    val box = Box("a")
    val property = box::text
    property.set(source())
    sink(box.text) // violates: no-leak
    when (number()) {
        0 -> twice { if (verify()) access() }
        1 -> twice { access() } // violates: checked-access
        2 -> {
            var calls = 0
            var isCalled = false
            twice { calls++; isCalled = true }
            if (isCalled && calls == 2) access() // violates: checked-access
        }
        else -> { twice(::auth); access() }
    }
}
