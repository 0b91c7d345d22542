"""The real APIs that the bundled guidelines name."""

from benchmarks.artifacts import maven_jars

_COMPILED_AGAINST = (
    "javax.servlet:javax.servlet-api:4.0.1",
    "jakarta.servlet:jakarta.servlet-api:6.0.0",
    "javax.ws.rs:javax.ws.rs-api:2.1.1",
    "jakarta.ws.rs:jakarta.ws.rs-api:3.1.0",
    "javax.persistence:javax.persistence-api:2.2",
    "jakarta.persistence:jakarta.persistence-api:3.1.0",
    "org.hibernate:hibernate-core:5.6.15.Final",
    "org.springframework:spring-beans:5.3.39",
    "org.springframework:spring-context:5.3.39",
    "org.springframework:spring-core:5.3.39",
    "org.springframework:spring-jdbc:5.3.39",
    "org.springframework:spring-tx:5.3.39",
    "org.springframework:spring-web:5.3.39",
    "org.springframework:spring-webmvc:5.3.39",
    "org.springframework.data:spring-data-commons:3.3.5",
    "org.springframework.data:spring-data-jpa:3.3.5",
    "org.mybatis:mybatis:3.5.16",
    "com.fasterxml.jackson.core:jackson-annotations:2.17.2",
    "com.fasterxml.jackson.core:jackson-core:2.17.2",
    "com.fasterxml.jackson.core:jackson-databind:2.17.2",
    "com.google.code.gson:gson:2.11.0",
    "com.auth0:java-jwt:4.6.0",
    "com.auth0:jwks-rsa:0.24.1",
    "io.jsonwebtoken:jjwt-api:0.12.6",
    "org.apache.httpcomponents:httpclient:4.5.14",
    "org.apache.httpcomponents:httpcore:4.4.16",
    "com.squareup.okhttp3:okhttp:3.14.9",
    "com.google.guava:guava:33.3.1-jre",
    "commons-codec:commons-codec:1.17.1",
    "commons-io:commons-io:2.17.0",
    "commons-lang:commons-lang:2.6",
    "org.apache.commons:commons-lang3:3.17.0",
    "org.apache.commons:commons-text:1.12.0",
    "org.owasp.encoder:encoder:1.3.1",
    "org.owasp.esapi:esapi:2.5.5.0",
)
_ONLY_NAMED = (
    "javax.servlet.jsp:javax.servlet.jsp-api:2.3.3",
    "jakarta.servlet.jsp:jakarta.servlet.jsp-api:3.1.1",
    "org.apache.httpcomponents.client5:httpclient5:5.4.1",
    "org.apache.httpcomponents.core5:httpcore5:5.3.1",
    "org.hibernate.orm:hibernate-core:6.6.1.Final",
    "org.jetbrains.kotlin:kotlin-stdlib:2.0.21",
    "org.springframework:spring-jdbc:6.1.14",
    "org.springframework:spring-web:6.1.14",
    "org.springframework.security:spring-security-oauth2-jose:6.4.2",
    "com.nimbusds:nimbus-jose-jwt:10.9",
    "org.bitbucket.b_c:jose4j:0.9.6",
    "org.springframework.ldap:spring-ldap-core:2.4.1",
)


def program_jars():
    return maven_jars(_COMPILED_AGAINST)


def all_jars():
    """A later release of a library adds only its new classes."""
    return maven_jars((*_COMPILED_AGAINST, *_ONLY_NAMED))
