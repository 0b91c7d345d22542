<!-- In the root pom.xml, under <build><plugins>: -->
<plugin>
  <groupId>org.codehaus.mojo</groupId>
  <artifactId>exec-maven-plugin</artifactId>
  <version>3.5.0</version>
  <executions>
    <execution>
      <id>guideforce</id>
      <phase>verify</phase>
      <goals><goal>exec</goal></goals>
      <inherited>false</inherited>
      <configuration>
        <executable>${project.basedir}/guideforcew</executable>
        <arguments><argument>maven</argument></arguments>
        <environmentVariables>
          <GUIDEFORCE_MAVEN_CWD>${user.dir}</GUIDEFORCE_MAVEN_CWD>
        </environmentVariables>
        <skip>${guideforce.skip}</skip>
      </configuration>
    </execution>
  </executions>
</plugin>

<!-- If anyone builds on Windows, also under <profiles>: -->
<profile>
  <id>guideforce-windows</id>
  <activation><os><family>windows</family></os></activation>
  <build><plugins><plugin>
    <groupId>org.codehaus.mojo</groupId>
    <artifactId>exec-maven-plugin</artifactId>
    <executions><execution>
      <id>guideforce</id>
      <inherited>false</inherited>
      <configuration><executable>${project.basedir}/guideforcew.cmd</executable></configuration>
    </execution></executions>
  </plugin></plugins></build>
</profile>
