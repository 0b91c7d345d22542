"""A case is a Java file in `programs/`, marked as `tests.programs.cases` says, and further:

    // violates: GUIDELINE     the finding is traced
    // possible: GUIDELINE     it is reported, but rests on a guess
    // source: GUIDELINE       the paths start at such lines, and at no others

The lines between `// N copies:` and `// end of copies` are repeated, with a number for each `$n`.
A guideline is a file beside the cases, or a bundled one.
"""

import re
from pathlib import Path

from tests.programs.cases import Case

FOLDER = Path(__file__).with_name("programs")
NAMES = sorted(path.stem for path in FOLDER.glob("*.java"))
JARS = (
    "com.fasterxml.jackson.core:jackson-core:2.17.2",
    "com.fasterxml.jackson.core:jackson-databind:2.17.2",
    "jakarta.persistence:jakarta.persistence-api:3.1.0",
    "jakarta.servlet:jakarta.servlet-api:6.0.0",
    "org.apache.httpcomponents:httpclient:4.5.14",
    "org.apache.httpcomponents:httpcore:4.4.16",
    "org.mybatis:mybatis:3.5.16",
    "org.springframework:spring-beans:5.3.39",
    "org.springframework:spring-context:5.3.39",
    "org.springframework:spring-core:5.3.39",
    "org.springframework:spring-jdbc:5.3.39",
    "org.springframework:spring-tx:5.3.39",
    "org.springframework:spring-web:6.1.14",
    "org.springframework.data:spring-data-commons:3.3.5",
)
"""Other tests fetch the same releases."""

_COPIES = re.compile(r" *// (\d+) copies:\n(.*?) *// end of copies\n", re.DOTALL)


def written_out(name, folder):
    def copies(found):
        return "".join(found[2].replace("$n", str(n)) for n in range(int(found[1])))

    path = folder / f"{name}.java"
    path.write_text(_COPIES.sub(copies, (FOLDER / path.name).read_text("utf-8")), "utf-8")
    return Case(path, 17)


def guidelines_of(case):
    files = {name: FOLDER / f"{name}.toml" for name in case.header("guidelines")}
    return [file if file.exists() else name for name, file in files.items()]
