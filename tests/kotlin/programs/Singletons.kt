// guidelines: no-leak, checked-access
@file:JvmName("Singletons")
package singletons

import support.Support.*

object Session {
    var user = "a"
    var theme = "b"
    init { auth() }
}

object Eager {
    init { access() } // violates: checked-access
    fun touch() {}
}

class Store private constructor(val name: String) {
    fun read() = access()

    companion object {
        const val TABLE = "users"
        fun named(name: String) = Store(name).also { auth() }
    }
}

fun main() {
    when (number()) {
        0 -> { Session.user = source(); access() }
        1 -> Eager.touch()
        else -> Store.named(Store.TABLE).read()
    }
    sink(Session.user) // violates: no-leak
    sink(Session.theme)
    sink(Store.named(source()).name) // violates: no-leak
}
