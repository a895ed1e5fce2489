/** Ways to watch a program: box-and-pointer diagrams, the stepper, and the page that shows both. */
package yal.tools;
