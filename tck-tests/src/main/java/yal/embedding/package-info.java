/** Uses the packaged language as other programs do. */
package yal.embedding;
