@file:JvmName("Calls")
package callers

import shelf.*
import support.Support.*

fun companion() = Store.wipe(true)
fun companionByDefault() = Store.wipe()
fun namedCompanion() = Vault.wipe()

fun complete() = Db("a").run("a", false)
fun byDefault() = Db("a").run()
fun tainted() = Db("a").run(source())
fun plain() = Db("a").run("a")
fun constructed() { Db() }
fun ofInterface() = (Rows() as Table).scan()
fun extension() = "a".send(copies = 2)
fun ofFacade() = sweep()
