/**
 * What CLOS needs of Java: instances, and the caches of generic calls and slot access. Classes,
 * methods and their protocols are in the library.
 */
package yal.dialect.common.clos;
