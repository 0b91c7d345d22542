package shelf

import java.io.*

class Store {
    companion object {
        @JvmStatic fun wipe(all: Boolean = true) {}
    }
}

class Vault {
    companion object Keeper {
        @JvmStatic fun wipe() {}
    }
}

class Db(name: String = "main") {
    fun run(sql: String = "select 1", commit: Boolean = true) {}

    inline fun locked(action: () -> Unit) = action()

    inline fun <reified T> typed() = T::class.java

    suspend inline fun awaited(action: () -> Unit) {
        pause()
        action()
        pause()
    }
}

interface Table {
    fun scan(limit: Int = 10) {}
}

class Rows : Table

class Tape : Closeable {
    override fun close(): Unit = throw IOException()
}

suspend fun pause() {}

fun load(): Unit = throw IOException()

fun String.send(urgent: Boolean = true, copies: Int = 1) {}
