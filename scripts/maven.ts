import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { capture, ROOT } from "./workspace.js";

const JARS = join(ROOT, ".cache", "jars");

/** Jars of other projects, for the tests, the benchmarks and the formatter. */
const ARTIFACTS = {
  blockHound: "io.projectreactor.tools:blockhound:1.0.9.RELEASE",
  clojure: "org.clojure:clojure:1.12.3",
  clojureCoreSpecs: "org.clojure:core.specs.alpha:0.4.74",
  clojureSpec: "org.clojure:spec.alpha:0.5.238",
  commonsLang: "org.apache.commons:commons-lang3:3.17.0",
  commonsLangTests: "org.apache.commons:commons-lang3:3.17.0:tests",
  felix: "org.apache.felix:org.apache.felix.framework:7.0.5",
  formatter: "com.google.googlejavaformat:google-java-format:1.28.0:all-deps",
  groovy: "org.apache.groovy:groovy:5.0.2",
  h2: "com.h2database:h2:2.1.214",
  hibernate: "org.hibernate:hibernate-core:5.6.15.Final",
  hibernateAnnotations: "org.hibernate.common:hibernate-commons-annotations:5.1.2.Final",
  hibernateAntlr: "antlr:antlr:2.7.7",
  hibernateClassmate: "com.fasterxml:classmate:1.5.1",
  hibernateJaxb: "javax.xml.bind:jaxb-api:2.3.1",
  hibernateLogging: "org.jboss.logging:jboss-logging:3.4.3.Final",
  hibernatePersistence: "javax.persistence:javax.persistence-api:2.2",
  hibernateTransactions: "javax.transaction:javax.transaction-api:1.3",
  hikari: "com.zaxxer:HikariCP:4.0.3",
  httpClient: "org.apache.httpcomponents.client5:httpclient5:5.5",
  httpClient50: "org.apache.httpcomponents.client5:httpclient5:5.0.4",
  httpCore: "org.apache.httpcomponents.core5:httpcore5:5.3.4",
  httpCore50: "org.apache.httpcomponents.core5:httpcore5:5.0.4",
  httpCore50H2: "org.apache.httpcomponents.core5:httpcore5-h2:5.0.4",
  httpCoreH2: "org.apache.httpcomponents.core5:httpcore5-h2:5.3.4",
  jacocoAgent: "org.jacoco:org.jacoco.agent:0.8.14:runtime",
  jacocoCli: "org.jacoco:org.jacoco.cli:0.8.14:nodeps",
  jcommander: "com.beust:jcommander:1.82",
  junit3: "junit:junit:3.8.1",
  junit44: "junit:junit:4.4",
  junit5: "org.junit.platform:junit-platform-console-standalone:1.3.2",
  junit6: "org.junit.platform:junit-platform-console-standalone:6.0.1",
  kotlin: "org.jetbrains.kotlin:kotlin-stdlib:2.2.21",
  kotlinAnnotations: "org.jetbrains:annotations:13.0",
  kotlinCompiler: "org.jetbrains.kotlin:kotlin-compiler-embeddable:2.2.21",
  kotlinReflect: "org.jetbrains.kotlin:kotlin-reflect:1.6.10",
  kotlinScript: "org.jetbrains.kotlin:kotlin-script-runtime:2.2.21",
  kotlinCoroutines: "org.jetbrains.kotlinx:kotlinx-coroutines-core-jvm:1.10.2",
  mariaDb: "org.mariadb.jdbc:mariadb-java-client:3.5.6",
  mockito: "org.mockito:mockito-core:5.20.0",
  mockitoByteBuddy: "net.bytebuddy:byte-buddy:1.17.7",
  mockitoByteBuddyAgent: "net.bytebuddy:byte-buddy-agent:1.17.7",
  mockitoObjenesis: "org.objenesis:objenesis:3.3",
  okhttp3: "com.squareup.okhttp3:okhttp:3.14.9",
  okhttp5: "com.squareup.okhttp3:okhttp-jvm:5.1.0",
  okio: "com.squareup.okio:okio-jvm:3.15.0",
  postgres: "org.postgresql:postgresql:42.7.10",
  rhino: "org.mozilla:rhino:1.7.14",
  scala: "org.scala-lang:scala-library:2.13.17",
  slf4j: "org.slf4j:slf4j-api:1.7.36",
  springBeans: "org.springframework:spring-beans:5.3.39",
  springCore: "org.springframework:spring-core:5.3.39",
  springJcl: "org.springframework:spring-jcl:5.3.39",
  springJdbc: "org.springframework:spring-jdbc:5.3.39",
  springTx: "org.springframework:spring-tx:5.3.39",
  testng6: "org.testng:testng:6.14.3",
  testng7: "org.testng:testng:7.11.0",
  tomcat9: "org.apache.tomcat.embed:tomcat-embed-core:9.0.111",
  tomcat9Annotations: "org.apache.tomcat:tomcat-annotations-api:9.0.111",
  tomcat10: "org.apache.tomcat.embed:tomcat-embed-core:10.1.48",
  tomcat10Annotations: "org.apache.tomcat:tomcat-annotations-api:10.1.48",
};

export type Artifact = keyof typeof ARTIFACTS;

export const ALL_ARTIFACTS = Object.keys(ARTIFACTS) as Artifact[];

export function jarOf(name: Artifact): string {
  return join(JARS, `${ARTIFACTS[name].split(":").slice(1).join("-")}.jar`);
}

/** Downloads those that are not here yet, in one run of Maven. */
export function fetchJars(names: Artifact[]): void {
  const items = names
    .filter((name) => !existsSync(jarOf(name)))
    .map((name) => {
      const fields = ["groupId", "artifactId", "version", "classifier"];
      const tags = ARTIFACTS[name]
        .split(":")
        .map((value, i) => `<${fields[i]}>${value}</${fields[i]}>`);
      return `<artifactItem>${tags.join("")}</artifactItem>`;
    });
  if (items.length === 0) return;
  mkdirSync(JARS, { recursive: true });
  writeFileSync(
    join(JARS, "pom.xml"),
    `<project><modelVersion>4.0.0</modelVersion>
      <groupId>flowtools</groupId><artifactId>jars</artifactId><version>0</version>
      <build><plugins><plugin>
        <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
        <configuration>
          <outputDirectory>.</outputDirectory><artifactItems>${items.join("")}</artifactItems>
        </configuration>
      </plugin></plugins></build>
    </project>`,
  );
  maven(["dependency:copy"], JARS);
}

/** Runs Maven. If it fails, the error is one line: its first complaint, and where the rest is. */
export function maven(args: string[], cwd: string): void {
  try {
    capture("mvn", ["--batch-mode", "--quiet", ...args], cwd);
  } catch (error) {
    const log = join(".cache", "maven.log");
    const output = stripVTControlCharacters((error as Error).message).trim();
    writeFileSync(join(ROOT, log), `${output}\n`);
    const cause =
      /^\[ERROR\] (?!COMPILATION ERROR)(\S.*)/m.exec(output)?.[1] ?? output.split("\n")[0];
    throw new Error(`Maven failed (see ${log}): ${cause}`);
  }
}
