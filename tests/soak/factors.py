"""An algebra in which an effect says exactly which of some given words it has."""

from guideforce.bits import members
from guideforce.buchi.algebra import ONE

_OTHER = 2


class Factors:
    """Each factor of the words is a class, and all other words are one more."""

    def __init__(self, words, alphabet):
        self._alphabet = alphabet
        self._classes = {(): 0, None: 1}
        for word in words:
            for end in range(len(word) + 1):
                for start in range(end):
                    self._classes.setdefault(word[start:end], len(self._classes))
        self._followers = [0] * len(self._classes)
        self._products = {}
        for word, number in self._classes.items():
            for cut in () if word is None else range(len(word) + 1):
                first, second = self._classes[word[:cut]], self._classes[word[cut:]]
                self._followers[first] |= 1 << second
                self._products[first, second] = 1 << number
        self._times = {}

    def has(self, effect, word):
        return bool(effect >> self._classes[word] & 1)

    def letter(self, event):
        return 1 << self._classes.get((event,), 1) if event in self._alphabet else ONE

    def times(self, first, second):
        if first == ONE or second == ONE or not (first and second):
            return first * second
        if (first, second) not in self._times:
            result = _OTHER
            for one in members(first):
                for other in members(second & self._followers[one]):
                    result |= self._products[one, other]
            self._times[first, second] = result
        return self._times[first, second]

    def omega(self, effect):
        """Endless runs are checked elsewhere."""
        return 0

    def before(self, prefix, rest):
        return 0
