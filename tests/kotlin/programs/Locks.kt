// guidelines: resources
// entries: locks.Counter#*
// not run: the guidelines are bundled ones
@file:JvmName("Locks")
package locks

import java.util.concurrent.locks.*
import kotlin.concurrent.*

class Counter {
    private val lock = ReentrantLock()
    private val table = ReentrantReadWriteLock()
    private var count = 0

    fun add() = lock.withLock { count++ }

    fun early(n: Int): Int {
        lock.withLock { if (n < 0) return 0 }
        return count
    }

    fun sum(numbers: List<Int>) = lock.withLock { numbers.forEach { count += it } }

    fun get() = table.read { count }

    fun set(n: Int) = table.write { count = n } // false alarm: lock-released

    fun monitor() = synchronized(this) { count++ }

    fun checked(n: Int) {
        lock.lock() // violates: lock-released
        require(n > 0)
        lock.unlock()
    }

    fun spin(ready: () -> Boolean) = lock.withLock { while (!ready()) count++ } // violates: lock-released
}
