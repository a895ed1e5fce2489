/** The one package that Java programs may use, beside {@code org.graalvm.polyglot}. */
package yal.host;
