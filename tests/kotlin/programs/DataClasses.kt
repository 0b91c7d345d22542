// guidelines: no-leak
@file:JvmName("DataClasses")
package dataclasses

import support.Support.*

data class User(val name: String, val role: String)

@JvmInline
value class Name(val text: String)

interface Named { val name: String; fun greeting() = "hello $name" }

class Guest(override val name: String) : Named

class Badge(named: Named) : Named by named

fun main() {
    val user = User(source(), "guest")
    val (name, role) = user
    sink(name) // violates: no-leak
    sink(role)
    sink("$user") // violates: no-leak
    sink(user.copy(name = "a").toString())
    sink(user.copy(role = "a").name) // violates: no-leak
    sink(if (user == User("a", "b")) "same" else user.role)
    sink(listOf(user, user).first().role)
    sink(Name(source()).text) // violates: no-leak
    sink(Name("a").text)
    sink(Badge(Guest(source())).greeting()) // violates: no-leak
    sink(Badge(Guest("a")).greeting())
}
