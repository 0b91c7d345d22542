// guidelines: no-leak, closed
@file:JvmName("Branches")
package branches

import support.Support.*

enum class Mode { READ, WRITE }

sealed interface Input
class Raw(val text: String) : Input
object Missing : Input

fun shown(input: Input) = when (input) {
    is Raw -> input.text
    Missing -> "none"
}

fun main() {
    sink(shown(Raw(source()))) // violates: no-leak
    sink(shown(Missing))
    sink(when (source()) { "a" -> "name"; "b", "c" -> "role"; else -> "id" })
    sink(Mode.entries.first().name)
    val mode = if (choose()) Mode.READ else Mode.WRITE
    open()
    when (mode) {
        Mode.READ -> close()
        Mode.WRITE -> close()
    }
    open() // violates: closed
    when (number()) {
        in 0..1 -> close()
        2 -> return
        else -> close()
    }
}
